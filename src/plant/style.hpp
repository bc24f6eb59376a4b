#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string_view>

#include "base/colour.hpp"

namespace sapwood {

// The render passes. render/passes/pass_table.cpp gives each one's stage, its condition and its function.
enum class Pass : std::uint8_t {
    shadow_map,
    sky_map,
    cloud_map,
    reflection,
    sky,
    ground,
    landscape,  // in place of those two, under a scattering sky
    backdrop,
    ground_shadow,
    soil,
    pond,
    ghost,
    grass,
    ground_mask,
    table,
    obstacles,
    obstacle_shadows,  // for a style in which strokes outline the obstacles instead
    solid_plants,
    strokes,
    new_wood,
    depth_of_field,
    bloom,
    tone_mapping,
    overlay,
};

// The description of a style. The rest of the program tests these traits, and never which style it has.
struct StyleTraits {
    std::string_view name;
    std::span<const Pass> passes;  // in the order in which they are drawn

    // Wood is tubes and leaves are textured cards, with a depth buffer. Otherwise every part is an antialiased thick
    // line, drawn from far to near (the painter's algorithm).
    bool solid = false;

    // The sun and the sky light every surface, so bark, snow, flowers and a user's images show. The picture
    // is drawn as light, in floating point, and then tone-mapped.
    bool lit = false;

    // The tree stands on a ground: its trunk flares at the base, it casts a shadow, and the camera can tilt up into it.
    // Otherwise it is a diagram on the page.
    bool grounded = false;

    // Wood and leaves have their own colours, and not look.ink.
    bool own_colours = false;

    // The tree is outlined and hatched, with lighting that is baked when the plant is built.
    bool outlined = false;

    // The sky is always at sunset, and the land is in look.ink as well.
    bool backlit = false;

    Colour paper = hex(0xffffff);  // behind everything, unless look.background gives a colour

    bool draws(Pass pass) const { return std::ranges::find(passes, pass) != passes.end(); }
    bool needs_ambient_occlusion() const { return lit || outlined; }
};

enum class Style : std::uint8_t { flat, natural, ink, silhouette };

// In the order of Style.
std::span<const StyleTraits> styles();

inline const StyleTraits& traits_of(Style style) { return styles()[static_cast<int>(style)]; }

}  // namespace sapwood
