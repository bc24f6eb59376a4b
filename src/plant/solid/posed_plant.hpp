#pragma once

#include "plant/animation.hpp"
#include "plant/foliage/spray_atlas.hpp"
#include "plant/geometry.hpp"

// A plant at one moment, as whole limbs and posed parts. Models and plots are made from this.
namespace sapwood {

// A point that a part hangs on. As the part grows or sways, it moves with this and scales with its size.
struct Pivot {
    vec3 place{0};
    float size = 0;
    vec3 sway{0};     // as in Anchor
    float phase = 0;  // turns
    Key id = 0;       // the same at every age
    Key segment = 0;  // that bears it
    vec3 colour{0};   // linear
    float sky = 1;    // the share of it that is seen
};

// A place along a limb. Its size is the radius.
struct LimbNode : Pivot {
    float grain = 0;  // repeats of the bark's pattern so far
};

struct Limb {
    std::vector<LimbNode> nodes;  // at least two
    vec3 start{0};                // the direction in which it sets out
    bool glazed = false;          // a tier of a pot
    bool grounded = false;        // it does not start inside other wood
    float weight = 0;             // the side of a square as large as it looks; never more than its parent's
};

// A spray in one guise. Its size is the card's length.
struct Card : Pivot {
    vec3 axis{0}, side{0};  // a mirrored card has its side reversed
    vec3 outward{0};
    vec3 spread{0};  // from the colour of its middling leaves to that of its last
    int layer = 0;   // of the atlas
};

// Its size is its length.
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

// The same tree in its own colours, with no light painted on and nothing lying on the ground.
SceneState as_solid(SceneState state);

// `geometry` was built for a mesh. `salt` keeps the keys of different plants apart.
PosedPlant pose_plant(const PlantGeometry& geometry, const Plant& plant, const Wood& wood,
                      const glsl::Animation& animation, Key salt = 0);

// So each comes after its parent.
std::vector<const Limb*> weightiest_first(const PosedPlant& posed_plant);

inline Key segment_id(const Tree& tree, int i, Key salt) { return derive(tree.key[i], salt); }

}  // namespace sapwood
