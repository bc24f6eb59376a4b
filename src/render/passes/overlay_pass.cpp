#include "render/overlay_painter.hpp"
#include "render/passes/passes.hpp"

namespace sapwood {

void add_overlay_pass(const PassContext& context, DrawState draw_state) {
    const Target& overlay = fit(context.targets.overlay, {context.tile.size});
    overlay.write(paint_overlay(*context.frame.overlay, context.tile.corner, overlay.size()));
    add_composite(context, draw_state, overlay);
}

}  // namespace sapwood
