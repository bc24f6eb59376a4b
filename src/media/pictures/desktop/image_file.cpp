#include "media/pictures/image_file.hpp"

#include "base/bytes.hpp"
#include "media/file_kind.hpp"
#include "media/pictures/decoders.hpp"
#include "media/pictures/desktop/colour_profile.hpp"
#include "media/pictures/stb_decoder.hpp"

namespace sapwood {
namespace {

// The EXIF orientation, from 1 to 8.
int orientation_in(std::string_view tiff) {
    if (tiff.starts_with("Exif")) tiff.remove_prefix(std::min<std::size_t>(6, tiff.size()));
    constexpr std::size_t orientation_tag = 0x112, entry_size = 12;
    const auto number = [&](std::size_t at, std::size_t size) {
        std::string digits(tiff.substr(std::min(at, tiff.size()), size));
        if (tiff.starts_with("II")) std::ranges::reverse(digits);
        return number_at(digits, 0, size);
    };
    const std::size_t directory = std::min(number(4, 4), tiff.size());
    for (std::size_t entry = 0; entry < number(directory, 2); ++entry)
        if (const std::size_t at = directory + 2 + entry * entry_size; number(at, 2) == orientation_tag)
            return number(at + 8, 2) <= 8 ? static_cast<int>(number(at + 8, 2)) : 1;
    return 1;
}

Bitmap upright(const Bitmap& stored, int orientation) {
    const bool transposed = orientation >= 5;
    const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Bitmap shown(transposed ? ivec2(stored.size.y, stored.size.x) : stored.size);
    for_each_pixel(shown.size, [&](ivec2 at) {
        const ivec2 from = transposed ? ivec2(at.y, at.x) : at;
        shown[at] = stored[glm::mix(from, stored.size - 1 - from, glm::bvec2(from_right, from_bottom))];
    });
    return shown;
}

StoredPicture decode_stored(std::string_view bytes, int longest_side) {
    switch (const FileKind kind = kind_of_file(bytes).value_or(FileKind{}); kind.reader) {
        case FileKind::Reader::png: return decode_png(bytes, longest_side);
        case FileKind::Reader::jpeg: return decode_jpeg(bytes, longest_side);
        case FileKind::Reader::webp: return decode_webp(bytes, longest_side);
        case FileKind::Reader::svg: return decode_svg(bytes, longest_side);
        case FileKind::Reader::gif_or_bmp:
            if (auto bitmap = decode_with_stb(bytes, longest_side)) return {*bitmap};
            [[fallthrough]];  // a run-length encoded BMP, for one
        case FileKind::Reader::ffmpeg: return decode_with_ffmpeg(bytes, longest_side, kind.name);
        default: refuse_kind(bytes, "a picture that can be read; save or export it as a JPEG or a PNG");
    }
}

}  // namespace

Bitmap decode_image(std::string_view bytes, int longest_side) {
    StoredPicture stored = decode_stored(bytes, longest_side);
    convert_to_srgb(stored.bitmap.pixels, stored.profile);
    return upright(stored.bitmap, stored.orientation > 0 ? stored.orientation : orientation_in(stored.exif));
}

}  // namespace sapwood
