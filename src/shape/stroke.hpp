#pragma once

#include <array>
#include <vector>

#include "base/random.hpp"
#include "shape/colour.hpp"

namespace sapwood {

// The outline drawn between a stroke's ends.
enum class Profile : std::uint8_t { round, broad, lobed, narrow, needles, blossom };

// A leaf is a pointed oval, reshaped by these.
struct LeafOutline {
    float is_leaf = 0, roundness = 0, toward_stalk = 0, lobes = 0;
};

// By Profile.
inline constexpr std::array<LeafOutline, 6> leaf_outlines{
    {{}, {1, 0.55f, 0.25f, 0}, {1, 0.9f, -0.2f, 0.42f}, {1, 0.1f, 0.2f, 0}, {}, {}}};

inline bool is_leaf(Profile profile) { return leaf_outlines[static_cast<int>(profile)].is_leaf > 0; }

// The share of its outline that a spray of needles is counted on to cover.
inline constexpr float needle_cover = 0.6f;

// A leaf's outline as a polygon, x along its axis from 0 to 1 and y in radii; a blossom's is in radii both ways.
std::vector<vec2> silhouette(Profile profile, bool fine);

enum class Part : std::uint8_t { wood, foliage, scenery };

// One visible piece of a plant, in the world.
struct Stroke {
    struct End {
        vec3 at{0};
        float radius = 0;
        Colour colour;
        float sun = 0;    // how much direct light reaches it, 0 to 1
        float grain = 0;  // distance along the bark's pattern
    };

    End a, b;
    Profile profile = Profile::round;
    Part part = Part::wood;
    bool square_start = false, square_end = false;  // no round cap there
    float bark = 0;                                 // the depth of its furrows, 0 to 1
    float depth = 0;    // for sorting; measured without wind, so that the order holds steady
    int previous = -1;  // the stroke of the same limb that ends where this one starts
    Key key = 0;        // the segment that a click on it would cut; 0 for none
};

// A stroke on the screen, in pixels from the top left. This is the instance that shaders/stroke.vert reads.
struct Mark {
    // The line along which a mark ends, from its axis to its edge in radii. Two marks of a limb share one, so they
    // meet with neither gap nor overlap. Zero stands for a round cap.
    struct Mitre {
        static constexpr float unit = 8192;
        std::int16_t x = 0, y = 0;

        bool round() const { return x == 0 && y == 0; }
    };
    static constexpr float grain_unit = 64;

    vec2 a{0}, b{0};
    float radius_a = 0, radius_b = 0;
    Mitre mitre_a, mitre_b;
    Colour colour_a, colour_b;
    Profile profile = Profile::round;
    Part part = Part::wood;
    std::uint8_t sun_a = 0, sun_b = 0;
    std::uint16_t grain = 0;  // at a; it wraps
    std::uint8_t grain_gained = 0, bark = 0;
};
static_assert(sizeof(Mark) == 48);

}  // namespace sapwood
