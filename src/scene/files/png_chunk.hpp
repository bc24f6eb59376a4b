#pragma once

#include <istream>
#include <string>
#include <string_view>

// A scene inside a PNG: an uncompressed iTXt chunk with the keyword "sapwood".
namespace sapwood {

inline constexpr std::string_view png_signature{"\x89PNG\r\n\x1a\n", 8};

// Adds the scene's text, and an sRGB tag, after the PNG's header.
void embed_scene(std::string& png, std::string_view text);

// Reads on from just after the signature. Refuses a PNG with no scene, or a damaged one.
std::string embedded_scene(std::istream& png);

}  // namespace sapwood
