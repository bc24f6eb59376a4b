#include "view/film/camera_track.hpp"

#include <numeric>

namespace sapwood {

namespace {

Framing shrunk(const Framing& framing, float share) {
    return {share * framing.size, share * framing.low, share * framing.high};
}

}  // namespace

void CameraTrack::measure(const Scene& scene, FrameBuilder& builder, const CancelCheck& cancelled) {
    constexpr float spare = 0.95f;    // a view has a margin round its framing, which a tree may use
    constexpr float closest = 0.16f;  // from as near as a seed needs, the camera would have to rush back
    if (!needed_.empty()) return;
    while (std::ssize(measured_) < spans_) {
        const double age = std::ceil(last_.age * static_cast<double>(measured_.size()) / spans_);
        const Stand& stand = builder.grow(scene, age, cancelled);
        measured_.push_back(builder.framing(scene, stand, state_at(scene, stand, {age, last_.clock})));
    }
    const Framing& whole = last_.framing;
    for (Framing framing : measured_) {
        if (any_lives(scene.settings)) framing = unite(framing, shrunk(whole, closest));
        if (!needed_.empty()) framing = unite(framing, needed_.back());
        needed_.push_back(
            {std::min(framing.size, whole.size), glm::max(framing.low, whole.low), glm::min(framing.high, whole.high)});
    }
    needed_.push_back(whole);
    if (!any_lives(scene.settings)) return;
    // A living tree may have been larger than it ends, before a cut or in its prime. `at` looks ahead, so the room for
    // that is kept for a while afterwards.
    const int kept = static_cast<int>(std::ceil(foresight() * spans_));
    for (int span = 0; span < spans_; ++span) {
        if (spare * measured_[span].size <= whole.size) continue;
        for (int later = std::max(span - 1, 0); later < std::min(span + kept + 2, spans_); ++later)
            needed_[later] = unite(needed_[later], shrunk(measured_[span], spare));
    }
}

double CameraTrack::foresight() const { return std::max(0.14, 1.5 / spans_); }

Framing CameraTrack::widest() const { return std::accumulate(needed_.begin(), needed_.end(), needed_.back(), unite); }

// A weighted mean of the framings over a window that looks ahead. They only ever expand, so the mean is smooth and
// still holds the present tree.
Framing CameraTrack::at(double life) const {
    if (life >= 1) return needed_.back();
    constexpr int taps = 48;
    Framing mean;
    float weights = 0;
    for (int tap = 0; tap < taps; ++tap) {
        const float share = (static_cast<float>(tap) + 0.5f) / taps, weight = share * (1 - share) * (1 - share);
        const double place = std::min(life + foresight() * share, 1.) * spans_;
        const int span = std::min(static_cast<int>(place), spans_ - 1);
        weights += weight;
        mean = blend(mean, blend(needed_[span], needed_[span + 1], static_cast<float>(place - span)), weight / weights);
    }
    return mean;
}

}  // namespace sapwood
