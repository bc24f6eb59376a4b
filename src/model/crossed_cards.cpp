// The coarsest level of detail. Its pictures are rasterised here, since a model needs no graphics driver.
#include <glm/gtc/color_space.hpp>

#include "base/bitmap.hpp"
#include "model/levels.hpp"
#include "model/materials.hpp"

namespace sapwood {
namespace {

constexpr int cards_of_a_tree = 3, samples_across_a_texel = 2;

// An orthographic view of one tree, and the card that shows it.
struct CardView {
    vec3 foot, right;
    vec2 low{0}, high{0};  // along `right` and up, from the foot

    vec3 toward_eye() const { return glm::cross(right, up); }
    vec3 project(vec3 place) const {
        return {glm::dot(place - foot, right), place.y - foot.y, glm::dot(place - foot, toward_eye())};
    }
};

// A part of the model, with what colours it.
struct Painted {
    const Mesh& mesh;
    std::optional<Image> map;
    vec3 per_brightest;
    std::vector<std::vector<std::uint32_t>> triangles;  // by tree: where each starts in `mesh.indices`

    // Linear, with its coverage.
    vec4 colour_at(vec2 uv, vec3 of_vertices) const {
        if (!map) return {of_vertices, 1};
        const ivec2 texel = glm::min(ivec2(glm::fract(uv) * vec2(map->size)), map->size - 1);
        const Colour found = map->at(texel.x, texel.y);
        return {glm::convertSRGBToLinear(rgb(found)) * of_vertices * per_brightest, static_cast<float>(found.a) / 255};
    }
};

class CardPainter {
public:
    CardPainter(const CardView& view, int side)
        : view_(view),
          picture_(ivec2(side * samples_across_a_texel)),
          depths_(picture_.pixels.size(), std::numeric_limits<float>::lowest()) {}

    void paint(const Painted& part, std::uint32_t first) {
        std::array<const Vertex*, 3> corners{};
        std::array<vec3, 3> places{};
        for (int k = 0; k < 3; ++k) {
            corners[k] = &part.mesh.vertices[part.mesh.indices[first + k]];
            const vec3 seen = view_.project(corners[k]->place);
            places[k] = {(vec2(seen.x, -seen.y) - vec2(view_.low.x, -view_.high.y)) / (view_.high - view_.low) *
                             vec2(picture_.size),
                         seen.z};
        }
        const auto area_of = [](vec2 a, vec2 b, vec2 c) {
            return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
        };
        const auto [a, b, c] = places;
        const float area = area_of(a, b, c);
        const ivec2 low = glm::max(ivec2(glm::round(glm::min(a, glm::min(b, c)))), 0),
                    high = glm::min(ivec2(glm::round(glm::max(a, glm::max(b, c)))), picture_.size);
        for (int y = low.y; y < high.y && area != 0; ++y)
            for (int x = low.x; x < high.x; ++x) {
                const vec2 point = vec2(x, y) + 0.5f;
                const vec3 weights = vec3(area_of(point, b, c), area_of(a, point, c), area_of(a, b, point)) / area;
                if (std::min({weights.x, weights.y, weights.z}) >= 0)
                    shade({x, y}, glm::dot(weights, vec3(a.z, b.z, c.z)), part, corners, weights);
            }
    }

    Bitmap picture() const { return resized(picture_, picture_.size / samples_across_a_texel); }

private:
    // A flat card casts no shade on itself, so some is painted on, from the sky that each part sees.
    void shade(ivec2 at, float depth, const Painted& part, const std::array<const Vertex*, 3>& corners, vec3 weights) {
        float& nearest = depths_[static_cast<std::size_t>(at.y) * picture_.size.x + at.x];
        if (depth <= nearest) return;
        const auto mixed = [&](auto member) {
            return corners[0]->*member * weights.x + corners[1]->*member * weights.y + corners[2]->*member * weights.z;
        };
        const vec4 colour = part.colour_at(mixed(&Vertex::uv), mixed(&Vertex::colour));
        if (colour.a < card_cutoff) return;
        const float light =
            glm::mix(0.4f, 1.f, saturate(1.5f * corners[0]->pivot->sky)) * (0.85f + 0.25f * mixed(&Vertex::normal).y);
        nearest = depth;
        picture_[at] = pack(glm::convertLinearToSRGB(glm::clamp(vec3(colour) * light, 0.f, 1.f)));
    }

    CardView view_;
    Bitmap picture_;
    std::vector<float> depths_;
};

std::vector<Painted> painted_parts(const Model& model, std::size_t trees) {
    std::vector<Painted> parts;
    for (const auto& [part, mesh] : model.meshes()) {
        const vec3 brightest = brightest_colour(mesh);
        parts.push_back({mesh, paint_colour_map(model, part, brightest), 1.f / brightest,
                         std::vector<std::vector<std::uint32_t>>(trees)});
        for (std::uint32_t first = 0; first < mesh.indices.size(); first += 3)
            if (const std::size_t plant = mesh.vertices[mesh.indices[first]].pivot->plant; plant < trees)
                parts.back().triangles[plant].push_back(first);
    }
    return parts;
}

// With a clear border, so that no card's texture bleeds into its neighbour's. Nothing if the tree has no triangles.
std::optional<CardView> view_of(std::span<const Painted> parts, const PosedPlant& plant, std::size_t tree, int number) {
    if (plant.limbs.empty()) return std::nullopt;
    const float angle = pi * static_cast<float>(number) / cards_of_a_tree;
    CardView view{plant.limbs[0].nodes[0].place * vec3(1, 0, 1), {std::cos(angle), 0, -std::sin(angle)}};
    for (const Painted& part : parts)
        for (const std::uint32_t first : part.triangles[tree])
            for (std::uint32_t k = first; k < first + 3; ++k) {
                const vec2 seen = view.project(part.mesh.vertices[part.mesh.indices[k]].place);
                view.low = glm::min(view.low, seen), view.high = glm::max(view.high, seen);
            }
    const vec2 border = 0.02f * (view.high - view.low);
    view.low -= border, view.high += border;
    return border.x > 0 && border.y > 0 ? std::optional(view) : std::nullopt;
}

void add_card_of(Mesh& mesh, const CardView& view, vec2 corner, vec2 size) {
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    for (const vec2 share : {vec2(0, 0), vec2(1, 0), vec2(1, 1), vec2(0, 1)}) {
        const vec2 place = glm::mix(view.low, view.high, share);
        mesh.vertices.push_back({view.foot + view.right * place.x + up * place.y, view.toward_eye(), vec3(1), nullptr,
                                 corner + size * vec2(share.x, 1 - share.y)});
    }
    for (const std::uint32_t k : {0, 1, 2, 0, 2, 3}) mesh.indices.push_back(first + k);
}

}  // namespace

CrossedCards crossed_cards_of(const Model& model, std::span<const PosedPlant> plants, const Progress& progress) {
    const std::vector<Painted> parts = painted_parts(model, plants.size());
    const int count = cards_of_a_tree * static_cast<int>(plants.size());
    const int columns = cards_of_a_tree * static_cast<int>(std::ceil(std::sqrt(count) / cards_of_a_tree)),
              side = std::min(4096 / columns, 512);
    CrossedCards cards{.atlas = {ivec2(columns, (count + columns - 1) / columns) * side, {}, false}};
    cards.atlas.pixels.resize(static_cast<std::size_t>(cards.atlas.size.x) * cards.atlas.size.y, {0, 0, 0, 0});
    for (int card = 0; card < count; ++card) {
        report(progress, 1. * card / count);
        const std::size_t tree = card / cards_of_a_tree;
        const auto view = view_of(parts, plants[tree], tree, card % cards_of_a_tree);
        if (!view) continue;
        CardPainter painter(*view, side);
        for (const Painted& part : parts)
            for (const std::uint32_t first : part.triangles[tree]) painter.paint(part, first);
        const Bitmap picture = painter.picture();
        const Colour mean = mean_colour(picture);  // for clear texels, or mipmaps would give dark fringes
        const ivec2 corner = ivec2(card % columns, card / columns) * side;
        for_each_pixel(picture.size, [&](ivec2 at) {
            cards.atlas.pixels[static_cast<std::size_t>(corner.y + at.y) * cards.atlas.size.x + corner.x + at.x] =
                picture[at].a > 0 ? picture[at] : Colour{mean.r, mean.g, mean.b, 0};
        });
        add_card_of(cards.mesh, *view, vec2(corner) / vec2(cards.atlas.size),
                    vec2(picture.size) / vec2(cards.atlas.size));
    }
    return cards;
}

}  // namespace sapwood
