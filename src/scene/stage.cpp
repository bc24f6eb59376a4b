#include "scene/stage.hpp"

namespace sapwood {

Staging staging_of(const Scene& scene, const Stand& stand, double age, double clock) {
    const Settings settings = settings_at(scene, stand.step);
    return {.kinds = {settings.species.attire},
            .look = settings.look,
            .camera = settings.camera,
            .fraction = saturate(static_cast<float>(age - (stand.step - 1))),
            .clock = clock};
}

Shot final_shot(Replay& replay, const Scene& scene, const CancelCheck& cancelled, float size) {
    const Stand& stand = replay.seek(scene, last_step(scene), cancelled);
    const double age = stand.step, clock = age / scene.settings.speed;
    return {age, clock, frame_stand(stand, staging_of(scene, stand, age, clock), size)};
}

Picture shoot(Replay& replay, const Scene& scene, const Shot& shot, const CancelCheck& cancelled) {
    const Stand& stand = replay.seek(scene, step_at(shot.age), cancelled);
    const Staging staging = staging_of(scene, stand, shot.age, shot.clock);
    const vec2 size = scene.settings.picture_size;
    return compose(stand, staging, make_view(staging.camera, shot.framing, shot.clock, size, {.size = size}));
}

std::string budget_notice(const Scene& scene, const Stand& stand) {
    return fmt::format("growth stopped at step {}: more would pass limits.segments ({})", stand.step,
                       scene.settings.segment_limit);
}

}  // namespace sapwood
