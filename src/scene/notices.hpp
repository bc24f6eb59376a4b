#pragma once

#include <string>

#include "scene/scene.hpp"

namespace sapwood {

// What the user should know about how the stand grew: a budget reached, or wishes unmet. Often empty.
std::string growth_notice(const Scene& scene, const Stand& stand);

}  // namespace sapwood
