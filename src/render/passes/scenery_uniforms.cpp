// Computes the scenery's uniforms from the parameters of the sky and the land: colours, and positions on the screen.
#include "render/passes/passes.hpp"
#include "scenery/ground_textures.hpp"
#include "scenery/palette.hpp"
#include "scenery/table.hpp"
#include "view/sky_dome.hpp"

namespace sapwood {
namespace {

using glsl::SceneryUniforms;

// Drivers disagree on how a vec3 is laid out in a block, so there are none.
vec4 padded(vec3 value) { return {value, 0}; }

void set_view(SceneryUniforms& uniforms, const View& view, Area tile) {
    uniforms.tile_corner = tile.corner;
    uniforms.tile_size = tile.size;
    uniforms.picture_size = view.size;
    uniforms.subject_centre_x = view.subject.centre().x;
    uniforms.subject_height = view.subject.size.y;
    uniforms.ray_at_0 = padded(view.ray({0, 0}));
    uniforms.ray_right = padded(view.right / view.focal_length());
    uniforms.ray_down = padded(-view.above / view.focal_length());
    uniforms.horizon_row = std::clamp(view.horizon_row(), -1e6f, 1e6f);
    uniforms.eye_distance = view.distance;
    uniforms.eye_turn = std::atan2(view.right.z, view.right.x) / (2 * pi);
}

void set_light(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette) {
    const SceneState& state = frame.state;
    uniforms.shadow_strength = state.look.shadow;
    uniforms.toward_sun = padded(palette.toward_sun);
    uniforms.sunlight = padded(2.3f * linear(glm::min(palette.sunlight, 1.2f)));
    uniforms.skylight = padded(0.62f * linear(palette.skylight) * vec3(0.9f, 1, 1.16f));
    uniforms.ink = padded(palette.ink);
    uniforms.pen_width = frame.pen_width();

    // Sunlit ground has the colour that was asked for. A look.shadow of 0.6 removes just the direct sunlight.
    const vec3 lit = 1.08f * linear(palette.ground(vec3(1)));
    const vec3 shade = glm::mix(vec3(0.2f, 0.27f, 0.4f), vec3(0.24f, 0.33f, 0.55f), palette.snow);
    const vec3 ground = glm::mix(glm::mix(linear(palette.turf), vec3(0.25f), 0.4f), vec3(0.55f), palette.snow);
    uniforms.turf = padded(linear(palette.turf));
    uniforms.turf_lit = padded(lit);
    uniforms.ground_shade = padded(1.f - glm::pow(shade, vec3(palette.shadows * state.look.shadow / 0.6f)));
    uniforms.penumbra = state.look.traits().lit ? 0.0075f : 0;
    uniforms.baked_sky = 1;
    uniforms.bounce = padded(lit * (outdoors(state.look) ? ground : 0.45f * linear(palette.paper)));
}

void set_sky(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette) {
    enum class Stream { cloud_x, cloud_y, stars };
    const Sky& sky = frame.state.sky;
    const Key seed = frame.state.seed;
    const SkyDome dome(frame.view, scatters(frame.state));
    const bool moon = sky.body == Sky::Body::moon;
    uniforms.zenith = padded(palette.zenith);
    uniforms.horizon = padded(palette.horizon);
    uniforms.glow = padded(palette.glow);
    uniforms.daylight = padded(palette.daylight);
    uniforms.dusk = palette.dusk;
    uniforms.cloud_cover = sky.clouds;
    uniforms.cloud_offset = {uniform(seed, Stream::cloud_x) * 64, uniform(seed, Stream::cloud_y) * 64};
    uniforms.is_moon = moon;
    uniforms.sun_radius = frame.view.subject.size.y * (moon ? 0.036f : glm::mix(0.022f, 0.034f, palette.dusk));
    uniforms.sun_centre = dome.pixel_of(palette.toward_sun) + vec2(0, 5 * uniforms.sun_radius * sky.night);
    uniforms.sun_opacity =
        sky.body == Sky::Body::none ? 0 : dome.visibility(palette.toward_sun) * smoothstep(0.45f, 0.1f, sky.night);
    uniforms.glow_strength = sky.glow * uniforms.sun_opacity;
    uniforms.star_seed = uniform(seed, Stream::stars) * 0x1p23f;
    uniforms.star_count = static_cast<float>(sky.stars);
    uniforms.night_stars = smoothstep(0.4f, 0.95f, sky.night);
}

void set_far_land(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette) {
    const Land& land = frame.state.land;
    const View& view = frame.view;
    const vec3 shore = glm::cross(up, view.right) * (0.45f * frame.state.spread + 0.05f * view.distance);
    const float shore_rows = view.pixel(shore).y - view.horizon_row();
    uniforms.far_air = padded(glm::mix(palette.horizon, palette.zenith, 0.6f * palette.dusk));
    uniforms.rock = padded(palette.ground(glm::mix(rgb(land.ridge_colour), vec3(0.36f, 0.45f, 0.62f), palette.snow)));
    uniforms.ridge_count = static_cast<float>(land.ridges);
    uniforms.ridge_height = land.ridge_height * view.subject.size.y;
    uniforms.water =
        padded(glm::mix(rgb(land.water) * palette.skylight, glm::mix(palette.zenith, palette.horizon, 0.4f), 0.35f));
    uniforms.sand = padded(palette.ground({0.87f, 0.78f, 0.6f}));
    uniforms.shore_rows = land.coast && shore_rows >= 1 ? shore_rows : 0;
    uniforms.woods = padded(palette.ground(palette.woods));
    uniforms.woods_height = land.woods * view.subject.size.y;
    uniforms.conifers =
        padded(palette.ground(glm::mix(vec3(0.14f, 0.28f, 0.2f), vec3(0.6f, 0.68f, 0.76f), 0.3f * palette.snow)));
    uniforms.conifer_share = land.conifers;
}

void set_near_land(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette) {
    const SceneState& state = frame.state;
    const Land& land = state.land;
    const float pond_radius = state.look.traits().draws(Pass::pond) && state.soil_depth == 0 ? land.pond / 2 : 0;
    const Box table = table_of(state);
    uniforms.metres_per_unit = land.unit;
    uniforms.pond_centre = vec2(0, land.bank + pond_radius) / land.unit;
    uniforms.pond_radius = pond_radius / land.unit;
    uniforms.pond_water = padded(palette.ground(rgb(land.water)));
    uniforms.snow_cover = palette.snow;
    uniforms.litter_share = land.litter;
    uniforms.flower_share = palette.lit ? palette.flowers : 0;
    uniforms.flower = padded(palette.ground(rgb(land.flower)));
    uniforms.table_half_size = {table.high.x, table.high.z};
    uniforms.table_height = -table.low.y;
    uniforms.timber = padded(linear(rgb(land.timber)));
    uniforms.soil = padded(linear(rgb(land.soil)));
    uniforms.stone = padded(linear(rgb(land.stone)));
}

// The cutaway that shows roots is a vertical plane that faces the eye, through the base of the nearest tree that has
// them.
void set_cutaway(SceneryUniforms& uniforms, const Frame& frame) {
    const vec3 toward_eye = glm::cross(frame.view.right, up);
    float nearest = frame.state.rooted_positions.empty() ? 0 : -frame.state.spread;
    for (const vec3 foot : frame.state.rooted_positions) nearest = std::max(nearest, glm::dot(foot, toward_eye));
    uniforms.cut_normal = {toward_eye.x, toward_eye.z};
    uniforms.cut_distance = nearest;
    uniforms.root_depth = frame.state.soil_depth;
}

// The grid of tufts starts at the nearest ground that is seen, so the cutaway must have been set.
void set_grass(SceneryUniforms& uniforms, const Frame& frame, const Palette& palette, float tufts_per_side) {
    const View& view = frame.view;
    const Land& land = frame.state.land;
    uniforms.grass_height = land.grass / land.unit;
    uniforms.grass_share = grass_cover(land) * (1 - std::sqrt(palette.snow));
    const vec3 ray = view.ray({view.subject.centre().x, last_ground_row(view, uniforms)});
    if (uniforms.grass_height == 0 || ray.y > -1e-4f) return;
    // A sward has several grids, so its shader finds their centres.
    const bool is_sward = scatters(frame.state);
    const float spacing = (is_sward ? 1.15f * 96 / tufts_per_side : 1.7f) * uniforms.grass_height;
    const vec3 middle = view.eye() - ray * (view.eye().y / ray.y) +
                        glm::cross(up, view.right) * (is_sward ? 0 : 0.3f * tufts_per_side * spacing);
    if (glm::length(middle) > 1e6f * spacing) return;  // too small to see, and cell indices would lose precision
    uniforms.grass_centre = {middle.x, middle.z};
    uniforms.tuft_spacing = spacing;
    uniforms.tufts_per_side = tufts_per_side;
}

}  // namespace

SceneryUniforms scenery_uniforms(const Frame& frame, const Quality& quality, Area tile) {
    const Palette palette(frame.state);
    SceneryUniforms uniforms{};
    set_view(uniforms, frame.view, tile);
    set_light(uniforms, frame, palette);
    set_sky(uniforms, frame, palette);
    set_far_land(uniforms, frame, palette);
    set_near_land(uniforms, frame, palette);
    set_cutaway(uniforms, frame);
    set_grass(uniforms, frame, palette, static_cast<float>(quality.grass_grid));
    return uniforms;
}

}  // namespace sapwood
