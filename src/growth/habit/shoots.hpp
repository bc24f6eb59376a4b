#pragma once

#include "base/asset.hpp"

namespace sapwood {

// The terms that give wood a hierarchy of limbs, branches and twigs.
struct Branches {
    enum class Buds : std::uint8_t { spiral, two_rows, opposite };

    float reach = 0;  // the trunk's length budget, in segments; at 0 shoots never end, and only the last four apply
    float twig = 2;   // segments
    Buds buds = Buds::spiral;
    float kink = 0;
    float pads = 0, weep = 0;  // segments
    float steady = 0;
    float shyness = 0;
    float flat_top = 0;

    float rise = 0;
    float outward = 0;
    float sag = 0;
    float pruning = 0;

    bool are_guided() const { return reach > 0 || rise > 0 || outward > 0; }
};

// An envelope at which shoots slow to a stop. It stands in for the limits on a real crown, such as water transport.
struct Crown {
    float height = 0;  // segments; 0 for no outline
    float width = 60;  // segments
    float waist = 0.35f;
    float point = 0;
    float lumps = 0.25f;
};

// A word or a silhouette for the crown to fill. Lengths are in units; a size or lift of 0 is chosen automatically.
struct CrownShape {
    Asset text, image;  // at most one of them is set
    Asset font;
    float size = 0;   // its longer side
    float lift = 0;   // of its lower edge
    float shift = 0;  // of its middle, to the right
    float turn = 0;   // degrees; it faces a camera with this yaw
    float depth = 1;  // 0 is flat, and 1 as deep as each part is wide

    const Asset& chosen() const { return image.bitmap() ? image : text; }
    bool any() const { return chosen().bitmap() != nullptr; }
};

using Path = std::vector<vec3>;

// The parameters of every rule but forks. The defaults give the classic rule, with all other terms off.
// docs/shoots-rule.md describes those terms.
struct Shoots {
    float segment_length = 10;
    float tip_width = 1;
    float branch_chance = 0.02f;
    float branch_falloff = 1;
    float wander = 10;  // degrees
    float sun_pull = 0.02f;
    bool flat = true;
    float pipe_exponent = 2;
    float twig_taper = 0;  // segments
    int lifespan = 0;      // steps

    float branch_angle = 0;  // degrees
    float side_pace = 1;
    float level = 0;
    float droop = 0;
    int droop_order = 2;
    float lean = 0;

    float shade = 0;
    float vigour = 0;
    float dominance = 0.5f;
    float seek = 0;
    float shedding = 0;

    struct Trunk {
        int clear = 0;  // segments
        float wander = 1;
        float upright = 0;
        float curl = 0;   // degrees
        int fork_at = 0;  // segments
        int limbs = 3;
        int whorl = 0;
        int whorl_gap = 4;  // segments
        float limb_reach = 1;
        float limb_angle = 70;  // degrees
        float cone = 1;
        Path path;
    } trunk;

    Branches branches;
    Crown crown;
    CrownShape shape;
};

// The number of steps allowed for filling a shape or growing roots: the lifespan, or else the default of `steps`. The
// scene's own `steps` will not do, because a cut raises it and that must not change earlier growth.
inline int growing_time(const Shoots& shoots) { return shoots.lifespan > 0 ? shoots.lifespan : 140; }

// The steps that a tree takes to fill the gap of a cut, and to grow into a new shape.
inline constexpr int healing_steps = 45, reshaping_steps = 70;

// Its estimated final height, in units.
inline float stature_of(const Shoots& shoots) {
    constexpr float height_per_reach = 0.85f;  // a trunk's bends use up the rest
    constexpr float usual_height = 70;         // segments, for a tree that nothing bounds
    const float reach = shoots.branches.reach;
    return shoots.segment_length * (shoots.crown.height > 0 ? shoots.crown.height
                                    : reach > 0             ? height_per_reach * reach
                                                            : usual_height);
}

// The height, in segments, below which limbs neither dip nor sag any further: a little over half of the clear trunk.
inline float ground_clearance(const Shoots& shoots) { return 2 + 0.6f * static_cast<float>(shoots.trunk.clear); }

// Whether every term beyond the classic rule is off. Terms that act only through one of these, as trunk.curl does
// through trunk.upright, need no test.
inline bool is_classic(const Shoots& shoots) {
    const Shoots::Trunk& trunk = shoots.trunk;
    const Branches& branches = shoots.branches;
    const bool plain_shoots = shoots.flat && shoots.lifespan == 0 && shoots.branch_angle == 0 &&
                              shoots.side_pace == 1 && shoots.level == 0 && shoots.droop == 0 && shoots.lean == 0;
    const bool ignores_light = shoots.shade == 0 && shoots.vigour == 0 && shoots.seek == 0 && shoots.shedding == 0;
    const bool plain_trunk = trunk.clear == 0 && trunk.wander == 1 && trunk.upright == 0 && trunk.fork_at == 0 &&
                             trunk.whorl == 0 && trunk.path.empty();
    const bool plain_branches = !branches.are_guided() && branches.sag == 0 && branches.pruning == 0;
    return plain_shoots && ignores_light && plain_trunk && plain_branches && shoots.crown.height == 0 &&
           !shoots.shape.any();
}

}  // namespace sapwood
