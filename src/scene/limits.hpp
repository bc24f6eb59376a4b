#pragma once

#include <cstddef>

// Bounds on input, set well above real use. docs/scenes.md lists them for users.
namespace sapwood::limit {

inline constexpr std::size_t scene_bytes = 4 << 20;
inline constexpr std::size_t link_bytes = 100'000;
inline constexpr int nesting = 8;
inline constexpr int edits = 20'000;
inline constexpr int steps = 5'000;
inline constexpr int trees = 2'000;
inline constexpr int kinds = 16;
inline constexpr int sweeps = 256;
inline constexpr int camera_keys = 256;
inline constexpr int picture_side = 16'384;
inline constexpr int frames = 100'000;
inline constexpr int triangles = 10'000'000;
inline constexpr double model_bytes = 2e9;
inline constexpr float print_fineness = 400;  // a 3D print's size / its thinnest wood
inline constexpr float plot_area = 25e6;      // in squares of the pen's width
inline constexpr int fps = 240;
inline constexpr int obstacles = 32;
inline constexpr double farthest = 1e6, thinnest = 0.001;  // units, of an obstacle or a path
inline constexpr int path_points = 256;
inline constexpr int letters = 40;
inline constexpr std::size_t file_bytes = 256 << 20;  // of an image or a font
inline constexpr int carried = 200;                   // words and images in one scene
inline constexpr int carried_pixels = 1 << 17;
inline constexpr std::size_t carried_bytes = 2 << 20;

}  // namespace sapwood::limit
