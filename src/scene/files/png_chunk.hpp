#pragma once

#include <cstdint>
#include <istream>
#include <string>
#include <string_view>

// A scene inside a PNG: a text chunk with the keyword "sapwood". Other programs may turn it into any form.
namespace sapwood {

inline constexpr std::string_view png_signature{"\x89PNG\r\n\x1a\n", 8};
inline constexpr std::size_t png_header_end = 33;  // the signature and IHDR

std::string big_endian(std::size_t number, int bytes = 4);

// With its length and its checksum.
std::string png_chunk(std::string_view type, std::string_view data);

// The text twice: as iTXt, which is right for UTF-8, and as zTXt, because ImageMagick 6 drops iTXt.
std::string scene_chunks(std::string_view text);

// Reads on from just after the signature. Refuses a PNG with no scene, or a damaged one.
std::string embedded_scene(std::istream& png);

}  // namespace sapwood
