#pragma once

#include <string>

#include "base/bitmap.hpp"

// Each decoder shrinks its picture to `longest_side` as it goes, and refuses one that is damaged. Of these, the page
// has only WebP, in which the built-in pictures are kept.
namespace sapwood {

// A picture as it is stored, with what its file says about showing it.
struct StoredPicture {
    Bitmap bitmap;
    std::string exif;     // a TIFF structure
    std::string profile;  // an ICC profile; empty for sRGB
    int orientation = 0;  // if above 0, in place of the one in `exif`
};

StoredPicture decode_png(std::string_view bytes, int longest_side);
StoredPicture decode_jpeg(std::string_view bytes, int longest_side);
StoredPicture decode_webp(std::string_view bytes, int longest_side);

// These two run a program of the user's. `kind` is the name of the format, for a refusal.
StoredPicture decode_svg(std::string_view bytes, int longest_side);
StoredPicture decode_with_ffmpeg(std::string_view bytes, int longest_side, std::string_view kind);

// For a system that lacks rsvg-convert.
Bitmap draw_svg_unaided(std::string_view bytes, int longest_side);

}  // namespace sapwood
