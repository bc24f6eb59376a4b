#pragma once

#include <filesystem>

#include "render/renderer.hpp"
#include "view/frame_builder.hpp"

namespace sapwood::test {

// Stands for a preset: the oak as format 1 was released, which only light and an outline shape. It is never retuned.
inline constexpr const char* saved_oak = SAPWOOD_SOURCE "/tests/fixtures/format-1-oak.toml";

// A preset with KEY=VALUE changes.
Scene scene_with(std::string_view preset, const std::vector<std::string>& assignments = {});

Stand grown(const Scene& scene);
Tree grown_tree(std::string_view preset, const std::vector<std::string>& assignments = {});

// A hash of all living wood.
Key fingerprint(const Stand& stand);

// Its last moment, unless it has a shot.
Frame frame_of(const Scene& scene);

// A finished preset at this size.
Frame frame_of(std::string_view preset, ivec2 size, const std::vector<std::string>& assignments = {});

// Through real OpenGL.
Image draw(const Frame& frame, const RenderOptions& options = {});

// Through stb_image.
Image load_png(const std::filesystem::path& path);

// Pixels' worth of opacity.
double coverage(const Image& image);

// The mean colour, from 0 to 1, of what is opaque between two corners, which are shares of the size.
vec3 mean_colour(const Image& image, vec2 from = {0, 0}, vec2 to = {1, 1});

// The mean over pixels and channels, from 0 to 255.
double difference(const Image& a, const Image& b);

}  // namespace sapwood::test
