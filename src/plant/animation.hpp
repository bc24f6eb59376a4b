#pragma once

#include <span>

#include <glm/trigonometric.hpp>

#include "growth/stand.hpp"
#include "plant/instances.hpp"
#include "plant/scene_state.hpp"

// The files in shaders/shared are both GLSL and C++. So SVG, glTF and picking see a plant move and turn exactly as the
// GPU draws it, and each formula is written once.
#define READS_UNIFORMS const
#define PURE static

namespace sapwood::glsl {

using glm::abs, glm::atan, glm::clamp, glm::cos, glm::cross, glm::dot, glm::floor, glm::fract, glm::length, glm::max,
    glm::min, glm::mix, glm::normalize, glm::sin, glm::sqrt, glm::uintBitsToFloat;
using uint = std::uint32_t;

// Laid out as the std140 struct and block of the same names.
struct alignas(16) KindUniforms {
#include "shared/kind_uniforms.glsl"
};
struct AnimationUniforms {
#include "shared/animation_uniforms.glsl"
};

// Growth between steps, wind and season, at one moment.
struct Animation : AnimationUniforms {
    static constexpr bool LEAVES = true;  // LEAVES and WIND are #options in the shaders
    bool WIND = false;

#include "shared/instances.glsl"
#include "shared/season.glsl"
#include "shared/trunk_shape.glsl"
#include "shared/wind.glsl"
// These depend on the files above.
#include "shared/leaf.glsl"
#include "shared/pose.glsl"
};

}  // namespace sapwood::glsl

namespace sapwood {

// The lengths that the shaders need for one kind of tree: bark_repeat and soil_height of the first plant of that kind,
// divided by its scale.
struct KindScale {
    float bark_repeat = 1, soil = 0;
};

std::vector<KindScale> measure_kinds(const Stand& stand, const SceneState& state);

glsl::Animation animate(const SceneState& state, std::span<const KindScale> scales = {});

inline glsl::Animation::StrokeTexels texels_of(const Stroke& stroke) {
    return std::bit_cast<glsl::Animation::StrokeTexels>(stroke);
}

// Whether a pass over a kind's sprays would draw anything at this moment.
bool in_leaf(const glsl::Animation& animation, int kind);
bool in_blossom(const glsl::Animation& animation, int kind);
bool dropping_leaves(const glsl::Animation& animation, int kind);

// The phase, from 0 to 1, of an oscillation at `hertz`. If the wind loops, the frequency is rounded to a whole number
// of cycles per loop.
float cycle(const Wind& wind, double clock, double hertz);

}  // namespace sapwood
