#pragma once

#include "plant/animation.hpp"
#include "plant/foliage/spray_atlas.hpp"
#include "plant/geometry.hpp"

// A plant at one moment, as whole limbs and posed parts. Models and plots are made from this.
namespace sapwood {

// The attachment point of a part. In an animation, the part's vertices translate with `place` and scale with `size`.
struct Pivot {
    vec3 place{0};
    float size = 0;
    vec3 sway{0};     // as in Anchor
    float phase = 0;  // turns
    Key id = 0;       // the same at every age
    Key segment = 0;  // the segment_id of the segment that bears it
    vec3 colour{0};   // linear
    float sky = 1;    // sky visibility, from 0 to 1
    int plant = 0;    // its salt
    int bearer = 0;   // the index of that segment in its tree
};

// A point on a limb's axis. `size` is the radius.
struct LimbNode : Pivot {
    float grain = 0;  // the bark texture coordinate along the limb, in repeats
};

struct Limb {
    std::vector<LimbNode> nodes;  // at least two
    vec3 start{0};                // the tangent at its first node
    bool glazed = false;          // a tier of a pot
    bool grounded = false;        // it does not start inside other wood
    float weight = 0;             // importance: sqrt(its area seen from the side), or its children's if greater
};

// A spray in leaf, in flower or bare, according to `layer`. `size` is the card's length.
struct Card : Pivot {
    vec3 axis{0}, side{0};  // a mirrored card has its side reversed
    vec3 outward{0};
    vec3 spread{0};  // the colour of its latest leaf minus the mean colour
    int layer = 0;   // of the atlas

    // The direction in which it is seen from outside the crown, and whether that is the back of its texture.
    vec3 open() const { return outward + 0.3f * up; }
    bool is_turned() const { return glm::dot(unit_or(glm::cross(side, axis), up), open()) < 0; }
    vec3 facing() const { return unit_or(glm::cross(side, axis), up) * (is_turned() ? -1.f : 1.f); }
};

// `size` is its length.
struct Spike : Pivot {
    vec3 direction{0};
    float radius = 0;
};

struct PosedPlant {
    int kind = 0;
    float bark_repeat = 1, soil = 0;
    std::vector<Limb> limbs;
    std::vector<Card> cards;
    std::vector<Spike> spikes;
    std::vector<Pivot> fruit;  // whose size is the radius
};

// The state from which to build a model: the tree in its own colours, with no baked lighting and nothing lying on the
// ground.
SceneState as_solid(SceneState state);

// `geometry` must have been built with Resolution::for_mesh. `salt` keeps the ids of different plants apart.
PosedPlant pose_plant(const PlantGeometry& geometry, const Plant& plant, const Wood& wood,
                      const glsl::Animation& animation, Key salt = 0);

// The limbs by decreasing weight, an order in which each comes after its parent.
std::vector<const Limb*> by_importance(const PosedPlant& posed_plant);

inline Key segment_id(const Tree& tree, int i, Key salt) { return derive(tree.key[i], salt); }

}  // namespace sapwood
