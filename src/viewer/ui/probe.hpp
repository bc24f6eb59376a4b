#pragma once

#include <string>
#include <string_view>

#include "base/geometry.hpp"

// With SAPWOOD_PROBE set to a path, each frame writes there where its controls are and what they show, one
// "name<tab>value" a line. Tests use it to aim a real pointer; it takes no commands.
namespace sapwood::probe {

bool enabled();
void note(std::string_view name, std::string_view value);
void note_point(std::string_view name, vec2 point);

// Notes the rectangle of the last widget, as far as it is in view.
void note_item(std::string_view name);

// The same for one that can be pressed. Its whole rectangle is noted too, in view or not, as "target NAME".
void note_target(std::string_view name);

void publish();

}  // namespace sapwood::probe
