#pragma once

#include <string>

#include "base/errors.hpp"
#include "base/image.hpp"

namespace sapwood {

void check_webp_size(ivec2 size);

// A still gets the most care. A patch is laid over the frame before, and its transparent pixels have chosen colours.
enum class WebpUse { still, frame, patch };

// A whole file. `loss` is as film.loss, and 0 selects lossless mode.
std::string encode_webp(const Image& image, float loss, WebpUse use, const CancelCheck& cancelled = {});

}  // namespace sapwood
