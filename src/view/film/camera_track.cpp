#include "view/film/camera_track.hpp"

namespace sapwood {

CameraTrack::CameraTrack(const Scene& scene, const Shot& last, FrameBuilder& builder, const CancelCheck& cancelled) {
    const int spans = std::clamp(step_at(last.age), 1, 50);
    const Framing& whole = last.framing;
    for (int span = 0; span < spans; ++span) {
        const double age = std::ceil(last.age * span / spans);
        const Stand& stand = builder.grow(scene, age, cancelled);
        Framing framing = frame_stand(stand, state_at(scene, stand, {age, last.clock}), scene.settings.camera);
        if (!needed_.empty()) framing = unite(framing, needed_.back());
        needed_.push_back(
            {std::min(framing.size, whole.size), glm::max(framing.low, whole.low), glm::min(framing.high, whole.high)});
    }
    needed_.push_back(whole);
}

// A weighted mean of the framings over a window that looks ahead. They only ever expand, so the mean is smooth and
// still holds the present tree.
Framing CameraTrack::at(double life) const {
    if (life >= 1) return needed_.back();
    constexpr int taps = 48;
    const int spans = static_cast<int>(needed_.size()) - 1;
    const double foresight = std::max(0.14, 1.5 / spans);
    Framing mean;
    float weights = 0;
    for (int tap = 0; tap < taps; ++tap) {
        const float share = (static_cast<float>(tap) + 0.5f) / taps, weight = share * (1 - share) * (1 - share);
        const double place = std::min(life + foresight * share, 1.) * spans;
        const int span = std::min(static_cast<int>(place), spans - 1);
        weights += weight;
        mean = blend(mean, blend(needed_[span], needed_[span + 1], static_cast<float>(place - span)), weight / weights);
    }
    return mean;
}

}  // namespace sapwood
