#pragma once

#include "view/frame_builder.hpp"

namespace sapwood {

// The framings of a camera through the growth of a tree. Time is a share of that growth, as in Pace.
class CameraTrack {
public:
    enum class Move {
        none,    // holds the tree at every age
        follow,  // starts close, and draws back a little ahead of the tree
        settle,  // starts on the seed, draws back once, and rests
        keep,    // frames the tree as it is at each moment, as the window does
    };

    // The age and the camera at a share of the growth.
    using Moments = std::function<std::pair<double, Camera>(double share)>;

    // The track ends on this shot's framing.
    CameraTrack(const Shot& last, Move move);

    // Grows the scene from its seed. If it is cancelled, the next call goes on from there.
    void measure(Scene scene, const Moments& moments, FrameBuilder& builder, const CancelCheck& cancelled);
    bool is_measured() const { return !needed_.empty(); }

    Framing at(double share) const;

    // The bounds of the tree itself.
    Framing tree_at(double share) const { return between(measured_, share); }

private:
    void plan_to_follow(bool lives);
    void plan_to_settle();
    Framing between(const std::vector<Framing>& samples, double share) const;
    double foresight() const;  // the share that the camera looks ahead

    Shot last_;
    Move move_;
    int spans_;
    float foreground_ = 0;           // as in Camera
    std::vector<Framing> measured_;  // of the tree, at evenly spaced times
    std::vector<Framing> needed_;    // by the camera, likewise
    std::vector<float>
        log_distances_;  // of one that settles, relative to its last: a zoom looks steady in the logarithm
};

}  // namespace sapwood
