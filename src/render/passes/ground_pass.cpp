#include "render/passes/passes.hpp"

namespace sapwood {

void add_ground_pass(const PassContext& context, Pass pass) {
    const Frame& frame = context.frame;
    const Look& look = frame.staging.look;
    const bool grazing = frame.view.back.y < 0.4f;
    const Shader shader{.vertex = "rows.vert",
                        .fragment = "ground.frag",
                        .silhouette = look.style == Style::silhouette,
                        .flowers = context.scenery.cover.z > 0.25f,
                        .shadow_only = !outdoors(look),
                        .coast = outdoors(look) && context.scenery.water.w > 0,
                        .grain = !grazing || context.quality.ground_taps > 1,
                        .snow = context.scenery.cover.x > 0,
                        .taps = grazing ? context.quality.ground_taps : 1};
    // The horizon's own row is blended, or a moving camera would shift it a whole pixel at a time.
    const float horizon = std::floor(context.scenery.ray_at_0.w);
    pass.blend = true;
    context.list.add_rows(pass, shader, {horizon, horizon + 1});
    pass.blend = !outdoors(look);
    context.list.add_rows(pass, shader, {horizon + 1, std::ceil(last_ground_row(frame.view, context.scenery.cut))});
}

void add_grass_pass(const PassContext& context, Pass pass) {
    const bool silhouette = context.frame.staging.look.style == Style::silhouette;
    const int side = static_cast<int>(context.scenery.grass_grid.w);
    pass.blend = silhouette;
    pass.depth = silhouette ? Depth::off : Depth::test_and_write;
    context.list.add(pass,
                     {.vertex = "grass.vert",
                      .fragment = "grass.frag",
                      .wind = context.animation.WIND,
                      .silhouette = silhouette,
                      .flowers = context.scenery.cover.z > 0,
                      .pond = context.scenery.pond.z > 0},
                     nullptr, {0, side * side}, context.quality.grass);
}

void add_table_pass(const PassContext& context, Pass pass, bool shadow) {
    constexpr int faces = 9 * 6;
    if (context.scenery.table.z == 0) return;
    pass.depth = Depth::test_and_write;
    context.list.add(pass, {"table.vert", shadow ? "depth_only.frag" : "table.frag"}, nullptr, {0, faces});
}

}  // namespace sapwood
