#pragma once

#include <cstdint>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include "base/bytes.hpp"

// A scene inside a PNG: a text chunk with the keyword "sapwood". Other programs may rewrite it as tEXt, zTXt or iTXt,
// so all three are read.
namespace sapwood {

inline constexpr std::string_view png_signature{"\x89PNG\r\n\x1a\n", 8};
inline constexpr std::size_t png_header_end = 33;  // the signature and IHDR

// A complete chunk: length, type, data and CRC.
std::string png_chunk(std::string_view type, std::string_view data);

// The text twice: as iTXt, which is right for UTF-8, and as zTXt or tEXt, because ImageMagick 6 drops iTXt.
std::string scene_chunks(std::string_view text);

// Reads on from just after the signature. Both refuse a damaged scene, and the second also a PNG with none.
std::optional<std::string> find_scene(std::istream& png);
std::string embedded_scene(std::istream& png);

// The CRC-32 of a chunk's type and data.
std::string png_checksum(std::string_view body);

}  // namespace sapwood
