#include "render/passes/passes.hpp"

namespace sapwood {

// The cut faces the eye, so its edge is level in the picture.
float last_ground_row(const View& view, vec4 cut) {
    const vec3 edge = vec3(cut.x, 0, cut.y) * cut.z;
    return cut.w > 0 && view.depth(edge) > view.near() ? std::min(view.pixel(edge).y, view.size.y) : view.size.y;
}

void add_soil_pass(const PassContext& context, Pass pass) {
    const Frame& frame = context.frame;
    const float edge = last_ground_row(frame.view, context.scenery.cut);
    if (edge == frame.view.size.y) return;
    pass.blend = true;
    context.list.add_rows(
        pass,
        {.vertex = "rows.vert", .fragment = "soil.frag", .silhouette = frame.staging.look.style == Style::silhouette},
        {std::floor(edge), frame.view.size.y}, edge);
}

void add_lid_pass(const PassContext& context, Pass pass) {
    if (context.scenery.cut.w == 0) return;
    pass.blend = true;
    pass.depth = Depth::test_and_write;
    context.list.add(pass, {"lid.vert", "lid.frag"}, nullptr, {0, 1});
}

}  // namespace sapwood
