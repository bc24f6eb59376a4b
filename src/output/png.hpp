#pragma once

#include <string>

#include "render/image.hpp"
#include "scene/scene.hpp"

namespace sapwood {

// Safe to call from several threads at once.
std::string encode_png(const Image& image);

// Also tagged as sRGB, and carrying the scene with its shot.
std::string encode_png(const Image& image, const Scene& scene);

}  // namespace sapwood
