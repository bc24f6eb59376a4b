#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "base/colour.hpp"

// The instance records of a plant, laid out as shaders/shared/instances.glsl unpacks them. Each holds two keyframes,
// the start and the end of a growth step, and a frame interpolates between them.
namespace sapwood {

template <class T>
using Keyframes = std::array<T, 2>;

// A point that is fixed to the wood. Whatever shares an anchor moves as one, so joints never open.
struct Anchor {
    Keyframes<vec4> ball{};               // position (xyz) and radius (w)
    std::array<std::uint32_t, 3> sway{};  // amplitudes of the slow, medium and fast wind modes; see pack_sway
    std::uint16_t phase = 0;              // of its swaying, in 65,536ths of a turn
    std::uint16_t grain = 0;              // bark texture coordinate along the limb, in 256ths of a repeat; it wraps
};

// Packs both keyframes as bfloat16: the upper 16 bits of each float.
inline std::uint32_t pack_sway(float before, float after) {
    return (std::bit_cast<std::uint32_t>(before) & 0xffff0000U) | std::bit_cast<std::uint32_t>(after) >> 16;
}

// The cross-section at which two strokes of a limb meet; `tangent` is its normal. With a zero tangent, the stroke ends
// in a round cap. A tangent of length 0.5 keeps the mitre at sharp bends where an opaque stroke would fall back to a
// round cap; see mitre_at.
struct Ring {
    std::array<std::int16_t, 3> tangent{};
    std::uint8_t roll = 0;  // the angle of the bark texture's seam from ring_side, in 256ths of a turn
    std::int8_t taper = 0;  // the sine of the angle at which the limb narrows, in 127ths

    static Ring across(vec3 tangent) {
        const ivec3 whole = tangent * 32767.f;
        return {{static_cast<std::int16_t>(whole.x), static_cast<std::int16_t>(whole.y),
                 static_cast<std::int16_t>(whole.z)}};
    }
    vec3 direction() const { return vec3(tangent[0], tangent[1], tangent[2]) * (1 / 32767.f); }
};

// The shape that is drawn between a stroke's ends. `glaze` is drawn as wood without bark, for pots and the outlines of
// obstacles. The values after it are foliage.
enum class Profile : std::uint8_t { wood, glaze, spike, fruit, broad, lobed, narrow, needles, blossom };

inline bool is_wood(Profile profile) { return profile <= Profile::glaze; }
inline bool is_round(Profile profile) { return profile <= Profile::fruit; }

// A thick line: a length of limb, a spike, a fruit, or one leaf of the styles that draw leaves singly.
struct Stroke {
    Anchor a, b;
    Colour colour_a, colour_b;
    Ring ring_a, ring_b;                     // a leaf or a fruit keeps its LeafRandoms in ring_b
    std::uint8_t light_a = 0, light_b = 0;   // sky visibility; in an outlined style, sun visibility
    Keyframes<std::uint8_t> fade{255, 255};  // falling wood fades
    Profile profile : 4 = Profile::wood;
    std::uint8_t kind : 4 = 0;
    std::uint8_t rank = 0;              // random; level of detail drops the highest ranks first
    std::array<std::int8_t, 2> foot{};  // its tree's x and z in 127ths of the forest's spread, for haze
};
static_assert(sizeof(Stroke) == 128);

// One leaf's random numbers.
struct LeafRandoms {
    std::uint8_t lateness, tint, flowers, flutters, flight, drift_x, drift_z, bearing;
};

// A card with a twig and its leaves, from the spray atlas.
struct Spray {
    Anchor stalk;  // ball.w holds the card's length
    vec3 axis{0};
    Colour colour;
    vec3 side{0};
    std::uint8_t lateness = 0, tint = 0, flowers = 0, variant = 0;
    vec3 outward{0};  // the bent normal, as Openness::outward
    std::uint8_t light = 0, rank = 0, kind = 0, phase = 0;
};

// -1 where its card is mirrored.
inline float handedness_of(const Spray& spray) { return (spray.variant & 2) != 0 ? -1 : 1; }
static_assert(sizeof(Spray) == 96);

}  // namespace sapwood
