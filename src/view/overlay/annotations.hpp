#pragma once

#include <string_view>

#include "view/camera.hpp"
#include "view/overlay/overlay.hpp"

// What may be written on a picture, apart from Explain.
namespace sapwood {

// A scale of heights at the right of the subject, true at the depth of the scene's origin. It is in metres or in units.
void add_ruler(Overlay& overlay, const View& view, const SceneState& state, bool in_metres);

// A label at the top of an area.
void add_title(Overlay& overlay, Area area, std::string_view words);

// A label in the lower left corner of an area.
void add_caption(Overlay& overlay, Area area, std::string_view words);

// The line between two trees that are compared, beside or below the first one's area.
void add_divider(Overlay& overlay, Area first, bool stacked);

}  // namespace sapwood
