// The cutaway that shows roots: a vertical section through the ground.
#include "render/passes/passes.hpp"

namespace sapwood {

// The section faces the eye, so its upper edge is level in the picture.
float last_ground_row(const View& view, const glsl::SceneryUniforms& scenery) {
    const vec3 edge = vec3(scenery.cut_normal.x, 0, scenery.cut_normal.y) * scenery.cut_distance;
    return scenery.root_depth > 0 && view.depth(edge) > view.near() ? std::min(view.pixel(edge).y, view.size.y)
                                                                    : view.size.y;
}

void add_soil_pass(const PassContext& context, DrawState draw_state) {
    const View& view = context.frame.view;
    const float edge = last_ground_row(view, context.scenery);
    if (edge == view.size.y) return;
    draw_state.blend = true;
    context.list.add_rows(draw_state, Shader{"rows.vert", "soil.frag"}.with("SILHOUETTE", context.style().backlit),
                          {std::floor(edge), view.size.y}, edge);
}

// The backdrop writes no depth. So the ground behind the section is drawn again, into the depth buffer only, to hide
// the roots under it.
void add_ground_mask_pass(const PassContext& context, DrawState draw_state) {
    if (context.scenery.root_depth == 0) return;
    draw_state.blend = true;
    draw_state.depth = Depth::test_and_write;
    context.list.add(draw_state, {"ground_mask.vert", "ground_mask.frag"}, nullptr, {0, 1});
}

}  // namespace sapwood
