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
inline constexpr int picture_side = 16'384;
inline constexpr int frames = 100'000;
inline constexpr std::size_t vertices = 30'000'000;
inline constexpr int fps = 240;

}  // namespace sapwood::limit
