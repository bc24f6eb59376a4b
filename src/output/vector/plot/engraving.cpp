#include "output/vector/plot/engraving.hpp"

#include "base/thread_pool.hpp"

namespace sapwood::plot {

std::vector<Subject> subjects_of(const Stand& stand, const SceneState& shown, const CancelCheck& cancelled) {
    const SceneState state = as_solid(shown);
    const glsl::Animation animation = animate(state);
    std::vector<Subject> subjects(stand.plants.size());
    parallel_for(subjects.size(), [&](std::size_t i) {
        stop_if(cancelled);
        const Plant& plant = stand.plants[i];
        PlantGeometry geometry = build_plant(plant, state, {.for_mesh = true});
        PosedPlant posed = pose_plant(geometry, plant, state.kinds[plant.kind].wood, animation);
        subjects[i] = {std::move(posed), std::move(geometry.sprays), geometry.bounds};
    });
    return subjects;
}

Framing frame_subjects(std::span<const Subject> subjects, const SceneState& shown, const Camera& camera, float size) {
    const View view = unframed_view(camera, size, shown.clock);
    Framing framing{size, vec2(0), vec2(0)};
    for (const Subject& subject : subjects) {
        const PosedPlant& plant = subject.plant;
        for (const Limb& limb : plant.limbs) {
            for (const LimbNode& node : limb.nodes) {
                hold(framing, view, node.place, limb.glazed ? 0 : node.size);
                for (int side = 0; side < 4 && limb.glazed; ++side)  // a pot is a disc, not a ball
                    hold(framing, view, node.place + around(up, side / 4.f) * node.size, 0);
            }
        }
        for (const Card& card : plant.cards)
            hold(framing, view, card.place + card.axis * (0.25f * card.size), 0.6f * card.size);
        for (const Spike& spike : plant.spikes) hold(framing, view, spike.place + spike.direction * spike.size, 0);
    }
    if (shown.look.traits().grounded) framing.low.y -= 0.04f * framing.high.y;
    return framing;
}

std::array<std::vector<Polyline>, pens> engrave(std::span<const Subject> subjects, const SceneState& shown,
                                                const View& view, const CancelCheck& cancelled) {
    const SceneState state = as_solid(shown);
    const glsl::Animation animation = animate(state);
    Box bounds{vec3(0), vec3(0)};
    for (const Subject& subject : subjects) bounds.add(subject.bounds);
    HiddenLineBuffer buffer(view, direction(state.sun), bounds);
    std::vector<Blade> blades;
    for (const Subject& subject : subjects) {
        stop_if(cancelled);
        add_wood_occluders(buffer, subject.plant, state);
        std::ranges::copy(blades_of(subject.plant, subject.sprays, buffer, state, animation),
                          std::back_inserter(blades));
    }
    add_obstacle_occluders(buffer, state.obstacles);
    add_foliage_occluders(buffer, blades, state, cancelled);
    for (const Subject& subject : subjects) draw_wood(buffer, subject.plant, state, cancelled);
    draw_foliage(buffer, std::move(blades), state, cancelled);
    draw_ground(buffer, subjects, shown, bounds.high.y);
    return {buffer.take_paths(Pen::wood), buffer.take_paths(Pen::foliage), buffer.take_paths(Pen::flowers)};
}

}  // namespace sapwood::plot
