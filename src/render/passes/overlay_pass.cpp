#include "render/overlay_painter.hpp"
#include "render/passes/passes.hpp"

namespace sapwood {

void add_composite(const PassContext& context, DrawState draw_state, const Target& layer) {
    const Area& tile = context.tile;
    draw_state.blend = true;
    context.list.add_rows(draw_state, {"rows.vert", "stretch.frag"}, {tile.corner.y, tile.corner.y + tile.size.y}, 0,
                          layer.texture());
}

void add_overlay_pass(const PassContext& context, DrawState draw_state) {
    const Target& overlay = fit(context.targets.overlay, {context.tile.size});
    overlay.write(paint_overlay(*context.frame.overlay, context.tile.corner, overlay.size()));
    add_composite(context, draw_state, overlay);
}

}  // namespace sapwood
