#pragma once

#include <memory>
#include <string>

#include "base/bitmap.hpp"

namespace sapwood {

// A word or a file's name, with what a scene keeps of it. scene/assets loads and saves these.
struct Asset {
    struct Contents {
        Bitmap bitmap;       // reduced to what is used
        std::string packed;  // the bitmap as a scene file carries it
        std::string font;    // the name of the one that drew a word
        std::string file;    // a font's bytes, which no scene carries; empty if it was not found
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
