#pragma once

#include <memory>

#include "scene/scene.hpp"

namespace sapwood {

// The user's latest edit, cut or tie, whose effects the window points out.
struct LastAct {
    std::shared_ptr<const Scene> before;
    int last_in_common = 0;  // the last step at which the tree is as it would have been
    int step = 0;            // wood that is born after this has grown since

    bool operator==(const LastAct&) const = default;
};

// The steps for which new wood is tinted: a few seconds of play.
inline int steps_tinted(const Settings& settings) { return std::max(static_cast<int>(4 * settings.speed), 4); }

// The steps that a paused tree looks ahead.
inline int steps_foreseen(const Settings& settings) { return steps_tinted(settings) / 2; }

}  // namespace sapwood
