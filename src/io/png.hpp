#pragma once

#include <functional>
#include <string>

#include "base/image.hpp"
#include "scene/scene.hpp"

namespace sapwood {

using Sink = std::function<void(std::string_view bytes)>;

// Whether copies of a picture of this size would take too much memory.
inline bool is_huge(ivec2 size) { return 1. * size.x * size.y > 4096 * 4096; }

// It is tagged as sRGB, and carries the scene, if any. Safe to call from several threads at once.
void encode_png(const Image& image, const Scene* scene, const Sink& sink);
std::string encode_png(const Image& image, const Scene* scene = nullptr);

// All that comes before the pixels.
std::string png_header(ivec2 size, bool opaque, const Scene* scene);

}  // namespace sapwood
