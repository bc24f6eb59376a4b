#include "plant/builder.hpp"
#include "plant/foliage/leaves.hpp"
#include "plant/foliage/spray_layout.hpp"

namespace sapwood {
namespace {

// Adapts foliage to a crown that is grown into a word or an image. It keeps leaves near the tips, or they would blur
// the outline. Single leaves also get a size and a density that fill the shape, as sprays do in add_sprays.
void adapt_foliage_to_shape(Foliage& foliage, const StyleTraits& style) {
    foliage.depth = std::min(foliage.depth, 2.5f);
    if (style.solid) return;
    foliage.size = 1.8f;
    foliage.density = 1.7f * saturate(3 * foliage.density) / std::max(foliage.width, 0.3f);
}

Appearance appearance_of(const Plant& plant, const SceneState& state) {
    Appearance appearance = state.kinds[plant.kind];
    if (plant.is_root()) {
        appearance.wood.pot = appearance.wood.stubs = 0;
        appearance.foliage.shape = Foliage::Shape::none;
        return appearance;
    }
    if (plant.tree.assignment.targets && has_leaves(appearance.foliage))
        adapt_foliage_to_shape(appearance.foliage, state.look.traits());
    const Variety& variety = state.variety;
    if (variety.colours == 0 || state.trees == 1) return appearance;
    const bool bare = appearance.foliage.shape == Foliage::Shape::none;
    (bare ? appearance.wood.colour : appearance.foliage.colour) =
        variety.palette[derive(plant.seed, PlantStream::palette_colour) % variety.colours];
    return appearance;
}

// How far foliage may reach from the axis of its segment.
float overhang(const Foliage& foliage, float length, float radius) {
    if (foliage.shape == Foliage::Shape::spikes) return radius * (3 + 3 * foliage.size * (1 + foliage.width));
    if (!has_leaves(foliage)) return 3 * radius;
    return 3 * radius + std::max(1.2f * foliage.size * std::max(1.f, foliage.width), spray_length(foliage)) * length;
}

Culling culling_of(const Plant& plant, const SceneState& state, const Resolution& resolution) {
    if (!resolution.frustum) return {};
    const Foliage& foliage = state.kinds[plant.kind].foliage;
    float height = 0;
    for (const vec3 end : plant.tree.end) height = std::max(height, end.y);
    const bool sheds_leaves = has_leaves(foliage) && !foliage.evergreen;  // falling leaves drift far
    return {
        .frustum = &*resolution.frustum,
        .girths = overhang(foliage, 0, 1),
        .margin = overhang(foliage, std::ranges::max(plant.tree.length), 0) + height * (sheds_leaves              ? 1.3f
                                                                                        : state.wind.strength > 0 ? 0.5f
                                                                                                                  : 0)};
}

// A living tree bears leaves on its tips, and on the wood that they have left behind for foliage.depth half-years. A
// hanging shoot is leafy all along.
vec2 leafiness_by_age(const Tree& tree, int i, const Foliage& foliage) {
    constexpr float unfolding = 1, fading = 1;  // years
    const int finished = tree.hangs(i) ? never : tree.tissue[i].finished;
    const float kept = (0.5f * foliage.depth + fading) * tree.coarseness;
    if (tree.years(tree.age - 1 - finished) >= kept) return vec2(0);
    vec2 leafiness;
    for (int k = 0; k < 2; ++k) {
        const int age = tree.age - 1 + k;
        // Wood that was cut keeps its leaves as it falls.
        const bool withered = age >= tree.died[i] && !tree.falls_slowly(i);
        const float opened = saturate(tree.years(age - tree.born[i] + 1) / unfolding - (i == 0 ? 2.f : 0));
        leafiness[k] = withered ? 0 : opened * saturate((kept - tree.years(age - finished)) / fading);
    }
    return leafiness;
}

// One occluder for each segment, with the projected area of its wood and its summer foliage.
std::vector<Occluder> occluders_of(const PlantBuilder& builder) {
    const Foliage& foliage = builder.appearance.foliage;
    const float area_per_twig = foliage.shape == Foliage::Shape::none ? 0 : leaf_area(foliage);
    std::vector<Occluder> occluders;
    occluders.reserve(builder.tree.count());
    for (int i = 0; i < builder.tree.count(); ++i) {
        const Subtree& subtree = builder.skeleton.subtrees[i];
        const float basis = foliage.shape == Foliage::Shape::spikes ? 3 * subtree.radius[1] : builder.leaf_unit(i);
        const float leafy = builder.leafiness(i)[1] * basis;
        const float wood = 1.6f * subtree.radius[1] * subtree.length[1] * (1 - subtree.fallen[1]);
        occluders.push_back({builder.tree.end[i], area_per_twig * leafy * leafy * builder.leaf_share(i) + wood});
    }
    return occluders;
}

Box bounds_of(const PlantBuilder& builder) {
    Box box;
    box.add(builder.tree.foot);
    float longest = 0, thickest = 0;
    for (const Joint& joint : builder.skeleton.joints) {
        for (const vec3 end : joint.end) box.add(end);
        longest = std::max(longest, builder.tree.length[joint.segment]);
        thickest = std::max(thickest, builder.skeleton.subtrees[joint.segment].radius[1]);
    }
    const float margin = std::max(overhang(builder.appearance.foliage, longest, thickest),
                                  builder.appearance.wood.pot * builder.tree.length[0] / 2);
    return {box.low - margin, box.high + margin};
}

}  // namespace

PlantBuilder::PlantBuilder(const Plant& planted, const SceneState& scene_state, const Resolution& wanted)
    : plant(planted),
      tree(planted.tree),
      state(scene_state),
      resolution(wanted),
      appearance(appearance_of(planted, scene_state)),
      style(scene_state.look.traits()),
      toward_sun(direction(scene_state.sun)),
      skeleton(make_skeleton(planted, scene_state, wanted.pixels_per_unit, culling_of(planted, scene_state, wanted))),
      budget(tree.count() + foliage_of_a_stand / scene_state.trees) {
    if (plant.lives()) {
        float longest = 1e-6f;
        for (int i = 0; i < tree.count(); ++i) longest = std::max(longest, tree.alive(i) ? tree.tissue[i].path : 0);
        per_longest_path = 1 / longest;
        const Tissue& root = tree.tissue[0];
        const float uncut = root.income / (root.income + 8 * root.wound + 1e-9f);  // cuts let the light in
        hollowness =
            appearance.foliage.evergreen ? 0 : 0.8f * uncut * smoothstep(0.3f, 0.9f, plant.adulthood(tree.age));
    }
    if (style.needs_ambient_occlusion() && !plant.is_root())
        occlusion = AmbientOcclusion(occluders_of(*this), tree.foot);
    blank.kind = static_cast<std::uint8_t>(plant.kind) & 15;
    const vec3 foot = glm::round(tree.foot * (127 / std::max(state.spread, 1e-20f)));
    blank.foot = {static_cast<std::int8_t>(foot.x), static_cast<std::int8_t>(foot.z)};
}

vec2 PlantBuilder::leafiness(int i) const {
    const Subtree& subtree = skeleton.subtrees[i];
    if (plant.lives())
        return leafiness_by_age(tree, i, appearance.foliage) *
               glm::clamp((1.f - subtree.fallen) * (tree.falls_slowly(i) ? 2.2f : 1), 0.f, 1.f) *
               glm::mix(1.f, smoothstep(0.2f, 0.62f, tree.tissue[i].path * per_longest_path), hollowness);
    const float deepest = appearance.foliage.depth + 1;
    if (subtree.depth[0] >= deepest && subtree.depth[1] >= deepest) return vec2(0);
    vec2 leafiness;
    for (int k = 0; k < 2; ++k) {
        const auto age = static_cast<float>(tree.age - tree.born[i] - 1 + k);
        const float grown = subtree.length[k] / tree.length[i];
        const float unfolded = plant.segments_are_limbs() ? grown : saturate(age * 0.3f + 0.25f * grown);
        leafiness[k] =
            saturate(deepest - subtree.depth[k]) * unfolded * (1 - smoothstep(0.15f, 0.8f, subtree.fallen[k]));
    }
    return leafiness;
}

vec2 PlantBuilder::exposure(vec3 place) const {
    if (plant.is_root()) return vec2(0.7f);  // roots in the cutaway are lit evenly
    const Openness open = occlusion.at(place);
    if (!style.outlined) return {1, open.sky};
    return {saturate(0.22f + 0.9f * open.sky + 0.9f * glm::dot(open.outward, toward_sun)), open.sky};
}

vec3 PlantBuilder::foliage_colour(vec3 colour, vec3 place, float facing) const {
    if (style.own_colours) return colour;
    const vec3 ink = rgb(state.look.ink);
    if (!style.outlined) return ink;
    const float light = glm::dot(exposure(place), vec2(0.65f * facing, 0.35f));
    return glm::mix(ink, rgb(paper_of(state.look)), smoothstep(0.06f, 0.26f, light));
}

Stroke& PlantBuilder::add_stroke(const Joint& joint, Profile profile, Key key) {
    Stroke& stroke = geometry.strokes.emplace_back(blank);
    geometry.keys.push_back(key);
    if (resolution.for_mesh) geometry.stroke_segments.push_back(joint.segment);
    stroke.profile = profile;
    stroke.rank = joint.rank;
    if (const vec2 fallen = skeleton.subtrees[joint.segment].fallen; fallen[1] > 0)
        stroke.fade = {to_byte(smoothstep(1, 0.55f, fallen[0])), to_byte(smoothstep(1, 0.55f, fallen[1]))};
    return stroke;
}

PlantGeometry build_plant(const Plant& plant, const SceneState& state, const Resolution& resolution) {
    if (plant.tree.count() == 0) return {};
    PlantBuilder builder(plant, state, resolution);
    const Foliage& foliage = builder.appearance.foliage;
    add_limbs(builder);
    if (builder.style.grounded && !plant.is_root()) add_base(builder);
    if (plant.lives()) add_seed(builder);
    add_stubs(builder);
    if (foliage.shape == Foliage::Shape::spikes) add_spikes(builder);
    if (has_leaves(foliage) && foliage.fruit > 0) add_fruit(builder);
    if (has_leaves(foliage)) (builder.style.solid ? add_sprays : add_leaves)(builder);
    builder.geometry.bounds = bounds_of(builder);
    return std::move(builder.geometry);
}

bool builds_alike(const SceneState& a, const SceneState& b) {
    const auto inputs = [](const SceneState& state) {
        return std::tie(state.kinds, state.look, state.variety, state.trees, state.spread, state.steps_left,
                        state.fall_steps, state.cleared, state.obstacles, state.soil_depth);
    };
    return inputs(a) == inputs(b) && finished(a) == finished(b) && (a.wind.strength > 0) == (b.wind.strength > 0) &&
           (!a.look.traits().outlined || a.sun == b.sun);
}

float bark_repeat(const Plant& plant) { return plant.tree.length[0] * (plant.segments_are_limbs() ? 0.45f : 4); }

float soil_height(const Plant& plant, const Wood& wood) { return wood.pot * plant.tree.length[0] * 0.17f; }

}  // namespace sapwood
