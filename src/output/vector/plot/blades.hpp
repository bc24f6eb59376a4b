#pragma once

#include "output/vector/plot/hidden_line_buffer.hpp"
#include "plant/solid/posed_plant.hpp"

namespace sapwood::plot {

inline constexpr float shortest_leaf = 10;  // pen widths

// A leaf, sprig, flower, spike or fruit, turned to face the camera and enlarged so that the pen can draw it.
struct Blade {
    vec3 stalk, axis, side;  // as a SprayLeaf's
    Profile profile;
    int kind;
    vec3 outward;
    float sky;
    Pen pen;
    float tone = 0;  // brightness rank, 0 to 1: the fraction of the visible foliage's area that is darker
};

inline bool is_disc(Profile profile) { return profile == Profile::blossom || profile == Profile::fruit; }
inline vec3 middle_of(const Blade& blade) { return blade.stalk + blade.axis * (is_disc(blade.profile) ? 0 : 0.45f); }

std::vector<Blade> blades_of(const PosedPlant& plant, std::span<const Spray> sprays, const HiddenLineBuffer& buffer,
                             const SceneState& state, const glsl::Animation& animation);

// The 2D outline of each Profile, in the coordinates of LeafShape::outline.
class Outlines {
public:
    explicit Outlines(const SceneState& state);

    // A closed polyline in world space.
    std::vector<vec3> of(const Blade& blade, const HiddenLineBuffer& buffer) const;

private:
    const std::vector<vec2>& edge_of(const Blade& blade, bool large) const;

    std::vector<std::array<std::vector<vec2>, 2>> leaves_;  // of each kind: small and large
    std::vector<vec2> fruit_, petals_, spike_, sprig_;
};

}  // namespace sapwood::plot
