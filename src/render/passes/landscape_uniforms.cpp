// The uniforms that a scattering sky changes or adds.
#include "render/passes/passes.hpp"
#include "scenery/palette.hpp"
#include "view/sky_dome.hpp"

namespace sapwood {
namespace {

using glsl::SceneryUniforms;

float bearing_of(vec3 direction) { return std::atan2(direction.x, direction.z + 1e-20f); }

// The bearings and the sines of elevation that the picture may show. They are rounded outward, so that the clouds are
// not drawn again for every move of the camera.
vec4 sky_window(const Frame& frame) {
    constexpr float granule = pi / 24;
    const View& view = frame.view;
    const float ahead = bearing_of(glm::cross(up, view.right));
    const float lowest_row = frame.state.land.pond > 0 ? std::min(2 * view.horizon_row() - view.size.y, 0.f) : 0;
    float least = 0, most = 0, highest = 0;
    for (int point = 0; point < 9; ++point) {
        const vec2 share = vec2(point % 3, point / 3) / 2.f;
        const vec3 ray = glm::normalize(view.ray(
            {share.x * view.size.x, glm::mix(lowest_row, std::clamp(view.horizon_row(), 0.f, view.size.y), share.y)}));
        const float aside = std::remainder(bearing_of(ray) - ahead, 2 * pi);
        least = std::min(least, aside), most = std::max(most, aside), highest = std::max(highest, ray.y);
    }
    highest = std::max(highest, glm::normalize(view.ray({std::clamp(view.origin.x, 0.f, view.size.x), lowest_row})).y);
    if (most - least > pi) return {-pi, 2 * pi, 1, 0};
    const float first = granule * std::floor((ahead + least) / granule),
                last = granule * std::ceil((ahead + most) / granule);
    return {first, last - first, std::min(std::ceil(16 * highest + 0.1f) / 16, 1.f), 0};
}

void set_light(SceneryUniforms& uniforms, const Frame& frame, const SkyLight& light) {
    constexpr float albedo_per_colour = 0.46f;  // land.colour is about how the ground looks in the sun
    const SceneState& state = frame.state;
    const vec3 sun = direction(state.sun);
    // Blades stand up, so a meadow catches more of a low sun than a level floor does.
    const vec3 direct = light.sunlight * (0.5f + 0.32f * sun.y), whole = direct + light.skylight + 1e-6f;
    const vec3 shade = glm::pow(0.95f * light.skylight / whole + 0.03f, vec3(state.look.shadow / 0.6f));
    uniforms.sunlight = vec4(light.sunlight, 0);
    uniforms.skylight = vec4(light.skylight, 0);
    uniforms.cloud_light = vec4(light.on_clouds, 0);
    uniforms.turf_lit = vec4(albedo_per_colour * whole, 0);
    uniforms.ground_shade = vec4(1.f - shade, 0);
    uniforms.bounce =
        uniforms.turf_lit * glm::mix(glm::mix(uniforms.turf, vec4(0.25f), 0.3f), vec4(1.2f), uniforms.snow_cover);
    uniforms.penumbra *= 1 + 8 * state.sky.mist;
}

}  // namespace

void set_landscape(SceneryUniforms& uniforms, const Frame& frame, const LandscapeTextures& landscape) {
    const SceneState& state = frame.state;
    if (!scatters(state)) return;
    const View& view = frame.view;
    const SkyLight& light = landscape.light();
    set_light(uniforms, frame, light);

    // The sky is brightest round the sun as the dome draws it.
    const vec3 sun = direction(state.sun), drawn = glm::normalize(view.ray(uniforms.sun_centre));
    const float bearing = bearing_of(glm::mix(sun, drawn, SkyDome(view, true).visibility(sun)));
    uniforms.glow_bearing = {std::sin(bearing), std::cos(bearing)};
    uniforms.sky_window = sky_window(frame);
    const float from_sun = std::abs(std::remainder(bearing_of(glm::cross(up, view.right)) - bearing, 2 * pi));
    uniforms.haze_light = vec4(light.at_horizon(from_sun), 1);
    uniforms.mist = state.sky.mist * state.sky.mist * state.sky.mist / 90;
    uniforms.is_moon = state.sky.body == Sky::Body::moon || state.sky.night > 0.55f;
    if (state.sky.night > 0.55f && state.sky.body != Sky::Body::none) {
        uniforms.sun_centre = SkyDome(view).pixel_of(sun);
        uniforms.sun_opacity = SkyDome(view, true).visibility(sun) * smoothstep(0.6f, 0.9f, state.sky.night);
        uniforms.glow_strength = state.sky.glow * uniforms.sun_opacity;
    }
    uniforms.sun_radius = 0.014f * view.subject.size.y;

    const Countryside::Plan& plan = landscape.plan();
    const Palette palette(state);
    uniforms.level_radius = plan.level_radius;
    uniforms.nearest_tree = std::min(plan.nearest_tree, 1e6f);
    uniforms.farmed = plan.farmed;
    uniforms.woods = vec4(linear(palette.woods), glsl::Animation::leaf_cover(time_of_year(state)));
    uniforms.rock = vec4(linear(rgb(state.land.ridge_colour)), 0);
    uniforms.pond_water = vec4(0.6f * rgb(state.land.water) * glm::sqrt(vec3(uniforms.turf_lit)), 0);
    uniforms.flower = vec4(linear(rgb(state.land.flower)), 0);
}

}  // namespace sapwood
