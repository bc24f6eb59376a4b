#include "viewer/workers/act_tracer.hpp"

#include "plant/tracing.hpp"
#include "scene/limits.hpp"
#include "scene/state.hpp"

namespace sapwood {
namespace {

constexpr Colour new_wood_colour = hex(0xff3fa4);

Colour ghost_colour(const SceneState& state) {
    const bool is_dark =
        outdoors(state.look) ? state.sky.night > 0.5f || state.sun.elevation < 15 : rgb(paper_of(state.look)).g < 0.4f;
    return hex(is_dark ? 0xdfe8ff : 0x5b55b8);
}

}  // namespace

Scene long_enough(const Scene& scene, int step) {
    constexpr int stride = 100;
    if (step <= last_step(scene) || !goes_on(scene)) return scene;
    return ending_at(scene, std::min((step + Tree::longest_fall + stride) / stride * stride, limit::steps));
}

std::optional<ActTracer::Second> ActTracer::second_tree(const Request& request, const Scene& scene, int step) {
    if (!request.act) return std::nullopt;
    if (step > request.act->last_in_common && request.ghost)
        return Second{long_enough(*request.act->before, step), step, true};
    if (step != request.act->step || !request.paused) return std::nullopt;
    const int later = step + steps_foreseen(scene.settings);
    return Second{long_enough(scene, later), later, false};
}

void ActTracer::grow(const Request& request, const Scene& scene, int step, const Replay& main,
                     const CancelCheck& cancelled) {
    const auto second = second_tree(request, scene, step);
    if (!second) return;
    replay_.borrow(main, second->scene, second->step);
    replay_.seek(second->scene, second->step, cancelled);
}

ActTracer::Shown ActTracer::trace(const Request& request, const std::shared_ptr<const Scene>& scene, const Stand& stand,
                                  Frame& frame) {
    const float scale = std::exp2(std::round(2 * std::log2(frame.view.scale)) / 2);
    if (const std::tuple wanted(request, scene, stand.step, scale); std::exchange(traced_for_, wanted) != wanted) {
        const auto traced = [&](const Stand& of, const TracingOptions& options) {
            return std::make_shared<const std::vector<Stroke>>(trace_wood(of, frame.state, scale, options));
        };
        ghost_ = new_wood_ = nullptr;
        shown_ = Shown::nothing;
        if (const auto second = second_tree(request, *scene, stand.step)) {
            const Stand& other = replay_.seek(second->scene, second->step);
            if (second->is_ghost) {
                ghost_ =
                    traced(other, {ghost_colour(frame.state), vec2(0.3f), -1, true, other.step < stand.step, 0.3f});
            } else if (other.step > stand.step) {
                new_wood_ = traced(
                    other,
                    {.colour = new_wood_colour, .opacity = vec2(0.8f), .born_after = stand.step, .at_rest = true});
                shown_ = Shown::coming_wood;
            }
        }
        const auto lasts = static_cast<float>(steps_tinted(scene->settings));
        const auto since = static_cast<float>(request.act ? stand.step - request.act->step : 0);
        if (since > 0 && since <= lasts) {
            const vec2 opacity =
                0.8f * vec2(smoothstep(lasts, 0.6f * lasts, since - 1), smoothstep(lasts, 0.6f * lasts, since));
            new_wood_ = traced(stand, {new_wood_colour, opacity, request.act->step});
            shown_ = Shown::new_wood;
        }
    }
    frame.ghost = ghost_;
    frame.new_wood = new_wood_;
    return shown_;
}

}  // namespace sapwood
