#pragma once

#include "base/image.hpp"
#include "scene/scene.hpp"
#include "view/frame.hpp"

// A software GL driver spends about a microsecond on each stroke, however thin or hidden it is, and Rasteriser takes a
// fraction of that. So with such a driver, a flat picture of more than 10,000 strokes and no leaves is drawn without
// OpenGL. A GPU takes this path only after its driver has failed.
namespace sapwood {

bool pays_to_paint_on_cpu(const Frame& frame);

// The same tree in the flat style, with nothing that only OpenGL draws.
Scene as_paintable_on_cpu(Scene scene);

// Premultiplied, over a premultiplied background.
Image paint_on_cpu(const Frame& frame, vec4 background);

}  // namespace sapwood
