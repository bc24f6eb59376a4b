#pragma once

#include "view/frame.hpp"

namespace sapwood {

// Builds a stand's geometry, and caches it until an input changes. The result depends only on the arguments, never on
// earlier calls.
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
