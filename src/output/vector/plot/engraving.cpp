#include "output/vector/plot/engraving.hpp"

#include "base/thread_pool.hpp"

namespace sapwood::plot {

std::vector<Subject> subjects_of(const Stand& stand, const Staging& shown, const CancelCheck& cancelled) {
    const Staging staging = as_solid(shown);
    const glsl::Animation animation = animate(staging);
    std::vector<Subject> subjects(stand.plants.size());
    parallel_for(subjects.size(), [&](std::size_t i) {
        stop_if(cancelled);
        const Plant& plant = stand.plants[i];
        PlantGeometry geometry = build_plant(plant, staging, {.for_mesh = true});
        Body body = body_of(geometry, plant, staging.kinds[plant.kind].wood, animation);
        subjects[i] = {std::move(body), std::move(geometry.sprays), geometry.bounds};
    });
    return subjects;
}

Framing frame_subjects(std::span<const Subject> subjects, const Staging& shown, const Camera& camera, float size) {
    const View view = unframed_view(camera, size, shown.clock);
    Framing framing{size, vec2(0), vec2(0)};
    for (const Subject& subject : subjects) {
        const Body& body = subject.body;
        for (const Limb& limb : body.limbs) {
            for (const Knot& knot : limb.knots) {
                hold(framing, view, knot.place, limb.glazed ? 0 : knot.size);
                for (int side = 0; side < 4 && limb.glazed; ++side)  // a pot is a disc, not a ball
                    hold(framing, view, knot.place + around(up, side / 4.f) * knot.size, 0);
            }
        }
        for (const Card& card : body.cards)
            hold(framing, view, card.place + card.axis * (0.25f * card.size), 0.6f * card.size);
        for (const Spike& spike : body.spikes) hold(framing, view, spike.place + spike.direction * spike.size, 0);
    }
    if (shown.look.style != Style::flat) framing.low.y -= 0.04f * framing.high.y;
    return framing;
}

std::array<std::vector<Polyline>, pens> engrave(std::span<const Subject> subjects, const Staging& shown,
                                                const View& view, const CancelCheck& cancelled) {
    const Staging staging = as_solid(shown);
    const glsl::Animation animation = animate(staging);
    Box bounds{vec3(0), vec3(0)};
    for (const Subject& subject : subjects) bounds.add(subject.bounds);
    Plate plate(view, direction(staging.sun), bounds);
    std::vector<Blade> blades;
    for (const Subject& subject : subjects) {
        stop_if(cancelled);
        stand_wood(plate, subject.body, staging);
        std::ranges::copy(blades_of(subject.body, subject.sprays, plate, staging, animation),
                          std::back_inserter(blades));
    }
    stand_obstacles(plate, staging.obstacles);
    stand_foliage(plate, blades, staging);
    for (const Subject& subject : subjects) draw_wood(plate, subject.body, staging, cancelled);
    draw_foliage(plate, std::move(blades), staging);
    draw_ground(plate, subjects, shown, bounds.high.y);
    return {plate.take_paths(Pen::wood), plate.take_paths(Pen::foliage), plate.take_paths(Pen::flowers)};
}

}  // namespace sapwood::plot
