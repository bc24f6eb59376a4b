#pragma once

#include "view/frame_builder.hpp"

namespace sapwood {

// The framings of a camera that starts close on the seedling and draws back as it grows.
class CameraTrack {
public:
    // The track ends on this shot's framing.
    explicit CameraTrack(const Shot& last) : last_(last), spans_(std::clamp(step_at(last.age), 1, 50)) {}

    // Grows the scene from its seed. If it is cancelled, the next call goes on from there.
    void measure(const Scene& scene, FrameBuilder& builder, const CancelCheck& cancelled);

    // `life` runs from 0 to 1.
    Framing at(double life) const;

    // It holds the tree at every age.
    Framing widest() const;

private:
    double foresight() const;  // the share of the life that the camera looks ahead

    Shot last_;
    int spans_;
    std::vector<Framing> measured_;  // of the tree, at evenly spaced ages
    std::vector<Framing> needed_;    // by the camera, at those and at the end
};

}  // namespace sapwood
