#include "viewer/workers/frame_worker.hpp"

#include <utility>

#include <fmt/ranges.h>

#include "base/thread_pool.hpp"
#include "render/renderer.hpp"
#include "render/software_strokes.hpp"

namespace sapwood {
namespace {

// A newer request cancels work only after this long. Otherwise a slider in motion would cancel every picture.
constexpr double patience = 0.2;  // seconds

// As a share of the second's size.
float gap_between(const Framing& a, const Framing& b) {
    return (glm::distance(a.low, b.low) + glm::distance(a.high, b.high) + std::abs(a.size - b.size)) / b.size;
}

}  // namespace

FrameWorker::FrameWorker(bool for_software_renderer, std::function<void()> ready)
    : for_software_renderer_(for_software_renderer), ready_(std::move(ready)) {
    if (threads_allowed()) thread_ = std::thread([this] { work(); });
}

FrameWorker::~FrameWorker() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    requested_.notify_one();
    if (thread_.joinable()) thread_.join();
}

void FrameWorker::submit(const Request& request) {
    {
        const std::lock_guard lock(mutex_);
        waiting_ = request;
    }
    requested_.notify_one();
    resume();
}

void FrameWorker::resume() {
    if (threads_allowed() || !waiting_) return;
    const auto start = Clock::now();
    const bool grown = grow_for_a_slice(*waiting_);
    longest_slice_ = std::max(longest_slice_, std::chrono::duration<double>(Clock::now() - start).count());
    if (!grown) return;
    std::unique_lock lock(mutex_);
    serve_request(lock);
}

// True once the stands that the request needs have been grown. A Replay keeps what it grew before it was stopped.
bool FrameWorker::grow_for_a_slice(const Request& request) try {
    const CancelCheck out_of_time = end_of_slice();
    const bool has_film = film_ && film_made_for_ == std::pair(request.scene, request.usual_fps);
    const bool needs_film = request.film_frame || request.camera_mode == CameraMode::film;
    if (needs_film ? !has_film : request.camera_mode == CameraMode::whole)
        whole_life_.grow(*request.scene, last_step(*request.scene), out_of_time);
    if (request.film_frame) {
        const Film& film = film_for(request, out_of_time);
        const Scene scene = film.scene_of(std::min(*request.film_frame, film.frames() - 1));
        builder_.grow(scene, scene.shot->age, out_of_time);
    } else {
        film_framing(request, out_of_time);
        const Scene& scene = *scene_for(request);
        tracer_.grow(request.tracing, scene, builder_.grow(scene, request.age, out_of_time).step, builder_.replay(),
                     out_of_time);
    }
    return true;
} catch (const Cancelled&) {
    return false;
} catch (const std::exception&) {  // serving the request will meet it again, and report it
    return true;
}

bool FrameWorker::busy() const {
    const std::lock_guard lock(mutex_);
    return waiting_ || started_;
}

std::optional<FrameWorker::Result> FrameWorker::take() {
    const std::lock_guard lock(mutex_);
    return std::exchange(finished_, std::nullopt);
}

double FrameWorker::seconds_working() const {
    const std::lock_guard lock(mutex_);
    return started_ ? std::chrono::duration<double>(Clock::now() - *started_).count() : 0;
}

void FrameWorker::work() {
    std::unique_lock lock(mutex_);
    while (true) {
        requested_.wait(lock, [&] { return waiting_ || closing_; });
        if (closing_) return;
        serve_request(lock);
    }
}

void FrameWorker::serve_request(std::unique_lock<std::mutex>& lock) {
    const Request request = *std::exchange(waiting_, std::nullopt);
    started_ = Clock::now();
    lock.unlock();
    std::optional<Result> result;
    try {
        result = make(request);
    } catch (const Cancelled&) {  // a newer request is waiting
    } catch (const std::exception& error) {
        builder_ = whole_life_ = FrameBuilder();
        tracer_ = {};
        result = Result();
        result->request = request;
        result->message =
            fmt::format("cannot {}: {}", request.film_frame ? "play this film" : "grow this scene", error.what());
    }
    if (result) result->seconds = seconds_working();
    lock.lock();
    started_.reset();
    if (result) finished_ = std::move(result);
    ready_();
}

bool FrameWorker::superseded() const {
    const bool slow = seconds_working() > patience;
    const std::lock_guard lock(mutex_);
    return closing_ || (slow && waiting_);
}

const Film& FrameWorker::film_for(const Request& request, const CancelCheck& pausing) {
    if (const std::pair wanted(request.scene, request.usual_fps); !film_ || wanted != film_made_for_) {
        film_.emplace(
            *request.scene, request.usual_fps, whole_life_, [this] { return superseded(); }, Film::CameraLater());
        film_made_for_ = wanted;
    }
    film_->plan_camera(whole_life_, pausing);
    return *film_;
}

// None unless it is asked for, and the film has this age and can be made.
std::optional<Framing> FrameWorker::film_framing(const Request& request, const CancelCheck& pausing) try {
    if (request.camera_mode != CameraMode::film || step_at(request.age) > last_step(*request.scene))
        return std::nullopt;
    return film_for(request, pausing).framing_at_age(request.age);
} catch (const InputError&) {  // the Export page says why
    return std::nullopt;
}

const std::shared_ptr<const Scene>& FrameWorker::scene_for(const Request& request) {
    const int step = step_at(request.age);
    if (request.film_frame || step <= last_step(*request.scene)) return request.scene;
    Scene longer = long_enough(*request.scene, step);
    if (std::exchange(lengthened_from_, request.scene) != request.scene ||
        lengthened_->settings.steps != longer.settings.steps)
        lengthened_ = std::make_shared<const Scene>(std::move(longer));
    return lengthened_;
}

// What the panels and the pointer need to know of the stand.
void FrameWorker::survey(Result& result, const Stand& stand) {
    if (const std::pair wanted(result.scene, stand.step); std::exchange(surveyed_for_, wanted) != wanted) {
        segment_index_.reset();
        statures_ = statures_of(stand, result.scene->settings.land.unit);
    }
    if (result.request.inspected && !segment_index_) segment_index_ = std::make_shared<SegmentIndex>(stand);
    result.segment_index = segment_index_;
    result.statures = statures_;
    result.step = stand.step;
    result.segments = living_segments(stand);
    result.trees = result.scene->settings.forest.trees;
    result.full = stand.full;
    result.missed_cuts = stand.missed_cuts;
    result.missed_ties = stand.missed_ties;
}

// The tree itself is not kept waiting for the second one. If that is overtaken by a newer request, it is left out.
void FrameWorker::trace_last_act(Result& result, const Stand& stand) try {
    const ActTracer::Request& request = result.request.tracing;
    tracer_.grow(request, *result.scene, stand.step, builder_.replay(), [this] { return superseded(); });
    result.traced = tracer_.trace(request, result.scene, stand, result.frame);
} catch (const Cancelled&) {
    result.settled = false;
}

FrameWorker::Result FrameWorker::make(const Request& request) {
    Result result{
        .request = request, .scene = scene_for(request), .shot = {request.age, request.clock, {}, request.cleared}};
    if (request.film_frame) {
        const Film& film = film_for(request, [this] { return superseded(); });
        const int frame = std::min(*request.film_frame, film.frames() - 1);
        Scene shown = film.scene_of(frame);
        if (request.ignores_keys) shown.settings.camera = request.scene->settings.camera;
        result.scene = std::make_shared<Scene>(std::move(shown));
        result.film_time = film.time_at(frame);
        result.shot = *result.scene->shot;
        result.film_frames = film.frames();
        result.film_fps = film.fps();
        result.message = fmt::format("{}", fmt::join(film.notices(), "; "));
    }
    const Scene& scene = *result.scene;
    const Stand& stand = builder_.grow(scene, result.shot.age, [this] { return superseded(); });
    const SceneState state = state_at(scene, stand, result.shot);
    survey(result, stand);
    if (!request.film_frame) {
        result.settled = aim_camera(request, stand, state);
        result.shot.framing = *framing_;
        result.message = growth_notice(scene, stand);
    }
    if (request.without_gl) {
        paint_without_gl(result, stand);
        return result;
    }
    result.frame =
        builder_.frame(scene, stand, state, result.shot.framing,
                       {request.size, request.subject, request.camera_mode < CameraMode::whole, request.pointed});
    trace_last_act(result, stand);
    if (for_software_renderer_ && pays_to_paint_on_cpu(result.frame))
        result.painted =
            paint_on_cpu(result.frame, background_of(result.frame, {.behind_transparent = window_background}));
    return result;
}

void FrameWorker::paint_without_gl(Result& result, const Stand& stand) {
    const Scene plain = as_paintable_on_cpu(*result.scene);
    result.frame = builder_.frame(plain, stand, state_at(plain, stand, result.shot), result.shot.framing,
                                  {result.request.size, result.request.subject});
    result.painted = paint_on_cpu(result.frame, background_of(result.frame, {.behind_transparent = window_background}));
}

bool FrameWorker::aim_camera(const Request& request, const Stand& stand, const SceneState& state) {
    const auto now = Clock::now();
    const float seconds = std::min(0.25f, std::chrono::duration<float>(now - std::exchange(last_aimed_, now)).count());
    if (request.camera_mode == CameraMode::hold && request.held) framing_ = request.held;
    if (request.camera_mode == CameraMode::hold && framing_) return true;
    if (const auto filmed = film_framing(request, [this] { return superseded(); })) {
        framing_ = filmed;
        return true;
    }
    // The target framing is cached: measuring the stand would dominate a frame in which nothing grows.
    if (const std::tuple wanted(request.scene, stand.step, request.camera_mode); wanted != goal_for_) {
        goal_ = request.camera_mode >= CameraMode::whole
                    ? whole_life_.final_shot(*request.scene, [this] { return superseded(); }).framing
                    : builder_.framing(*scene_for(request), stand, state);
        goal_for_ = wanted;
    }
    const Framing& goal = goal_;
    // Past the end of its life a tree changes slowly, so the camera rests while it roughly fits, and the backdrop is
    // kept.
    const bool may_rest = request.camera_mode == CameraMode::follow && stand.step > last_step(*request.scene);
    if (std::exchange(camera_rests_, true) && may_rest && framing_ && gap_between(*framing_, goal) < 0.09f) return true;
    if (!framing_ || stand.step == 0 || gap_between(*framing_, goal) < (may_rest ? 4e-3f : 1e-3f)) {
        framing_ = goal;
        return true;
    }
    camera_rests_ = false;
    framing_ = blend(*framing_, goal, 1 - std::exp(-5 * seconds));
    // The smoothed camera lags behind fast growth. It may use up the margin, but must not crop the tree.
    const vec2 slack = (goal.high - goal.low) * 0.05f;
    framing_ = unite(*framing_, {goal.size * 0.9f, goal.low + slack, goal.high - slack});
    return false;
}

}  // namespace sapwood
