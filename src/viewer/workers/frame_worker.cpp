#include "viewer/workers/frame_worker.hpp"

#include <utility>

#include "base/thread_pool.hpp"
#include "render/renderer.hpp"
#include "render/software_strokes.hpp"

namespace sapwood {
namespace {

// Quicker work is allowed to finish; otherwise a slider in motion would cancel every picture.
constexpr double patience = 0.2;  // seconds

bool close_together(const Framing& a, const Framing& b) {
    const float gap = glm::distance(a.low, b.low) + glm::distance(a.high, b.high) + std::abs(a.size - b.size);
    return gap < 1e-3f * b.size;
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
    ordered_.notify_one();
    if (thread_.joinable()) thread_.join();
}

void FrameWorker::submit(const Order& order) {
    std::unique_lock lock(mutex_);
    waiting_ = order;
    if (!threads_allowed()) return fill_order(lock);
    ordered_.notify_one();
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
        ordered_.wait(lock, [&] { return waiting_ || closing_; });
        if (closing_) return;
        fill_order(lock);
    }
}

void FrameWorker::fill_order(std::unique_lock<std::mutex>& lock) {
    const Order order = *std::exchange(waiting_, std::nullopt);
    started_ = Clock::now();
    lock.unlock();
    std::optional<Result> result;
    try {
        result = make(order);
    } catch (const Cancelled&) {  // a newer order is waiting
    } catch (const std::exception& error) {
        builder_ = whole_life_ = FrameBuilder();
        result = {.order = order, .message = fmt::format("cannot grow this scene: {}", error.what())};
    }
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

FrameWorker::Result FrameWorker::make(const Order& order) {
    const Scene& scene = *order.scene;
    const Stand& stand = builder_.grow(scene, order.age, [this] { return superseded(); });
    Staging staging = staging_of(scene, stand, order.age, order.clock);
    staging.highlight = order.highlight;
    const bool settled = aim_camera(order, stand, staging);
    Frame frame = builder_.frame(scene.settings, stand, staging, *framing_, order.size, order.subject);
    std::optional<Image> painted;
    if (for_software_renderer_ && pays_to_paint_on_cpu(frame))
        painted = paint_on_cpu(frame, background_of(frame, {.behind_transparent = window_background}));
    return {.order = order,
            .frame = std::move(frame),
            .painted = std::move(painted),
            .framing = *framing_,
            .settled = settled,
            .step = stand.step,
            .segments = living_segments(stand),
            .trees = static_cast<int>(stand.plants.size()),
            .full = stand.full,
            .missed_cuts = stand.missed_cuts,
            .message = growth_notice(scene, stand)};
}

bool FrameWorker::aim_camera(const Order& order, const Stand& stand, const Staging& staging) {
    const auto now = Clock::now();
    const float seconds = std::min(0.25f, std::chrono::duration<float>(now - std::exchange(last_aimed_, now)).count());
    if (order.aim == Aim::hold && order.held) framing_ = order.held;
    if (order.aim == Aim::hold && framing_) return true;
    // Measuring the stand takes far longer than all else in a frame in which nothing grows.
    if (const std::tuple wanted(order.scene, stand.step, order.aim); wanted != goal_for_) {
        goal_ = order.aim == Aim::whole ? whole_life_.final_shot(*order.scene, [this] { return superseded(); }).framing
                                        : frame_stand(stand, staging, order.scene->settings.camera);
        goal_for_ = wanted;
    }
    const Framing& goal = goal_;
    if (!framing_ || stand.step == 0 || close_together(*framing_, goal)) {
        framing_ = goal;
        return true;
    }
    framing_ = blend(*framing_, goal, 1 - std::exp(-5 * seconds));
    // Easing lags behind fast growth; it may use up the margin, but must not lose the tree.
    const vec2 slack = (goal.high - goal.low) * 0.05f;
    framing_ = unite(*framing_, {goal.size * 0.9f, goal.low + slack, goal.high - slack});
    return false;
}

}  // namespace sapwood
