#include "scenery/palette.hpp"

namespace sapwood {

Palette::Palette(const SceneState& state) : lit(state.look.traits().lit), toward_sun(direction(state.sun)) {
    const Sky& sky = state.sky;
    const float sunset = sky.sunset * (state.look.traits().backlit ? 1 : smoothstep(36, 3, state.sun.elevation));
    const auto by_hour = [&](vec3 day, std::uint32_t evening) { return glm::mix(day, rgb(hex(evening)), sunset); };
    const auto by_night = [&](vec3 day, std::uint32_t night) { return glm::mix(day, rgb(hex(night)), sky.night); };
    dusk = sunset * (1 - sky.night);
    zenith = by_night(by_hour(rgb(sky.zenith), 0x4a5590), 0x070d26);
    horizon = by_night(by_hour(rgb(sky.horizon), 0xffb878), 0x26365e);
    glow = by_hour({1, 0.98f, 0.88f}, 0xffd98c);
    daylight = by_night(rgb(sky.daylight), 0x303c60);
    // The sun has set before the moon is up, and in between only the sky gives light.
    sunlight = by_hour({1, 0.97f, 0.86f}, 0xffa050) * (1 + 0.55f * sunset) * rgb(sky.daylight) *
                   smoothstep(0.6f, 0, sky.night) +
               vec3(0.4f, 0.5f, 0.74f) * smoothstep(0.55f, 1, sky.night);
    skylight = by_night(by_hour({0.94f, 0.99f, 1.06f}, 0xd8bfd6) * rgb(sky.daylight), 0x54649e);
    shadows = 1 - 0.85f * smoothstep(0, 0.5f, sky.night) * smoothstep(1, 0.65f, sky.night);

    ink = rgb(state.look.ink);
    paper = rgb(paper_of(state.look));
    const float time = time_of_year(state),
                withered = std::max(smoothstep(0.55f, 0.9f, time), smoothstep(0.12f, 0, time));
    const vec3 green = rgb(state.land.colour);
    turf = glm::mix(green, vec3(1.1f, 0.98f, 0.66f) * green.g, 0.65f * withered);
    const float winter = std::max(smoothstep(0.9f, 0.97f, time), smoothstep(0.07f, 0.01f, time));
    snow = lit && outdoors(state.look) ? state.land.snow * winter : 0;
    flowers = state.land.flowers * smoothstep(0.06f, 0.12f, time) * smoothstep(0.68f, 0.58f, time);
    const vec3 in_leaf = glm::mix(vec3(0.26f, 0.42f, 0.2f), vec3(0.62f, 0.4f, 0.16f), smoothstep(0.56f, 0.74f, time));
    woods =
        glm::mix(vec3(0.42f, 0.37f, 0.36f), in_leaf, smoothstep(0.04f, 0.16f, time) * smoothstep(0.93f, 0.8f, time));
    air = outdoors(state.look) ? glm::mix(horizon, zenith, 0.35f + 0.25f * dusk) : paper;
}

}  // namespace sapwood
