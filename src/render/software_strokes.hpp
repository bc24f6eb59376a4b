#pragma once

#include "base/image.hpp"
#include "view/frame.hpp"

// A software renderer spends a microsecond on a stroke, however thin or hidden it is. Painting them ourselves takes a
// small part of that, so there a heavy picture of bare, flat wood does without OpenGL. A graphics card never takes this
// path.
namespace sapwood {

bool pays_to_paint_on_cpu(const Frame& frame);

// Premultiplied, over a premultiplied background.
Image paint_on_cpu(const Frame& frame, vec4 background);

}  // namespace sapwood
