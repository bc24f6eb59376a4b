// Meshes leaf cards, spikes and fruit, thinned to fit a triangle budget.
#include <glm/gtc/bitfield.hpp>

#include "model/mesh.hpp"
#include "plant/foliage/spray_layout.hpp"

namespace sapwood {
namespace {

struct SphereTessellation {
    int sides, rings;

    constexpr int triangles() const { return 2 * sides * rings; }
};

constexpr SphereTessellation fine_fruit{8, 4}, middling_fruit{6, 2}, coarse_fruit{4, 1};
constexpr int card_triangles = 2, spike_triangles = 3;

template <class Item>
double count_of(std::span<const PosedPlant> plants, std::vector<Item> PosedPlant::*items) {
    double count = 0;
    for (const PosedPlant& plant : plants) count += static_cast<double>((plant.*items).size());
    return count;
}

// Picks the fraction `share` of the items, at even steps in Morton order. Random picks would leave holes and clumps.
template <class Item>
std::vector<const Item*> spread_evenly(const std::vector<Item>& items, double share) {
    Box box;
    for (const Item& item : items) box.add(item.place);
    const float cell = glm::distance(box.low, box.high) / 65'535 + 1e-30f;
    std::vector<std::pair<std::uint64_t, const Item*>> curve;
    curve.reserve(items.size());
    for (const Item& item : items) {
        const glm::u16vec3 at((item.place - box.low) / cell);
        curve.emplace_back(glm::bitfieldInterleave(at.x, at.y, at.z), &item);
    }
    std::ranges::sort(curve);
    std::vector<const Item*> picked(static_cast<std::size_t>(share * static_cast<double>(items.size())));
    for (std::size_t i = 0; i < picked.size(); ++i)
        picked[i] = curve[(2 * i + 1) * std::uint64_t{curve.size()} / (2 * picked.size())].second;
    return picked;
}

void add_faces(Mesh& mesh, std::size_t first, std::initializer_list<int> corners) {
    for (const int corner : corners) mesh.indices.push_back(first + corner);
}

// Bakes ambient occlusion into the colour. An engine without it would light the inside of a crown like its top.
vec3 shaded(const Pivot& pivot) { return pivot.colour * glm::mix(0.7f, 1.f, saturate(1.6f * pivot.sky)); }

// A rhombus folded along its axis, as the renderer draws it. It faces out of the crown, and its normal is bent
// outwards, so that a bough is shaded as one volume.
void add_card(Mesh& mesh, const Card& card, float width, float scale) {
    const vec3 facing = card.facing(), normal = glm::normalize(0.7f * facing + card.open());
    // An enlarged card is scaled about its centre and moved inwards, so that the crown keeps its size. Blossom is
    // offset to lie in front of its leaves.
    const vec3 middle =
        card.place + card.size * (card.axis * (0.5f - spray_hub) - card.outward * (0.22f * (scale - 1)) +
                                  facing * (card.layer == blossom_layer ? 0.03f : 0));
    const std::size_t first = mesh.vertices.size();
    for (const vec2 uv : {vec2(0, 0.5f), vec2(0.5f, 0), vec2(0.5f, 1), vec2(1, 0.5f)}) {
        const float aside = (uv.x - 0.5f) * width;
        const vec3 offset = card.axis * (uv.y - 0.5f) + card.side * aside - facing * (0.45f * std::abs(aside));
        const float u = card.layer < spray_variants ? (uv.x + card.layer) / spray_variants : uv.x;
        mesh.vertices.push_back({middle + offset * (card.size * scale), normal, shaded(card), &card, {u, 1 - uv.y}});
    }
    if (card.is_turned())
        add_faces(mesh, first, {0, 2, 1, 1, 2, 3});
    else
        add_faces(mesh, first, {0, 1, 2, 1, 3, 2});
    const float cards = static_cast<float>(mesh.vertices.size()) / 4;
    mesh.spread = glm::mix(mesh.spread, card.spread / (card.colour + 1e-3f), 1 / cards);
}

// A three-sided pyramid if `solid`, and otherwise a single triangle.
void add_spike(Mesh& mesh, const Spike& spike, float widening, bool solid) {
    const std::size_t first = mesh.vertices.size();
    const float roll = uniform(spike.id, 0), radius = spike.radius * widening * (solid ? 1.2f : 1.5f);
    const vec3 face = around(spike.direction, roll - 0.25f);
    mesh.vertices.push_back(
        {spike.place + spike.direction * spike.size, solid ? spike.direction : face, spike.colour, &spike});
    for (int k = 0, corners = solid ? 3 : 2; k < corners; ++k) {
        const vec3 out = around(spike.direction, roll + 1.f * k / corners);
        mesh.vertices.push_back({spike.place + out * radius, solid ? out : face, 0.45f * spike.colour, &spike});
    }
    if (solid)
        add_faces(mesh, first, {0, 1, 2, 0, 2, 3, 0, 3, 1});
    else
        add_faces(mesh, first, {0, 2, 1});
}

void add_fruit(Mesh& mesh, const Pivot& fruit, SphereTessellation globe) {
    const std::size_t first = mesh.vertices.size();
    const float radius = fruit.size * (1 + 3.f / static_cast<float>(globe.sides * globe.sides));
    const auto add = [&](vec3 out) {
        mesh.vertices.push_back({fruit.place + out * radius, out, fruit.colour, &fruit});
    };
    add(-up);
    for (int ring = 1; ring <= globe.rings; ++ring)
        for (int k = 0; k < globe.sides; ++k)
            add(tilt(-up, around(up, 1.f * k / globe.sides), pi * ring / (globe.rings + 1)));
    add(up);
    const auto at = [&](int ring, int k) {
        return std::clamp(1 + (ring - 1) * globe.sides + k % globe.sides, 0, 1 + globe.rings * globe.sides);
    };
    for (int ring = 1; ring <= globe.rings; ++ring)
        for (int k = 0; k < globe.sides; ++k)
            add_faces(mesh, first,
                      {at(ring, k), at(ring, k + 1), at(ring + 1, k), at(ring, k + 1), at(ring, k),
                       ring == 1 ? 0 : at(ring - 1, k + 1)});
}

Surface surface_of(const Card& card) {
    return card.layer == bare_layer ? Surface::twigs : card.layer == blossom_layer ? Surface::blossom : Surface::leaves;
}

}  // namespace

double foliage_triangles(std::span<const PosedPlant> plants) {
    return card_triangles * count_of(plants, &PosedPlant::cards) +
           spike_triangles * count_of(plants, &PosedPlant::spikes) +
           fine_fruit.triangles() * count_of(plants, &PosedPlant::fruit);
}

void mesh_foliage(std::span<const PosedPlant> plants, const SceneState& state, int budget, Meshes& meshes) {
    const double for_cards = card_triangles * count_of(plants, &PosedPlant::cards),
                 spikes = count_of(plants, &PosedPlant::spikes), fruit = count_of(plants, &PosedPlant::fruit);
    const bool fits = foliage_triangles(plants) <= budget;
    const SphereTessellation globe = fits ? fine_fruit
                                     : for_cards + spikes + fruit * middling_fruit.triangles() <= budget
                                         ? middling_fruit
                                         : coarse_fruit;
    const double for_fruit = std::min(fruit * globe.triangles(), std::max(0.25 * budget, budget - for_cards - spikes));
    const double share = std::min(1., (budget - for_fruit) / std::max(for_cards + spikes, 1.));
    const auto gain = static_cast<float>(1 / std::max(share, 0.01));  // in area
    for (const PosedPlant& plant : plants) {
        const float width = spray_width(state.kinds[plant.kind].foliage);
        for (const Card* card : spread_evenly(plant.cards, share))
            add_card(meshes[{plant.kind, surface_of(*card)}], *card, width, std::sqrt(gain));
        for (const Spike* spike : spread_evenly(plant.spikes, share))
            add_spike(meshes[{plant.kind, Surface::spikes}], *spike, std::min(std::pow(gain, 0.7f), 4.f), fits);
        for (const Pivot* one : spread_evenly(plant.fruit, for_fruit / std::max(fruit * globe.triangles(), 1.)))
            add_fruit(meshes[{plant.kind, Surface::fruit}], *one, globe);
    }
}

}  // namespace sapwood
