#include "view/film/camera_track.hpp"

#include <numeric>

namespace sapwood {

namespace {

Framing shrunk(const Framing& framing, float share) {
    return {share * framing.size, share * framing.low, share * framing.high};
}

}  // namespace

CameraTrack::CameraTrack(const Scene& scene, const Shot& last, FrameBuilder& builder, const CancelCheck& cancelled) {
    constexpr float spare = 0.95f;    // a view has a margin round its framing, which a tree may use
    constexpr float closest = 0.14f;  // from as near as a seed needs, the camera would have to rush back
    const int spans = std::clamp(step_at(last.age), 1, 50);
    const Framing& whole = last.framing;
    std::vector<Framing> present;
    for (int span = 0; span < spans; ++span) {
        const double age = std::ceil(last.age * span / spans);
        const Stand& stand = builder.grow(scene, age, cancelled);
        Framing framing = frame_stand(stand, state_at(scene, stand, {age, last.clock}), scene.settings.camera);
        if (any_lives(scene.settings)) framing = unite(framing, shrunk(whole, closest));
        present.push_back(shrunk(framing, spare));
        if (!needed_.empty()) framing = unite(framing, needed_.back());
        needed_.push_back(
            {std::min(framing.size, whole.size), glm::max(framing.low, whole.low), glm::min(framing.high, whole.high)});
    }
    needed_.push_back(whole);
    if (!any_lives(scene.settings)) return;
    // A living tree may have been larger than it ends, before a cut or in its prime. `at` looks ahead, so the room for
    // that is kept for a while afterwards.
    const int kept = static_cast<int>(std::ceil(foresight() * spans));
    for (int span = 0; span < spans; ++span)
        for (int later = std::max(span - 1, 0); later < std::min(span + kept + 2, spans); ++later)
            needed_[later] = unite(needed_[later], present[span]);
}

double CameraTrack::foresight() const { return std::max(0.14, 1.5 / (static_cast<double>(needed_.size()) - 1)); }

Framing CameraTrack::widest() const { return std::accumulate(needed_.begin(), needed_.end(), needed_.back(), unite); }

// A weighted mean of the framings over a window that looks ahead. They only ever expand, so the mean is smooth and
// still holds the present tree.
Framing CameraTrack::at(double life) const {
    if (life >= 1) return needed_.back();
    constexpr int taps = 48;
    const int spans = static_cast<int>(needed_.size()) - 1;
    Framing mean;
    float weights = 0;
    for (int tap = 0; tap < taps; ++tap) {
        const float share = (static_cast<float>(tap) + 0.5f) / taps, weight = share * (1 - share) * (1 - share);
        const double place = std::min(life + foresight() * share, 1.) * spans;
        const int span = std::min(static_cast<int>(place), spans - 1);
        weights += weight;
        mean = blend(mean, blend(needed_[span], needed_[span + 1], static_cast<float>(place - span)), weight / weights);
    }
    return mean;
}

}  // namespace sapwood
