#pragma once

#include "base/image.hpp"
#include "view/overlay/overlay.hpp"

namespace sapwood {

// The part of an overlay that starts at `corner`, premultiplied.
Image paint_overlay(const Overlay& overlay, ivec2 corner, ivec2 size);

}  // namespace sapwood
