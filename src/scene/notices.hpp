#pragma once

#include <string>

#include "scene/scene.hpp"

namespace sapwood {

// Warnings about how the stand grew, such as a budget reached or settings that had no effect. Often empty.
std::string growth_notice(const Scene& scene, const Stand& stand);

}  // namespace sapwood
