#include "plant/foliage/spray_layout.hpp"
#include "scenery/table.hpp"
#include "view/camera.hpp"

namespace sapwood {
namespace {

// In segment lengths. A young living tree is small beside its sprays, so they need more room.
float room_for_leaves(const Plant& plant, const Foliage& foliage) {
    if (foliage.shape == Foliage::Shape::none) return 0;
    const float leaf = 0.7f * foliage.size;
    if (!plant.lives()) return leaf;
    return std::max(2 * leaf, (1 - spray_hub) * spray_length(foliage)) * saturate(plant.tree.years(plant.tree.age) / 6);
}

// Calls visit(centre, radius) with spheres that together hold the stand.
template <class Visit>
void each_sphere(const Stand& stand, const SceneState& state, Visit visit) {
    for (const Plant& plant : stand.plants) {
        const Tree& tree = plant.tree;
        visit(tree.foot, 0.f);
        // An obstacle that encloses the seed stops all growth, so it is framed instead.
        for (const Obstacle& obstacle : state.obstacles)
            if (distance_to(obstacle, tree.foot) <= 0) visit(obstacle.centre, glm::length(obstacle.size) / 2);
        if (tree.count() == 0) continue;
        const Appearance& appearance = state.kinds[plant.kind];
        const float leaf = room_for_leaves(plant, appearance.foliage);
        const auto& basis = appearance.foliage.shape == Foliage::Shape::spikes ? tree.thickness : tree.length;
        visit(tree.foot, tree.thickness[0] / 2);
        if (!plant.segments_are_limbs() && !plant.is_root())
            // Or a seedling would fill the frame. A living tree starts as a seed, which is worth a close look.
            visit(tree.foot + up * ((plant.lives() ? 0.7f : 12) * tree.length[0]), 0.f);
        for (const float side : {-0.5f, 0.5f})
            visit(tree.foot + vec3(side * appearance.wood.pot * tree.length[0], 0, 0), 0.f);
        for (int i = 0, count = tree.count(); i < count; ++i)
            if (tree.alive(i) || tree.falls_at(i) > tree.age)
                visit(tree.end[i], tree.thickness[i] / 2 + (plant.lives()       ? leaf * basis[0]
                                                            : tree.size[i] == 1 ? leaf * basis[i]
                                                                                : 0));
        // The frame of a recording has to hold what was cut off, too.
        if (tree.pruned.empty()) continue;
        const vec3 middle = (tree.pruned.low + tree.pruned.high) / 2.f;
        for (int axis = 0; axis < 6; ++axis) {
            vec3 face = middle;
            face[axis / 2] = (axis % 2 == 0 ? tree.pruned.low : tree.pruned.high)[axis / 2];
            visit(face, 0.f);
        }
    }
}

}  // namespace

void hold(Framing& framing, const View& unframed, vec3 centre, float radius) {
    const float scale = unframed.scale_at(std::max(unframed.depth(centre), unframed.distance * 0.3f));
    const vec2 point = unframed.pixel(centre, scale) * vec2(1, -1);
    framing.low = glm::min(framing.low, point - radius * scale);
    framing.high = glm::max(framing.high, point + radius * scale);
}

Framing frame_stand(const Stand& stand, const SceneState& state, const Camera& camera, float size) {
    if (size == 0) {
        float farthest = 1e-6f, largest = 0;
        each_sphere(stand, state, [&](vec3 centre, float radius) {
            farthest = std::max(farthest, glm::dot(centre, centre));
            largest = std::max(largest, radius);
        });
        size = std::sqrt(farthest) + largest;
    }
    const View view = unframed_view(camera, size, state.clock);
    Framing framing{size, vec2(0), vec2(0)};
    const auto hold_one = [&](vec3 centre, float radius) { hold(framing, view, centre, radius); };
    const vec3 toward_eye = glm::cross(view.right, up);
    const auto hold_all_round = [&](vec3 centre, float radius) {
        const float out = std::sqrt(centre.x * centre.x + centre.z * centre.z);
        for (const vec3 side : {view.right * 1.04f, view.right * -1.04f, toward_eye, -toward_eye})
            hold_one(up * centre.y + side * out, radius);
    };
    if (camera.turntable == 0)
        each_sphere(stand, state, hold_one);
    else
        each_sphere(stand, state, hold_all_round);
    if (state.look.traits().grounded) framing.low.y -= 0.02f * framing.high.y;  // some ground to stand on
    if (state.look.traits().solid && (outdoors(state.look) || table_of(state).low.y < 0) && state.soil_depth == 0)
        framing.low.y -= camera.foreground * framing.high.y;
    const float sway = 0.03f * state.wind.strength * framing.high.y;
    framing.low.x -= sway;
    framing.high.x += sway;
    return framing;
}

}  // namespace sapwood
