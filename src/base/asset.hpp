#pragma once

#include <memory>
#include <string>

#include "base/bitmap.hpp"

namespace sapwood {

// A parameter value that is a word or a file name, with the data loaded for it. scene/assets loads and saves these.
struct Asset {
    struct Contents {
        Bitmap bitmap;       // cropped and scaled down
        std::string packed;  // the bitmap, encoded for a scene file
        std::string font;    // for a word: the name of the font that drew it
        std::string file;    // for a font: its bytes, which are never saved in a scene; empty if not found
        Colour mean;         // of the bitmap's opaque pixels
    };

    std::string text;                          // empty for none
    std::shared_ptr<const Contents> contents;  // null until it is loaded

    const Bitmap* bitmap() const { return contents && !contents->bitmap.pixels.empty() ? &contents->bitmap : nullptr; }

    bool operator==(const Asset& other) const {
        const auto pixels = [](const Asset& asset) {
            return asset.contents ? asset.contents->packed : std::string_view();
        };
        return text == other.text && (contents == other.contents || pixels(*this) == pixels(other));
    }
};

}  // namespace sapwood
