#include <glm/matrix.hpp>

#include "render/passes/passes.hpp"

namespace sapwood {
namespace {

// The rows of the picture between which the shadow map or the canopy lies on the ground.
vec2 shaded_rows(const PassContext& context) {
    const View& view = context.frame.view;
    const glsl::SceneryUniforms& scenery = context.scenery;
    const mat4 to_world = glm::inverse(context.shadow.uniforms.world_to_clip);
    const vec3 along = to_world[2], floor = up * -scenery.table_height;
    vec2 rows(1e9f, -1e9f);
    for (const vec2 corner : {vec2(-1, -1), vec2(1, -1), vec2(-1, 1), vec2(1, 1)}) {
        const vec3 edge = to_world * vec4(corner, 0, 1);
        const vec2 under = scenery.canopy_centre + corner * (scenery.canopy_width / 2);
        for (const vec3 place : {edge - along * ((edge.y - floor.y) / along.y), floor + vec3(under.x, 0, under.y)}) {
            const float row = view.depth(place) > view.near() ? view.pixel(place).y : 1e9f;
            rows = {std::min(rows.x, row), std::max(rows.y, row)};
        }
    }
    return view.eye().y < 0.01f * view.distance ? vec2(-1e9f, 1e9f)
                                                : vec2(std::floor(rows.x) - 1, std::ceil(rows.y) + 1);
}

}  // namespace

void add_ground_pass(const PassContext& context, DrawState draw_state) {
    const glsl::SceneryUniforms& scenery = context.scenery;
    const Shader shader = Shader{"rows.vert", "ground.frag"}
                              .with("SILHOUETTE", context.style().backlit)
                              .with("FLOWERS", scenery.flower_share > 0.25f)
                              .with("COAST", scenery.shore_rows > 0)
                              .with("GRAIN", context.frame.view.back.y >= 0.4f || context.quality.fine_land)
                              .with("SNOW", scenery.snow_cover > 0);
    // The horizon's own row is blended, or a moving camera would shift it a whole pixel at a time.
    const float horizon = std::floor(scenery.horizon_row);
    draw_state.blend = true;
    context.list.add_rows(draw_state, shader, {horizon, horizon + 1});
    draw_state.blend = false;
    context.list.add_rows(draw_state, shader, {horizon + 1, context.tile.corner.y + context.tile.size.y});
}

// Lays down the backdrop that was kept. Only the rows that the trees may shade need more than a copy.
void add_backdrop_pass(const PassContext& context, DrawState draw_state) {
    const Target& backdrop = *context.targets.backdrop;
    const Area& tile = context.tile;
    const float top = tile.corner.y, bottom = top + tile.size.y;
    const float horizon = std::clamp(std::floor(context.scenery.horizon_row) + 1, top, bottom);
    const bool is_shifted = context.quality.exposures > 1,
               has_waves = scatters(context.frame.state) && context.animation.WIND && context.quality.grass_waves &&
                           context.frame.state.land.grass > 0;
    const Shader plain = Shader{"rows.vert", "backdrop.frag"}.with("SHIFTED", is_shifted);
    if (backdrop.size() == draw_state.target->size() && !is_shifted)
        context.list.copy(backdrop, *draw_state.target, {tile.size.x, horizon - top});
    else
        context.list.add_rows(draw_state, plain, {top, horizon}, 0, backdrop.texture());
    const vec2 shaded = glm::clamp(shaded_rows(context), horizon, bottom);
    const Shader ground = plain.with("WAVES", has_waves);
    context.list.add_rows(draw_state, ground, {horizon, shaded.x}, 0, backdrop.texture());
    context.list.add_rows(
        draw_state, ground.with("TAPS", context.quality.ground_taps).with("CANOPY", scatters(context.frame.state)),
        shaded, 0, backdrop.texture());
    context.list.add_rows(draw_state, ground, {shaded.y, bottom}, 0, backdrop.texture());
}

void add_ground_shadow_pass(const PassContext& context, DrawState draw_state) {
    const int taps = context.frame.view.back.y < 0.4f ? std::min(context.quality.ground_taps, 4) : 1;
    draw_state.blend = true;
    context.list.add_rows(
        draw_state, Shader{"rows.vert", "ground_shadow.frag"}.with("TAPS", taps),
        {std::floor(context.scenery.horizon_row), std::ceil(last_ground_row(context.frame.view, context.scenery))});
}

void add_grass_pass(const PassContext& context, DrawState draw_state) {
    if (scatters(context.frame.state)) return add_moving_sward(context, draw_state);
    const Shader shader = Shader{"grass.vert", "grass.frag"}
                              .with("WIND", context.animation.WIND)
                              .with("SILHOUETTE", context.style().backlit)
                              .with("FLOWERS", context.scenery.flower_share > 0)
                              .with("POND", context.scenery.pond_radius > 0);
    const int side = static_cast<int>(context.scenery.tufts_per_side);
    draw_state.blend = !context.style().solid;
    draw_state.depth = context.style().solid ? Depth::test_and_write : Depth::off;
    context.list.add(draw_state, shader, nullptr, {0, side * side}, context.quality.grass);
}

void add_table_pass(const PassContext& context, DrawState draw_state) {
    constexpr int faces = 9 * 6;
    if (context.scenery.table_height == 0) return;
    draw_state.depth = Depth::test_and_write;
    context.list.add(draw_state, {"table.vert", draw_state.shadow ? "depth_only.frag" : "table.frag"}, nullptr,
                     {0, faces});
}

}  // namespace sapwood
