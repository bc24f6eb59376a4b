#pragma once

#include "scene/replay.hpp"
#include "view/geometry_cache.hpp"

namespace sapwood {

// How long dead wood takes to fall.
float fall_steps(const Settings& settings);

// Whether the picture goes on changing when growth has ended.
bool moves_when_grown(const Settings& settings);

// What is needed to draw this moment of a scene, given the stand that Replay grew for it.
Staging staging_of(const Scene& scene, const Stand& stand, const Shot& shot);

// Makes the frames of scenes. It keeps what it has grown and built, so a frame in which nothing grows costs next to
// nothing.
class FrameBuilder {
public:
    // As for Replay.
    explicit FrameBuilder(std::size_t checkpoint_bytes = 0) : replay_(checkpoint_bytes) {}

    // The stand at this age. It is valid until the next call of any of these.
    const Stand& grow(const Scene& scene, double age, const CancelCheck& cancelled = {}) {
        return replay_.seek(scene, step_at(age), cancelled);
    }

    // The finished scene, framed whole. `size` is as for frame_stand.
    Shot final_shot(const Scene& scene, const CancelCheck& cancelled = {}, float size = 0);

    // At the scene's own picture size.
    Frame shoot(const Scene& scene, const Shot& shot, const CancelCheck& cancelled = {});

    // Of the stand that `grow` last gave. Without a `subject`, the framing fills the picture.
    Frame frame(const Scene& scene, const Stand& stand, const Staging& staging, const Framing& framing,
                std::optional<vec2> size = {}, std::optional<Area> subject = {});

private:
    Replay replay_;
    GeometryCache geometry_;
};

// What the user should know about how the stand grew: a budget reached, or wishes unmet. Often empty.
std::string growth_notice(const Scene& scene, const Stand& stand);

}  // namespace sapwood
