#include "render/passes/passes.hpp"

namespace sapwood {

void add_ground_pass(const PassContext& context, DrawState draw_state) {
    const glsl::SceneryUniforms& scenery = context.scenery;
    const bool landscape = outdoors(context.frame.state.look), grazing = context.frame.view.back.y < 0.4f;
    const Shader shader = Shader{"rows.vert", "ground.frag"}
                              .with("SHADOW_ONLY", !landscape)
                              .with("SILHOUETTE", context.style().backlit)
                              .with("FLOWERS", scenery.flower_share > 0.25f)
                              .with("COAST", landscape && scenery.shore_rows > 0)
                              .with("GRAIN", !grazing || context.quality.ground_taps > 1)
                              .with("SNOW", scenery.snow_cover > 0)
                              .with("TAPS", grazing ? context.quality.ground_taps : 1);
    // The horizon's own row is blended, or a moving camera would shift it a whole pixel at a time.
    const float horizon = std::floor(scenery.horizon_row);
    draw_state.blend = true;
    context.list.add_rows(draw_state, shader, {horizon, horizon + 1});
    draw_state.blend = !landscape;
    context.list.add_rows(draw_state, shader, {horizon + 1, std::ceil(last_ground_row(context.frame.view, scenery))});
}

void add_grass_pass(const PassContext& context, DrawState draw_state) {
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
