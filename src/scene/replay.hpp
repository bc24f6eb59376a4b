#pragma once

#include "base/errors.hpp"
#include "scene/scene.hpp"

namespace sapwood {

// The last step at which two scenes have the same stand: -1 if there is none, and the greatest int if they always do.
int last_step_in_common(const Scene& a, const Scene& b);

// Grows a scene to any step, reusing as much of its earlier work as still holds for that scene.
class Replay {
public:
    // Checkpoints, which are copies of the stand of up to `checkpoint_bytes` in all, make seeking backward quick.
    explicit Replay(std::size_t checkpoint_bytes = 0) : checkpoint_bytes_(checkpoint_bytes) {}

    // The stand stops short of `step` where growth ends sooner. It is valid until the next call.
    const Stand& seek(const Scene& scene, int step, const CancelCheck& cancelled = {});

    // Takes over the latest of another replay's work that will shorten a seek to this step.
    void borrow(const Replay& other, const Scene& scene, int step);

    // Adds a cut of a branch to the scene that was last sought, at the step that it has reached. A later seek need not
    // go back for it.
    const Stand& cut_now(Scene& scene, Key branch);

    // Changes whenever the stand does.
    std::uint64_t revision() const { return revision_; }

private:
    void rewind(int valid_until, int step);
    void keep_checkpoint();

    Scene scene_;
    std::optional<Stand> stand_;
    std::vector<Stand> checkpoints_;  // by step
    std::uint64_t revision_ = 0;
    std::size_t checkpoint_bytes_;
    int checkpoint_gap_ = 0;  // steps
};

}  // namespace sapwood
