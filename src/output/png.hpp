#pragma once

#include <string>

#include "render/image.hpp"

namespace sapwood {

// Safe to call from several threads at once.
std::string encode_png(const Image& image);

}  // namespace sapwood
