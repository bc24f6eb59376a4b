#include "view/frame_builder.hpp"

#include <fmt/format.h>

#include "plant/stature.hpp"
#include "scene/comparison.hpp"
#include "view/explain/cards.hpp"
#include "view/overlay/annotations.hpp"

namespace sapwood {
namespace {

// Side by side, or one above the other in a tall area.
std::array<Area, 2> halves_of(Area area) {
    const vec2 axis = area.size.y > 1.15f * area.size.x ? vec2(0, 1) : vec2(1, 0);
    const vec2 half = glm::floor(area.size / 2.f) * axis;
    return {Area{area.corner, glm::max(area.size * (1.f - axis) + half, 1.f)},
            Area{area.corner + half, area.size - half}};
}

// A flat tree without years has no metres either.
std::string caption_of(const Settings& settings, const Stand& stand, const SceneState& state) {
    const int steps = std::max(stand.step - (state.fraction < 1 ? 1 : 0), 0);
    float height = 0;
    for (const Stature& tree : statures_of(stand, state.land.unit)) height = std::max(height, tree.height);
    const std::string age =
        any_lives(settings) ? fmt::format("Year {}", steps / settings.steps_per_year) : fmt::format("Step {}", steps);
    if (!any_lives(settings) && !state.look.traits().lit) return fmt::format("{} · {:.1f} high", age, height);
    const float metres = height * state.land.unit;
    return metres < 0.995f ? fmt::format("{} · {:.0f} cm", age, 100 * metres)
                           : fmt::format("{} · {:.1f} m", age, metres);
}

}  // namespace

const Stand& FrameBuilder::grow(const Scene& scene, double age, const CancelCheck& cancelled) {
    const Stand& stand = replay_.seek(scene, step_at(age), cancelled);
    if (scene.compared.empty()) {
        first_.clear();
        return stand;
    }
    if (first_.empty()) first_.emplace_back(checkpoint_bytes_ / 2);
    const Scene first = first_of_two(scene);
    first_[0].grow(first, age_of_first(first, scene, std::min<double>(age, stand.step)), cancelled);
    return stand;
}

FrameBuilder::First FrameBuilder::first_of(const Scene& scene, const Stand& second, const SceneState& state) {
    const Scene first = first_of_two(scene);
    const double age = age_of_first(first, scene, second.step - 1. + state.fraction);
    const Stand& stand = first_[0].grow(first, age);
    return {first, stand, state_at(first, stand, {age, state.clock, {}, state.cleared})};
}

Shot FrameBuilder::final_shot(const Scene& scene, const CancelCheck& cancelled, float size) {
    const Stand& stand = grow(scene, last_step(scene), cancelled);
    const double age = stand.step, clock = age / scene.settings.speed;
    return {age, clock, framing(scene, stand, state_at(scene, stand, {age, clock}), size)};
}

Frame FrameBuilder::shoot(const Scene& scene, const Shot& shot, const CancelCheck& cancelled) {
    const Stand& stand = grow(scene, shot.age, cancelled);
    return frame(scene, stand, state_at(scene, stand, shot), shot.framing);
}

Framing FrameBuilder::framing(const Scene& scene, const Stand& stand, const SceneState& state, float size) {
    const Framing own = frame_stand(stand, state, scene.settings.camera, size);
    if (scene.compared.empty() || !share_a_camera(scene)) return own;
    const First first = first_of(scene, stand, state);
    return unite(own, frame_stand(first.stand, first.state, first.scene.settings.camera, size));
}

Frame FrameBuilder::frame(const Scene& scene, const Stand& stand, const SceneState& state, const Framing& framing,
                          const Presentation& presentation) {
    Presentation shown = presentation;
    shown.size = shown.size.value_or(scene.settings.picture_size);
    shown.subject = shown.subject.value_or(Area{.size = *shown.size});
    if (scene.compared.empty()) return pane(scene, stand, state, framing, shown);

    const std::array halves = halves_of(*shown.subject);
    const std::array labels = labels_of_two(scene);
    shown.subject = halves[1];
    Frame frame = pane(scene, stand, state, framing, shown, labels[1]);
    const First first = first_of(scene, stand, state);
    const Framing own =
        share_a_camera(scene) ? framing : frame_stand(first.stand, first.state, first.scene.settings.camera);
    shown.subject = halves[0];
    frame.inset = std::make_shared<Frame>(first_[0].pane(first.scene, first.stand, first.state, own, shown, labels[0]));
    const bool stacked = halves[1].corner.y > halves[0].corner.y;
    frame.inset_area = {.size = stacked ? vec2(shown.size->x, halves[1].corner.y)
                                        : vec2(halves[1].corner.x, shown.size->y)};
    Overlay divided = *frame.overlay;
    add_divider(divided, frame.inset_area, stacked);
    frame.overlay = std::make_shared<Overlay>(std::move(divided));
    return frame;
}

Frame FrameBuilder::pane(const Scene& scene, const Stand& stand, const SceneState& state, const Framing& framing,
                         const Presentation& presentation, std::string_view label) {
    const Settings& settings = scene.settings;
    const Area area = *presentation.subject;
    const bool explained = settings.explain.shown;
    const Area subject = explained && presentation.avoids_legend ? clear_of_legend(area) : area;
    const View view = make_view(settings.camera, framing, state, *presentation.size, subject);
    Frame frame{view, state, geometry_.get(stand, replay_.revision(), state, view, settings.camera.turntable != 0)};
    frame.grade = settings.quality;
    frame.aperture = explained ? 0 : settings.camera.aperture / (1000 * state.land.unit);
    if (!explained && !settings.explain.ruler && !settings.film.caption && label.empty()) return frame;
    Overlay overlay;
    if (explained) {
        const Conditions last_grown_in = conditions_of(settings_at(scene, stand.step - 1));
        overlay = explain({settings.explain.topic, stand, last_grown_in, state, view, area, presentation.pointed});
    }
    if (settings.explain.ruler) add_ruler(overlay, view, state, any_lives(settings) || state.look.traits().lit);
    if (settings.film.caption) add_caption(overlay, area, caption_of(settings, stand, state));
    if (!label.empty()) add_title(overlay, area, label);
    frame.overlay = std::make_shared<Overlay>(std::move(overlay));
    return frame;
}

}  // namespace sapwood
