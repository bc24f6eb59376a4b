#pragma once

#include <functional>
#include <string>

#include "base/image.hpp"
#include "scene/scene.hpp"

namespace sapwood {

using Sink = std::function<void(std::string_view bytes)>;

// Whether a picture is too large to copy in memory, so that it must be streamed.
inline bool is_huge(ivec2 size) { return 1. * size.x * size.y > 4096 * 4096; }

// The PNG is tagged as sRGB, and embeds the scene, if any. Thread-safe.
void encode_png(const Image& image, const Scene* scene, const Sink& sink);
std::string encode_png(const Image& image, const Scene* scene = nullptr);

// The signature and every chunk that precedes the pixel data.
std::string png_header(ivec2 size, bool opaque, const Scene* scene);

}  // namespace sapwood
