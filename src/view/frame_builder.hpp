#pragma once

#include "scene/notices.hpp"
#include "scene/replay.hpp"
#include "scene/state.hpp"
#include "view/geometry_cache.hpp"

namespace sapwood {

// How a frame in the window differs from one in a file.
struct Presentation {
    std::optional<vec2> size;     // instead of the scene's
    std::optional<Area> subject;  // without one, the framing fills the picture
    bool avoids_legend = false;   // the tree moves out from under Explain's text
    Key pointed = 0;              // the segment that Explain tells of; 0 leaves it to choose
};

// Makes the frames of scenes. It keeps what it has grown and built, so a frame in which nothing grows costs next to
// nothing.
class FrameBuilder {
public:
    // As for Replay.
    explicit FrameBuilder(std::size_t checkpoint_bytes = 0)
        : replay_(checkpoint_bytes), checkpoint_bytes_(checkpoint_bytes) {}

    Replay& replay() { return replay_; }

    // The stand at this age. It is valid until the next call of any of these.
    const Stand& grow(const Scene& scene, double age, const CancelCheck& cancelled = {});

    // The finished scene, framed whole. `size` is as for frame_stand.
    Shot final_shot(const Scene& scene, const CancelCheck& cancelled = {}, float size = 0);

    // At the scene's own picture size.
    Frame shoot(const Scene& scene, const Shot& shot, const CancelCheck& cancelled = {});

    // In these two, `stand` must be the one that `grow` last returned. The framing holds both trees of a comparison.
    Framing framing(const Scene& scene, const Stand& stand, const SceneState& state, float size = 0);
    Frame frame(const Scene& scene, const Stand& stand, const SceneState& state, const Framing& framing,
                const Presentation& presentation = {});

private:
    // The first tree of a comparison, at the moment of the second.
    struct First {
        Scene scene;
        const Stand& stand;
        SceneState state;
    };

    First first_of(const Scene& scene, const Stand& second, const SceneState& state);
    Frame pane(const Scene& scene, const Stand& stand, const SceneState& state, const Framing& framing,
               const Presentation& presentation, std::string_view label = {});

    Replay replay_;
    std::size_t checkpoint_bytes_;
    GeometryCache geometry_;
    std::vector<FrameBuilder> first_;  // one, for the first tree of a comparison
};

}  // namespace sapwood
