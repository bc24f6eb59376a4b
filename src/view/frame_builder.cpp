#include "view/frame_builder.hpp"

#include "view/explain/explain.hpp"

namespace sapwood {

Shot FrameBuilder::final_shot(const Scene& scene, const CancelCheck& cancelled, float size) {
    const Stand& stand = grow(scene, last_step(scene), cancelled);
    const double age = stand.step, clock = age / scene.settings.speed;
    return {age, clock, frame_stand(stand, state_at(scene, stand, {age, clock}), scene.settings.camera, size)};
}

Frame FrameBuilder::shoot(const Scene& scene, const Shot& shot, const CancelCheck& cancelled) {
    const Stand& stand = grow(scene, shot.age, cancelled);
    return frame(scene, stand, state_at(scene, stand, shot), shot.framing);
}

Frame FrameBuilder::frame(const Scene& scene, const Stand& stand, const SceneState& state, const Framing& framing,
                          std::optional<vec2> size, std::optional<Area> subject) {
    const Settings& settings = scene.settings;
    const vec2 pixels = size.value_or(settings.picture_size);
    const View view = make_view(settings.camera, framing, state, pixels, subject.value_or(Area{.size = pixels}));
    Frame frame{view, state, geometry_.get(stand, replay_.revision(), state, view, settings.camera.turntable != 0)};
    if (settings.explain.shown) {
        const Conditions last_grown_in = conditions_of(settings_at(scene, stand.step - 1));
        frame.overlay = std::make_shared<Overlay>(explain({settings.explain.topic, stand, last_grown_in, state, view}));
    }
    return frame;
}

}  // namespace sapwood
