#pragma once

#include <filesystem>

#include "render/image.hpp"
#include "scene/frame_builder.hpp"

namespace sapwood::test {

// A preset with KEY=VALUE changes.
Scene scene_with(std::string_view preset, const std::vector<std::string>& assignments = {});

Stand grown(const Scene& scene);
Tree grown_tree(std::string_view preset, const std::vector<std::string>& assignments = {});

// A hash of all living wood.
Key fingerprint(const Stand& stand);

Picture picture_of(const Scene& scene);

// Through real OpenGL.
Image draw(const Picture& picture, int tile_side = 4096);

// Through stb_image.
Image load_png(const std::filesystem::path& path);

// Pixels' worth of opacity.
double coverage(const Image& image);

// The mean over pixels and channels, from 0 to 255.
double difference(const Image& a, const Image& b);

}  // namespace sapwood::test
