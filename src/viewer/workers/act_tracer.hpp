#pragma once

#include "scene/replay.hpp"
#include "view/frame.hpp"
#include "viewer/last_act.hpp"

namespace sapwood {

// Shows what an act did: it tints the wood that has grown since, and traces a ghost of the tree that would have grown
// without it. Where an edit has had no time to act, it traces the wood that is about to grow.
class ActTracer {
public:
    struct Request {
        std::optional<LastAct> act;
        bool ghost = false, paused = false;

        bool operator==(const Request&) const = default;
    };

    enum class Shown { nothing, new_wood, coming_wood };

    // Grows the second tree that `trace` will need. `main` has grown the scene to this step.
    void grow(const Request& request, const Scene& scene, int step, const Replay& main, const CancelCheck& cancelled);

    Shown trace(const Request& request, const std::shared_ptr<const Scene>& scene, const Stand& stand, Frame& frame);

private:
    struct Second {
        Scene scene;
        int step;
        bool is_ghost;
    };
    static std::optional<Second> second_tree(const Request& request, const Scene& scene, int step);

    Replay replay_{std::size_t{64} << 20};
    std::tuple<Request, std::shared_ptr<const Scene>, int, float> traced_for_;  // the step, and the scale
    std::shared_ptr<const std::vector<Stroke>> ghost_, new_wood_;
    Shown shown_ = Shown::nothing;
};

// A scene that goes on, made long enough to reach this step. Its end moves seldom, since that regrows some trees.
Scene long_enough(const Scene& scene, int step);

}  // namespace sapwood
