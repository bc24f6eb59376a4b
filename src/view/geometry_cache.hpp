#pragma once

#include "view/frame.hpp"

namespace sapwood {

// Builds a stand's geometry, and keeps it for as long as it would come out the same. What it gives depends only on what
// it is asked for, never on what it was asked before.
class GeometryCache {
public:
    // `revision` changes whenever the stand does. On a turntable, detail is chosen to suit the whole turn.
    std::shared_ptr<const StandGeometry> get(const Stand& stand, std::uint64_t revision, const SceneState& state,
                                             const View& view, bool turning);

private:
    std::optional<std::uint64_t> revision_;
    std::vector<Box> extents_;  // of each plant's wood
    SceneState state_;
    std::vector<Resolution> resolutions_;
    vec3 sorted_toward_{0};
    std::shared_ptr<const StandGeometry> geometry_;
};

}  // namespace sapwood
