// Turns the parameters of the sky and the land into light, and into places on the picture.
#include "render/passes/passes.hpp"
#include "scenery/ground_textures.hpp"
#include "scenery/palette.hpp"
#include "scenery/table.hpp"
#include "view/sky_dome.hpp"

namespace sapwood {
namespace {

using glsl::SceneryUniforms;

void set_light(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette, const ShadowView& shadow) {
    const Staging& staging = frame.staging;
    const mat4 clip_to_texture(0.5f, 0, 0, 0, 0, 0.5f, 0, 0, 0, 0, 0.5f, 0, 0.5f, 0.5f, 0.5f, 1);
    const vec3 sun = 2.3f * linear(glm::min(palette.sunlight, 1.2f));
    const vec3 sky = 0.62f * linear(palette.skylight) * vec3(0.9f, 1, 1.16f);
    uniforms.world_to_shadow = clip_to_texture * shadow.lens.world_to_clip;
    uniforms.toward_sun = {palette.toward_sun, shadow.texel};
    uniforms.sunlight = {sun, staging.look.shadow};
    uniforms.skylight = {sky, 0};
    uniforms.ink = {palette.ink, frame.pen_width()};

    // In the sun, the land has the colour that was asked for. At 0.6, look.shadow takes away just the sun.
    const vec3 lit = 1.08f * linear(palette.ground(vec3(1)));
    uniforms.turf = {linear(palette.turf), staging.land.unit};
    uniforms.turf_lit = {lit, staging.land.grass / staging.land.unit};
    const vec3 shade = glm::mix(vec3(0.2f, 0.27f, 0.4f), vec3(0.24f, 0.33f, 0.55f), palette.snow);
    uniforms.turf_shaded = {lit * glm::pow(shade, vec3(palette.shadows * staging.look.shadow / 0.6f)),
                            grass_cover(staging.land) * (1 - std::sqrt(palette.snow))};
    const vec3 ground = glm::mix(glm::mix(linear(palette.turf), vec3(0.25f), 0.4f), vec3(0.55f), palette.snow);
    uniforms.bounce = {lit * (outdoors(staging.look) ? ground : 0.45f * linear(palette.paper)), 0};
}

void set_sky(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette) {
    const Sky& sky = frame.staging.sky;
    const Key seed = frame.staging.seed;
    const SkyDome dome(frame.view);
    const bool moon = sky.body == Sky::Body::moon;
    const float shown =
        sky.body == Sky::Body::none ? 0 : dome.visibility(palette.toward_sun) * ease(0.45f, 0.1f, sky.night);
    const float radius = frame.view.subject.size.y * (moon ? 0.036f : glm::mix(0.022f, 0.034f, palette.dusk));
    uniforms.zenith = {palette.zenith, palette.dusk};
    uniforms.horizon = {palette.horizon, sky.clouds};
    uniforms.glow = {palette.glow, sky.glow * shown};
    uniforms.daylight = {palette.daylight, moon};
    uniforms.sun_disc = {dome.pixel_of(palette.toward_sun) + vec2(0, 5 * radius * sky.night), radius, shown};
    uniforms.sky_seed = {uniform(seed, 0) * 64, uniform(seed, 1) * 64, uniform(seed, 2) * 0x1p23f, sky.stars};
}

void set_land(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette) {
    const Land& land = frame.staging.land;
    const View& view = frame.view;
    const vec3 shore = glm::cross(up, view.right) * (0.45f * frame.staging.spread + 0.05f * view.distance);
    const float shore_rows = view.pixel(shore).y - view.horizon_row();
    const vec3 water =
        glm::mix(rgb(land.water) * palette.skylight, glm::mix(palette.zenith, palette.horizon, 0.4f), 0.35f);
    uniforms.far_air = {glm::mix(palette.horizon, palette.zenith, 0.6f * palette.dusk),
                        ease(0.4f, 0.95f, frame.staging.sky.night)};
    uniforms.rock = {palette.ground(glm::mix(rgb(land.ridge_colour), vec3(0.36f, 0.45f, 0.62f), palette.snow)),
                     land.ridges};
    uniforms.water = {water, land.coast && shore_rows >= 1 ? shore_rows : 0};
    uniforms.sand = {palette.ground({0.87f, 0.78f, 0.6f}), land.ridge_height * view.subject.size.y};
}

// It faces the eye, and goes through the foot of the nearest tree.
vec4 cut_of(const Frame& frame) {
    const vec3 toward_eye = glm::cross(frame.view.right, up);
    float nearest = frame.staging.rooted.empty() ? 0 : -frame.staging.spread;
    for (const vec3 foot : frame.staging.rooted) nearest = std::max(nearest, glm::dot(foot, toward_eye));
    return {toward_eye.x, toward_eye.z, nearest, frame.staging.soil_depth};
}

void set_place(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette) {
    const Land& land = frame.staging.land;
    const bool natural = palette.style == Style::natural;
    const float radius = natural && frame.staging.soil_depth == 0 ? land.pond / 2 : 0;
    const Box table = table_of(frame.staging);
    uniforms.woods = {palette.ground(palette.woods), land.woods * frame.view.subject.size.y};
    uniforms.conifers = {
        palette.ground(glm::mix(vec3(0.14f, 0.28f, 0.2f), vec3(0.6f, 0.68f, 0.76f), 0.3f * palette.snow)),
        land.conifers};
    uniforms.pond = vec4(0, land.bank + radius, radius, 0) / land.unit;
    uniforms.pond_water = {palette.ground(rgb(land.water)), 0};
    uniforms.cover = {palette.snow, land.litter, natural ? palette.flowers : 0, 0};
    uniforms.flower = {palette.ground(rgb(land.flower)), 0};
    uniforms.table = {table.high.x, table.high.z, -table.low.y, 0};
    uniforms.timber = {linear(rgb(land.timber)), 0};
    uniforms.cut = cut_of(frame);
    uniforms.soil = {linear(rgb(land.soil)), 0};
    uniforms.stone = {linear(rgb(land.stone)), 0};
}

// The grid starts at the nearest ground that is seen.
vec4 grass_grid(const View& view, vec4 cut, float height, float side) {
    const vec3 ray = view.ray({view.subject.centre().x, last_ground_row(view, cut)});
    if (height == 0 || ray.y > -1e-4f) return vec4(0);
    const float spacing = 1.7f * height;
    const vec3 middle =
        view.eye() - ray * (view.eye().y / ray.y) + glm::cross(up, view.right) * (0.3f * side * spacing);
    if (glm::length(middle) > 1e6f * spacing) return vec4(0);  // too small to see, and to count
    return {middle.x, middle.z, spacing, side};
}

}  // namespace

SceneryUniforms scenery_uniforms(const Frame& frame, const Quality& quality, const ShadowView& shadow, Area tile) {
    const View& view = frame.view;
    const Palette palette(frame.staging);
    SceneryUniforms uniforms{};
    uniforms.tile = {tile.corner, tile.size};
    uniforms.picture = {view.size, view.subject.centre().x, view.subject.size.y};
    uniforms.ray_at_0 = {view.ray({0, 0}), std::clamp(view.horizon_row(), -1e6f, 1e6f)};
    uniforms.ray_right = {view.right / view.focal_length(), view.distance};
    uniforms.ray_down = {-view.above / view.focal_length(), std::atan2(view.right.z, view.right.x) / (2 * pi)};
    set_light(uniforms, frame, palette, shadow);
    set_sky(uniforms, frame, palette);
    set_land(uniforms, frame, palette);
    set_place(uniforms, frame, palette);
    uniforms.grass_grid = grass_grid(view, uniforms.cut, uniforms.turf_lit.w, static_cast<float>(quality.grass_grid));
    return uniforms;
}

}  // namespace sapwood
