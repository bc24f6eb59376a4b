#pragma once

#include "shape/staging.hpp"

namespace sapwood {

// How much of each light reaches a place, from 0 to 1.
struct Exposure {
    float sun = 1, sky = 1;
};

// The colours of the hour, and what the style makes of a lit surface.
struct Palette {
    explicit Palette(const Staging& staging);

    vec3 leaf(vec3 colour, Exposure exposure) const {
        if (style == Style::natural) {
            // Leaves pass light as well as reflect it, and what they pass is yellower.
            const vec3 sunlit = colour * (0.42f + colour * vec3(0.42f, 0.1f, 0)) + vec3(0.11f, 0.085f, 0.035f);
            const vec3 shaded = colour * (0.27f + 0.45f * exposure.sky) + vec3(0.012f, 0.025f, 0.04f);
            return shaded * skylight + sunlit * sunlight * exposure.sun;
        }
        if (style == Style::ink)
            return glm::mix(ink, paper, ease(0.06f, 0.26f, 0.65f * exposure.sun + 0.35f * exposure.sky));
        return style == Style::flat ? colour : ink;
    }

    // The fragment shader adds the sun, for it knows which way the bark faces.
    vec3 bark(vec3 colour, Exposure exposure) const {
        if (style == Style::natural) return colour * skylight * (0.78f + 0.3f * exposure.sky);
        return style == Style::flat ? colour : style == Style::ink ? paper : ink;
    }

    vec3 ground(vec3 colour) const {
        return style == Style::natural ? colour * (skylight * 0.6f + sunlight * 0.42f) : ink;
    }

    Style style;
    vec3 toward_sun;
    float dusk;  // 0 by day, 1 at sunset
    vec3 zenith, horizon, glow;
    vec3 sunlight, skylight;
    vec3 ink, paper;
    vec3 air;  // what distant things fade to
};

}  // namespace sapwood
