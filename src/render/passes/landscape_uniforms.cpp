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
    const vec3 shade = glm::pow(0.75f * light.skylight / whole + 0.02f, vec3(state.look.shadow / 0.6f));
    uniforms.sunlight = vec4(light.sunlight, 0);
    uniforms.skylight = vec4(light.skylight, 0);
    uniforms.cloud_light = vec4(light.on_clouds, 0);
    uniforms.turf_lit = vec4(albedo_per_colour * whole, 0);
    uniforms.ground_shade = vec4(1.f - shade, 0);
    uniforms.bounce =
        uniforms.turf_lit * glm::mix(glm::mix(uniforms.turf, vec4(0.25f), 0.3f), vec4(1.2f), uniforms.snow_cover);
    uniforms.penumbra *= 1 + 8 * state.sky.mist;
}

// The sun is drawn only while it lies ahead. Once it is to one side, just its glow reaches into the picture.
void set_body(SceneryUniforms& uniforms, const Frame& frame) {
    const Sky& sky = frame.state.sky;
    const Area& subject = frame.view.subject;
    const vec3 sun = direction(frame.state.sun);
    const SkyDome dome(frame.view);
    const float ahead = SkyDome(frame.view, true).visibility(sun);
    uniforms.is_moon = sky.body == Sky::Body::moon || sky.night > 0.55f;
    uniforms.sun_radius = 0.014f * subject.size.y;
    if (sky.body == Sky::Body::none) return;
    const float strength = dome.visibility(sun) * smoothstep(0.45f, 0.1f, sky.night);
    if (sky.night > 0.55f) {
        uniforms.sun_centre = dome.pixel_of(sun);
        uniforms.sun_opacity = ahead * smoothstep(0.6f, 0.9f, sky.night);
    } else if (sky.body == Sky::Body::moon) {
        uniforms.sun_opacity = strength;
    } else if (frame.view.tilt_blend == 0) {
        const vec2 outward = unit_or(vec3(uniforms.sun_centre - subject.centre(), 0), -up);
        uniforms.sun_centre =
            glm::mix(subject.centre() + outward * (0.7f * glm::length(subject.size)), uniforms.sun_centre, ahead);
    }
    uniforms.glow_strength = sky.glow * std::max(strength, uniforms.sun_opacity);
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
    set_body(uniforms, frame);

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
