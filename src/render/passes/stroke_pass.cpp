#include "render/passes/passes.hpp"

namespace sapwood {
namespace {

void add_tracing(const PassContext& context, DrawState draw_state, const std::vector<Stroke>* strokes,
                 const InstanceTexture& uploaded) {
    if (!strokes || draw_state.mirrored) return;
    draw_state.blend = true;
    context.list.add(draw_state, Shader{"stroke.vert", "stroke.frag"}.with("WIND", context.animation.WIND), &uploaded,
                     {0, static_cast<int>(strokes->size())});
}

}  // namespace

void add_ghost_pass(const PassContext& context, DrawState draw_state) {
    add_tracing(context, draw_state, context.frame.ghost.get(), context.ghost);
}

void add_new_wood_pass(const PassContext& context, DrawState draw_state) {
    add_tracing(context, draw_state, context.frame.new_wood.get(), context.new_wood);
}

void add_stroke_pass(const PassContext& context, DrawState draw_state) {
    const bool shadow = draw_state.shadow;
    if (!shadow && !context.layers.wood) return;
    const Shader shader = Shader{"stroke.vert", shadow ? "depth_only.frag" : "stroke.frag"}
                              .with("SHADOW_PASS", shadow)
                              .with("WIND", context.animation.WIND)
                              .with("LEAVES", any_leaves(context.frame.state))
                              .with("INKED", !shadow && context.style().outlined);
    draw_state.blend = !shadow;
    for (std::size_t i = 0; i < context.uploaded.size(); ++i)
        context.list.add(draw_state, shader, &context.uploaded[i].strokes,
                         {0, static_cast<int>(context.frame.geometry->batches[i].strokes.size())});
}

}  // namespace sapwood
