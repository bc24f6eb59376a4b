#pragma once

#include "growth/obstacles.hpp"
#include "growth/shoots/crown.hpp"
#include "growth/shoots/shade_grid.hpp"
#include "growth/tree.hpp"

namespace sapwood {

// The terms that give wood a hierarchy of limbs, branches and twigs.
struct Branches {
    enum class Buds : std::uint8_t { spiral, two_rows, opposite };

    float reach = 0;  // segments; at 0 shoots never end, and only the last four terms apply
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
};

using Path = std::vector<vec3>;

// The defaults are the classic rule: every later term starts switched off. docs/growth.md describes them all.
struct Shoots {
    float segment_length = 10;
    float tip_width = 1;
    float branch_chance = 0.02f;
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

// The steps over which a shape or roots spread their growth. The scene's own steps will not do: a cut adds to them.
inline int growing_time(const Shoots& shoots) { return shoots.lifespan > 0 ? shoots.lifespan : 140; }

// A tree of the stand, as the others find it at the start of a step.
struct Neighbour {
    vec3 foot{0};
    std::vector<vec4> leaders;  // the tips of its long shoots: place, and reach in units
};

struct Surroundings {
    vec3 sun;  // where shoots are pulled
    const ShadeGrid& shade;
    std::span<const Neighbour> neighbours;  // empty for a tree that stands alone
    std::span<const Obstacle> obstacles;
};

// How many steps a cut keeps the wood around it young.
inline constexpr int healing_steps = 45;

Bud first_shoot(const Shoots& shoots, Key seed);

// One step of the rule: sheds, lengthens the tips, and appends the new segments to `buds`. If there are `chances`, they
// are set to that which each segment had of a side shoot.
void bud_shoots(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds,
                std::vector<float>* chances = nullptr);

// The two turns that the plain rule gave a segment, each taken alone. It must continue a shoot.
struct Steering {
    vec3 before, wandered, toward_sun;  // headings
    float pull;                         // the share of the way to the sun
};
Steering steering_of(const Tree& tree, int segment, const Shoots& shoots, vec3 sun);

// The shade that the tree's twigs cast.
std::vector<Caster> twig_casters(const Tree& tree, const Shoots& shoots);

}  // namespace sapwood
