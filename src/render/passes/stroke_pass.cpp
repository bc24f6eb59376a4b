#include "render/passes/passes.hpp"

namespace sapwood {

void add_stroke_pass(const PassContext& context, Pass pass, bool shadow) {
    const Staging& staging = context.frame.staging;
    const Shader shader{.vertex = "stroke.vert",
                        .fragment = shadow ? "depth_only.frag" : "stroke.frag",
                        .shadow = shadow,
                        .wind = context.animation.WIND,
                        .leaves = any_leaves(staging),
                        .inked = !shadow && staging.look.style == Style::ink};
    pass.blend = !shadow;
    if (!shadow && !context.layers.wood) return;
    for (std::size_t i = 0; i < context.uploaded.size(); ++i)
        context.list.add(pass, shader, &context.uploaded[i].strokes,
                         {0, static_cast<int>(context.frame.geometry->batches[i].strokes.size())});
}

}  // namespace sapwood
