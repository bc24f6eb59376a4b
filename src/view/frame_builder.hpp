#pragma once

#include "scene/notices.hpp"
#include "scene/replay.hpp"
#include "scene/state.hpp"
#include "view/geometry_cache.hpp"

namespace sapwood {

// Makes the frames of scenes. It keeps what it has grown and built, so a frame in which nothing grows costs next to
// nothing.
class FrameBuilder {
public:
    // As for Replay.
    explicit FrameBuilder(std::size_t checkpoint_bytes = 0) : replay_(checkpoint_bytes) {}

    Replay& replay() { return replay_; }

    // The stand at this age. It is valid until the next call of any of these.
    const Stand& grow(const Scene& scene, double age, const CancelCheck& cancelled = {}) {
        return replay_.seek(scene, step_at(age), cancelled);
    }

    // The finished scene, framed whole. `size` is as for frame_stand.
    Shot final_shot(const Scene& scene, const CancelCheck& cancelled = {}, float size = 0);

    // At the scene's own picture size.
    Frame shoot(const Scene& scene, const Shot& shot, const CancelCheck& cancelled = {});

    // A frame of `stand`, which must be the one that `grow` last returned. Without a `subject`, the framing fills the
    // picture.
    Frame frame(const Scene& scene, const Stand& stand, const SceneState& state, const Framing& framing,
                std::optional<vec2> size = {}, std::optional<Area> subject = {});

private:
    Replay replay_;
    GeometryCache geometry_;
};

}  // namespace sapwood
