// A scattering sky with its clouds, and the land under it.
#include "render/passes/passes.hpp"

namespace sapwood {
namespace {

constexpr int sward_grids = 3;

// The strips of the polar grid that lie ahead of the eye, with a wide margin since the eye is not at its centre.
void add_hills(const PassContext& context, DrawState draw_state) {
    const int stride = context.quality.fine_land ? 1 : 3;
    constexpr int rings_a_strip = 24, strips_a_bearing = (land_rings - 1) / rings_a_strip;
    const glsl::SceneryUniforms& scenery = context.scenery;
    const float margin = scenery.eye_distance * scenery.metres_per_unit > scenery.level_radius ? pi : 0.25f;
    const float per_radian = static_cast<float>(land_bearings) / static_cast<float>(stride) / (2 * pi);
    const float first = std::floor((scenery.sky_window.x - margin) * per_radian);
    const int bearings = static_cast<int>(std::ceil(std::min(scenery.sky_window.y + 2 * margin, 2 * pi) * per_radian));
    draw_state.depth = Depth::test_and_write;
    context.list.add(draw_state,
                     Shader{"hills.vert", "hills.frag", Primitive::fine_tube}
                         .with("STRIDE", stride)
                         .with("SNOW", scenery.snow_cover > 0),
                     nullptr, {0, bearings * strips_a_bearing}, first);
}

void add_sward_grid(const PassContext& context, const DrawState& draw_state, bool moving, int grid) {
    const int side = grid < 0 ? 20 : static_cast<int>(context.scenery.tufts_per_side);
    if (context.scenery.tufts_per_side == 0 || context.scenery.grass_share == 0) return;
    const Shader shader =
        Shader{"sward.vert", "sward.frag"}
            .with("MOVING", moving)
            .with("WIND", moving && context.animation.WIND && (context.quality.grass_waves || grid < 0))
            .with("POND", context.scenery.pond_radius > 0);
    context.list.add(draw_state, shader, nullptr, {0, side * side, Thinning(context.quality.grass)},
                     static_cast<float>(grid));
    if (!moving && context.quality.fine_land) context.list.count_as_slow();
}

}  // namespace

// It is kept until the clouds, their light or the part of the sky that is in view changes.
void add_cloud_map_pass(const PassContext& context, DrawState draw_state) {
    const glsl::SceneryUniforms& scenery = context.scenery;
    const vec4 window = scenery.sky_window, sun = scenery.toward_sun;
    const vec2 angles(window.y, window.z);
    const float wanted =
        std::exp2(std::round(2 * std::log2(context.frame.view.focal_length() / context.quality.cloud_texel)) / 2);
    const vec2 size = glm::ceil(angles * std::min(wanted, 1600 / std::max(angles.x, angles.y)));
    const std::vector<float> inputs{window.x,
                                    window.y,
                                    window.z,
                                    size.x,
                                    sun.x,
                                    sun.y,
                                    sun.z,
                                    scenery.cloud_offset.x,
                                    static_cast<float>(context.landscape.revision()),
                                    static_cast<float>(context.quality.cloud_steps)};
    if (std::exchange(context.targets.in_cloud_map, inputs) == inputs) return;
    draw_state.target = &fit(context.targets.cloud_map, {.size = size, .linear = true});
    if (scenery.cloud_cover == 0) return context.list.clear(*draw_state.target, vec4(0));
    const Shader shader =
        Shader{"rows.vert", "cloud_map.frag"}.with("WHOLE_PICTURE", true).with("STEPS", context.quality.cloud_steps);
    // In bands, so that the window can answer between them.
    const int bands = 1 + static_cast<int>(size.x * size.y / 25'000);
    const auto top_of = [&](int band) {
        return context.frame.view.size.y * static_cast<float>(band) / static_cast<float>(bands);
    };
    for (int band = 0; band < bands; ++band) {
        context.list.add_rows(draw_state, shader, {top_of(band), top_of(band + 1)});
        context.list.count_as_slow();
    }
}

// From the back: the sky, level ground, hills, far trees and the sward. A pond mirrors what is above the horizon.
void add_landscape_pass(const PassContext& context, DrawState draw_state) {
    const glsl::SceneryUniforms& scenery = context.scenery;
    const bool mirrored = draw_state.mirrored, is_fine = context.quality.fine_land;
    const float horizon = std::floor(scenery.horizon_row), height = context.frame.view.size.y;
    const vec2 rows = mirrored ? vec2(2 * horizon - height - 2, horizon + 4) : vec2(context.tile.corner.y, horizon + 4);
    const Shader sky = Shader{"rows.vert", "sky.frag"}
                           .with("WHOLE_PICTURE", mirrored)
                           .with("MIRRORED", mirrored)
                           .with("GLARE", scenery.glow_strength > 0 || scenery.sun_opacity > 0);
    context.list.add_rows(draw_state, sky.with("FRAYED", is_fine), rows);
    if (is_fine) context.list.count_as_slow();
    add_stars(context, draw_state);
    if (scenery.is_moon > 0) add_sun_disc(context, draw_state);
    if (!mirrored)
        context.list.add_rows(draw_state,
                              Shader{"rows.vert", "meadow.frag"}
                                  .with("SNOW", scenery.snow_cover > 0)
                                  .with("GRAIN", is_fine || context.frame.view.back.y > 0.3f),
                              {horizon + 1, context.tile.corner.y + context.tile.size.y});
    add_hills(context, draw_state);
    draw_state.blend = true;
    draw_state.depth = Depth::test;
    const int trees = context.landscape.far_tree_count(), left_out = is_fine ? 0 : trees / 2;
    context.list.add(draw_state, {"far_tree.vert", "far_tree.frag"}, &context.landscape.far_trees(),
                     {left_out, trees - left_out});
    draw_state.depth = Depth::off;
    for (int grid = sward_grids - 1; grid >= 0 && !mirrored; --grid) add_sward_grid(context, draw_state, false, grid);
}

// A few tall tufts that sway, and those that hide the foot of a trunk.
void add_moving_sward(const PassContext& context, DrawState draw_state) {
    draw_state.depth = Depth::test_and_write;
    if (context.quality.fine_land || context.frame.state.spread > 0)
        add_sward_grid(context, draw_state, true, context.frame.state.spread > 0);
    add_sward_grid(context, draw_state, true, -1);
}

}  // namespace sapwood
