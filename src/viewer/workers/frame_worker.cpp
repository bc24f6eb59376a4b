#include "viewer/workers/frame_worker.hpp"

#include <utility>

#include "shape/overdraw.hpp"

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
    : for_software_renderer_(for_software_renderer), ready_(std::move(ready)), thread_([this] { work(); }) {}

FrameWorker::~FrameWorker() {
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    ordered_.notify_one();
    thread_.join();
}

void FrameWorker::submit(const Order& order) {
    const std::lock_guard lock(mutex_);
    waiting_ = order;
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
        const Order order = *std::exchange(waiting_, std::nullopt);
        started_ = Clock::now();
        lock.unlock();
        std::optional<Result> frame;
        try {
            frame = make(order);
        } catch (const Cancelled&) {  // a newer order is waiting
        } catch (const std::exception& error) {
            replay_ = whole_life_ = Replay();
            frame = {.order = order, .message = fmt::format("cannot grow this scene: {}", error.what())};
        }
        lock.lock();
        started_.reset();
        if (frame) finished_ = std::move(frame);
        ready_();
    }
}

bool FrameWorker::superseded() const {
    const bool slow = seconds_working() > patience;
    const std::lock_guard lock(mutex_);
    return closing_ || (slow && waiting_);
}

FrameWorker::Result FrameWorker::make(const Order& order) {
    const Scene& scene = *order.scene;
    const Stand& stand = replay_.seek(scene, step_at(order.age), [this] { return superseded(); });
    Staging staging = staging_of(scene, stand, order.age, order.clock);
    staging.highlight = order.highlight;
    const bool settled = aim_camera(order, stand, staging);
    const View view = make_view(staging.camera, *framing_, order.clock, order.size, order.subject);
    Picture picture = compose(stand, staging, view);
    if (for_software_renderer_ && picture.detail == Detail::adaptive) picture.sifted = sift(picture);
    return {.order = order,
            .picture = std::move(picture),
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
    const Framing goal = order.aim == Aim::whole
                             ? final_shot(whole_life_, *order.scene, [this] { return superseded(); }).framing
                             : frame_stand(stand, staging);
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
