#include "view/film/camera_track.hpp"

#include <numeric>

namespace sapwood {

namespace {

constexpr float spare = 0.95f;  // a view has a margin round its framing, which a tree may use

Framing shrunk(const Framing& framing, float share) {
    return {share * framing.size, share * framing.low, share * framing.high};
}

// The least share of `whole`, shrunk toward the foot of the tree, that holds `part`, apart from the ground before it.
float share_to_hold(const Framing& part, const Framing& whole) {
    const vec4 needed(-part.low.x, -part.low.y - 0.25f * part.extent().y, part.high);
    const vec4 shares = spare * needed / glm::max(vec4(-whole.low, whole.high), 0.2f * whole.size);
    return std::clamp(std::max({shares.x, shares.y, shares.z, shares.w}), 1e-4f, 1.f);
}

// A weighted mean of sample(share) over a window, which leans toward its start.
template <class Sample, class Blend>
auto mean_over(double start, double length, Sample sample, Blend blend) {
    constexpr int taps = 48;
    decltype(sample(start)) mean{};
    float weights = 0;
    for (int tap = 0; tap < taps; ++tap) {
        const float share = (static_cast<float>(tap) + 0.5f) / taps, weight = share * (1 - share) * (1 - share);
        weights += weight;
        mean = blend(mean, sample(start + length * share), weight / weights);
    }
    return mean;
}

}  // namespace

CameraTrack::CameraTrack(const Shot& last, Move move)
    : last_(last), move_(move), spans_(std::clamp(step_at(last.age), move == Move::settle ? 25 : 1, 50)) {}

void CameraTrack::measure(Scene scene, const Moments& moments, FrameBuilder& builder, const CancelCheck& cancelled) {
    foreground_ = scene.settings.camera.foreground;
    while (std::ssize(measured_) < spans_) {
        const auto [age, camera] = moments(static_cast<double>(measured_.size()) / spans_);
        scene.settings.camera = camera;
        const auto framing_at = [&](int step) {
            const Stand& stand = builder.grow(scene, step, cancelled);
            return builder.framing(scene, stand, state_at(scene, stand, {1. * step, last_.clock}));
        };
        // A seedling's step may last a second, and double its size.
        const int step = step_at(age);
        const bool is_seedling = move_ == Move::settle && step > 1 && step < 8;
        const Framing before = is_seedling ? framing_at(step - 1) : Framing(), after = framing_at(step);
        measured_.push_back(is_seedling ? blend(before, after, static_cast<float>(age - step + 1)) : after);
    }
    measured_.push_back(last_.framing);
    if (move_ == Move::keep)
        needed_ = measured_;
    else
        plan_to_follow(any_lives(scene.settings));
    if (move_ == Move::follow || move_ == Move::keep) return;
    needed_ = {std::accumulate(needed_.begin(), needed_.end(), needed_.back(), unite)};
    if (move_ == Move::settle) plan_to_settle();
}

void CameraTrack::plan_to_follow(bool lives) {
    constexpr float closest = 0.16f;  // from as near as a seed needs, the camera would have to rush back
    const Framing& whole = last_.framing;
    for (Framing framing : measured_) {
        if (lives) framing = unite(framing, shrunk(whole, closest));
        if (!needed_.empty()) framing = unite(framing, needed_.back());
        needed_.push_back(
            {std::min(framing.size, whole.size), glm::max(framing.low, whole.low), glm::min(framing.high, whole.high)});
    }
    if (!lives) return;
    // A living tree may have been larger than it ends, before a cut or in its prime. `at` looks ahead, so the room for
    // that is kept for a while afterwards.
    const int kept = static_cast<int>(std::ceil(foresight() * spans_));
    for (int span = 0; span < spans_; ++span) {
        if (spare * measured_[span].size <= whole.size) continue;
        for (int later = std::max(span - 1, 0); later < std::min(span + kept + 2, spans_); ++later)
            needed_[later] = unite(needed_[later], shrunk(measured_[span], spare));
    }
}

// The camera draws straight back from the foot of the tree, so the horizon and the sky stay where they are. It keeps
// close to a seedling, gets ahead of a sapling so as to rest once that has two thirds of its size, and does not wait
// for a slow one.
void CameraTrack::plan_to_settle() {
    float most = 0;
    for (int span = 0; span <= spans_; ++span) {
        const float share = share_to_hold(measured_[std::max(span, 1)], needed_[0]);
        const float late = smoothstep(0.45f, 0.75f, static_cast<float>(span) / static_cast<float>(spans_));
        most = std::max(most, saturate(share * (1 + 0.5f * smoothstep(0.3f, 0.66f, share) + 1.5f * late)));
        log_distances_.push_back(span == spans_ ? 0 : std::log(most));
    }
}

double CameraTrack::foresight() const { return std::max(move_ == Move::settle ? 0.08 : 0.14, 1.5 / spans_); }

Framing CameraTrack::between(const std::vector<Framing>& samples, double share) const {
    const double place = std::clamp(share, 0., 1.) * spans_;
    const int span = std::min(static_cast<int>(place), spans_ - 1);
    return blend(samples[span], samples[span + 1], static_cast<float>(place - span));
}

// Framings that only ever expand are averaged over a window that looks ahead, so the mean is smooth and still holds the
// present tree.
Framing CameraTrack::at(double share) const {
    if (share >= 1 || move_ == Move::none) return needed_.back();
    const auto needed = [&](double then) { return between(needed_, then); };
    if (move_ == Move::follow) return mean_over(share, foresight(), needed, blend);
    if (move_ == Move::keep) {
        const double length = std::min(foresight(), 1.5 * (1 - share));
        return mean_over(share - 0.35 * length, length, needed, blend);
    }
    const auto log_distance = [&](double then) {
        const double place = std::min(then, 1.) * spans_;
        const int span = std::min(static_cast<int>(place), spans_ - 1);
        return std::lerp(log_distances_[span], log_distances_[span + 1], static_cast<float>(place - span));
    };
    const float mean =
        mean_over(share, foresight(), log_distance, [](float a, float b, float t) { return std::lerp(a, b, t); });
    if (mean > -1e-3f) return needed_[0];
    // A deep foreground, such as a pond, is left out while the camera is close.
    Framing framing = shrunk(needed_[0], std::exp(mean));
    const float ground = std::min(std::max(foreground_ - 0.15f, 0.f) * framing.high.y, -0.8f * framing.low.y);
    framing.low.y += ground * smoothstep(0, -2, mean);
    return framing;
}

}  // namespace sapwood
