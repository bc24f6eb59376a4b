#include "plant/solid/posed_plant.hpp"

#include <glm/gtc/color_space.hpp>

#include "plant/foliage/spray_layout.hpp"

namespace sapwood {
namespace {

vec3 to_light(vec3 colour) { return glm::convertSRGBToLinear(glm::clamp(colour, 0.f, 1.f)); }
float share_of(std::uint8_t byte) { return static_cast<float>(byte) / 255; }

class PosedPlantBuilder {
public:
    PosedPlantBuilder(const PlantGeometry& geometry, const Tree& tree, const glsl::Animation& animation, Key salt,
                      PosedPlant& posed_plant)
        : geometry_(geometry), tree_(tree), animation_(animation), salt_(salt), posed_plant_(posed_plant) {}

    void build() {
        const int wood = static_cast<int>(geometry_.previous.size());
        add_limbs(wood);
        for (int i = wood; i < std::ssize(geometry_.strokes); ++i) add_spike_or_fruit(i);
        for (int i = 0; i < std::ssize(geometry_.sprays); ++i) add_cards(i);
    }

private:
    // `which` distinguishes the pivots of one segment, so that each has its own id.
    Pivot pivot_of(const Anchor& anchor, vec4 ball, int segment, Key which, vec3 colour, std::uint8_t light) const {
        const Key bearer = segment_id(tree_, segment, salt_);
        const auto reach = [&](int wind) { return std::bit_cast<float>(anchor.sway[wind] << 16); };
        return {.place = ball,
                .size = ball.w,
                .sway = {reach(0), reach(1), reach(2)},
                .phase = static_cast<float>(anchor.phase) / 65536,
                .id = derive(bearer, which),
                .segment = bearer,
                .colour = to_light(colour),
                .sky = share_of(light),
                .plant = static_cast<int>(salt_),
                .bearer = segment};
    }

    void add_limbs(int strokes) {
        std::vector<int> limb_of_stroke(strokes), limb_of_segment(tree_.count(), -1), borne(tree_.count()), parents;
        for (int i = 0; i < strokes; ++i) {
            const Stroke& stroke = geometry_.strokes[i];
            const auto posed = animation_.pose_stroke(texels_of(stroke));
            const int segment = geometry_.stroke_segments[i], previous = geometry_.previous[i];
            const Key which = 2 * static_cast<Key>(borne[segment]++);
            const int number = limb_of_stroke[i] =
                previous < 0 ? std::ssize(posed_plant_.limbs) : limb_of_stroke[previous];
            if (previous < 0) {
                const int bearer = which > 0 ? segment : tree_.parent[segment];
                const bool glazed = stroke.profile == Profile::glaze;
                parents.push_back(bearer < 0 ? -1 : limb_of_segment[bearer]);
                const Pivot first = pivot_of(stroke.a, posed.a, segment, which, posed.colour_a, stroke.light_a);
                posed_plant_.limbs.push_back({.nodes = {{first, glsl::Animation::grain_of(texels_of(stroke).a)}},
                                              .start = unit_or(posed.tangent_a, unit_or(posed.b - posed.a, up)),
                                              .glazed = glazed,
                                              .grounded = bearer < 0 || glazed});
            }
            if (which == 0) limb_of_segment[segment] = number;
            Limb& limb = posed_plant_.limbs[number];
            limb.nodes.push_back({pivot_of(stroke.b, posed.b, segment, which + 1, posed.colour_b, stroke.light_b),
                                  limb.nodes.back().grain + glsl::Animation::grain_gained(texels_of(stroke))});
            const float length = glm::distance(vec3(posed.a), vec3(posed.b)) + std::abs(posed.a.w - posed.b.w);
            limb.weight += (posed.a.w + posed.b.w) * length;
        }
        weigh(parents);
    }

    // Sets Limb::weight. It has up to 5 % of jitter, or a triangle budget could keep only all or none of the identical
    // limbs of a regular tree.
    void weigh(const std::vector<int>& parents) {
        for (Limb& limb : posed_plant_.limbs)
            limb.weight = std::sqrt(limb.weight) * uniform(limb.nodes[0].id, 0, 0.95f, 1.f);
        for (int i = std::ssize(parents) - 1; i > 0; --i) {
            if (parents[i] < 0) continue;
            Limb &limb = posed_plant_.limbs[i], &parent = posed_plant_.limbs[parents[i]];
            parent.weight = std::max(parent.weight, limb.weight);
        }
        for (Limb& limb : posed_plant_.limbs)  // a pot needs all its tiers
            if (limb.glazed) limb.weight = posed_plant_.limbs[0].weight;
    }

    void add_spike_or_fruit(int i) {
        const Stroke& stroke = geometry_.strokes[i];
        const auto posed = animation_.pose_stroke(texels_of(stroke));
        if (posed.a.w == 0) return;
        const Key which = Key{std::bit_cast<std::uint32_t>(stroke.colour_b)} << 8 | stroke.rank;
        Pivot pivot = pivot_of(stroke.a, posed.a, geometry_.stroke_segments[i], which, posed.colour_b, stroke.light_b);
        if (stroke.profile == Profile::fruit) return posed_plant_.fruit.push_back(pivot);
        pivot.size = glm::distance(vec3(posed.a), vec3(posed.b));
        posed_plant_.spikes.push_back({pivot, unit_or(posed.b - posed.a, up), posed.a.w});
    }

    // The shaders open and drop each leaf of a card separately. A mesh can only keep or omit the whole card, so it is
    // kept with a probability equal to the fraction of its leaf area that is present.
    void add_cards(int i) {
        const Spray& spray = geometry_.sprays[i];
        const auto texels = std::bit_cast<glsl::Animation::SprayTexels>(spray);
        const vec4 stalk = animation_.in_wind(texels.stalk);
        const glsl::KindUniforms& kind = animation_.kinds[spray.kind];
        if (stalk.w == 0) return;
        const auto add = [&](const glsl::Animation::PosedSpray& posed, int layer) -> Card& {
            const Key which = Key{1} << 48 | layer << 24 | spray.rank << 16 | spray.phase << 8 | spray.variant;
            const Pivot pivot = pivot_of(spray.stalk, {posed.hub, posed.span}, geometry_.spray_segments[i], which,
                                         (posed.first_colour + posed.last_colour) / 2.f, spray.light);
            posed_plant_.cards.push_back({pivot, posed.axis, posed.side * handedness_of(spray), spray.outward,
                                          to_light(posed.last_colour) - pivot.colour, layer});
            return posed_plant_.cards.back();
        };
        const std::size_t before = posed_plant_.cards.size();
        for (const bool flowers : {false, true}) {
            const auto posed = animation_.pose_spray(texels, flowers);
            const float random = share_of(spray.phase);
            const float out = std::min(glm::mix(posed.opened.x, posed.opened.y, random),
                                       glm::mix(posed.left.x, posed.left.y, random));
            if (posed.span > 0 && out * out > 0.99f * share_of(spray.rank) && out > 0)
                add(posed, flowers ? blossom_layer : spray.variant % spray_variants);
        }
        if (posed_plant_.cards.size() > before || kind.bare_twig_opacity < 0.5f) return;
        Card& bare = add(animation_.pose_spray(texels, false), bare_layer);
        std::tie(bare.size, bare.colour, bare.spread) = std::tuple(stalk.w, vec3(kind.twig_colour), vec3(0));
    }

    const PlantGeometry& geometry_;
    const Tree& tree_;
    const glsl::Animation& animation_;
    Key salt_;
    PosedPlant& posed_plant_;
};

}  // namespace

SceneState as_solid(SceneState state) {
    state.look.background.kind = Background::Kind::transparent;
    if (state.look.traits().grounded || any_leaves(state)) state.look.style = Style::natural;
    return state;
}

std::vector<const Limb*> by_importance(const PosedPlant& posed_plant) {
    std::vector<const Limb*> limbs;
    limbs.reserve(posed_plant.limbs.size());
    for (const Limb& limb : posed_plant.limbs) limbs.push_back(&limb);
    std::ranges::stable_sort(limbs, std::greater(), &Limb::weight);
    return limbs;
}

PosedPlant pose_plant(const PlantGeometry& geometry, const Plant& plant, const Wood& wood,
                      const glsl::Animation& animation, Key salt) {
    if (geometry.strokes.empty()) return {plant.kind};
    PosedPlant posed_plant{plant.kind, bark_repeat(plant), soil_height(plant, wood)};
    PosedPlantBuilder(geometry, plant.tree, animation, salt, posed_plant).build();
    return posed_plant;
}

}  // namespace sapwood
