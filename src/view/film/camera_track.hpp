#pragma once

#include "view/frame_builder.hpp"

namespace sapwood {

// The framings of a camera that starts close on the seedling and draws back as it grows.
class CameraTrack {
public:
    // Grows the scene from its seed to `last`, whose framing the track ends on.
    CameraTrack(const Scene& scene, const Shot& last, FrameBuilder& builder, const CancelCheck& cancelled);

    // `life` runs from 0 to 1.
    Framing at(double life) const;

    // It holds the tree at every age.
    Framing widest() const;

private:
    double foresight() const;  // the share of the life that the camera looks ahead

    std::vector<Framing> needed_;  // the framing needed at evenly spaced ages
};

}  // namespace sapwood
