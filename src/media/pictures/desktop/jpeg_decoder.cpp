#include <cstdio>
#include <cstdlib>

#include <jpeglib.h>

// It needs the one above.
#include <jerror.h>

#include "base/bytes.hpp"
#include "base/errors.hpp"
#include "base/owned.hpp"
#include "media/pictures/decoders.hpp"
#include "media/pictures/desktop/colour_profile.hpp"
#include "media/pictures/shrinker.hpp"

namespace sapwood {
namespace {

// libjpeg's error handler must not return. The exception passes through its frames, which own nothing.
[[noreturn]] void refuse_jpeg(j_common_ptr jpeg) {
    if (jpeg->err->msg_code == JWRN_JPEG_EOF) refuse("it is cut short");
    if (jpeg->err->msg_code == JERR_NO_BACKING_STORE)
        refuse("it is too large for a progressive JPEG; save it as a plain one");
    std::array<char, JMSG_LENGTH_MAX> cause{};
    jpeg->err->format_message(jpeg, cause.data());
    refuse("it is damaged: {}", cause.data());
}

// After these warnings libjpeg would make up pixels. The others are quirks of cameras.
void refuse_lost_pixels(j_common_ptr jpeg, int level) {
    constexpr std::array losses{JWRN_JPEG_EOF, JWRN_HIT_MARKER, JWRN_HUFF_BAD_CODE, JWRN_MUST_RESYNC};
    if (level < 0 && std::ranges::count(losses, jpeg->err->msg_code) > 0) refuse_jpeg(jpeg);
}

// Each scan of a progressive JPEG costs a pass over the picture, however few its bytes.
void limit_scans(j_common_ptr jpeg) {
    if (reinterpret_cast<j_decompress_ptr>(jpeg)->input_scan_number > 100)
        refuse("it is damaged: it has too many scans");
}

void read_markers(jpeg_decompress_struct& jpeg, StoredPicture& picture) {
    for (jpeg_saved_marker_ptr marker = jpeg.marker_list; marker && picture.exif.empty(); marker = marker->next)
        if (const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
            data.starts_with("Exif"))
            picture.exif = data;
    JOCTET* bytes = nullptr;
    unsigned size = 0;
    if (!jpeg_read_icc_profile(&jpeg, &bytes, &size)) return;
    const Owned<JOCTET, std::free> profile(bytes);
    picture.profile.assign(bytes, bytes + size);
}

}  // namespace

StoredPicture decode_jpeg(std::string_view bytes, int longest_side) {
    jpeg_error_mgr errors{};
    jpeg_progress_mgr progress{limit_scans};
    jpeg_decompress_struct jpeg{jpeg_std_error(&errors)};
    errors.error_exit = refuse_jpeg;
    errors.emit_message = refuse_lost_pixels;
    jpeg_create_decompress(&jpeg);
    const Owned<jpeg_decompress_struct, jpeg_destroy_decompress> destroyed(&jpeg);
    jpeg.progress = &progress;
    jpeg.mem->max_memory_to_use = limit::decoder_bytes;
    jpeg_mem_src(&jpeg, unsigned_bytes(bytes), bytes.size());
    for (const int exif_or_profile : {JPEG_APP0 + 1, JPEG_APP0 + 2}) jpeg_save_markers(&jpeg, exif_or_profile, 0xffff);
    jpeg_read_header(&jpeg, TRUE);
    check_picture_size(jpeg.image_width, jpeg.image_height);
    StoredPicture picture;
    read_markers(jpeg, picture);

    const bool has_inks = jpeg.out_color_space == JCS_CMYK;
    if (!has_inks) jpeg.out_color_space = JCS_EXT_RGBA;
    // Decoding at 1/8 of the size needs only each block's mean.
    const unsigned longest = std::max(jpeg.image_width, jpeg.image_height);
    jpeg.scale_num = jpeg.scale_denom = 1;
    while (jpeg.scale_denom < 8 && longest / (2 * jpeg.scale_denom) >= 2U * longest_side) jpeg.scale_denom *= 2;
    jpeg_start_decompress(&jpeg);
    Shrinker shrinker(ivec2(jpeg.output_width, jpeg.output_height), longest_side);
    const std::size_t width = jpeg.output_width, rows_in_a_band = 256;  // making a colour transform is slow
    std::vector<Colour> band(width * rows_in_a_band);
    while (jpeg.output_scanline < jpeg.output_height) {
        const std::size_t top = jpeg.output_scanline, rows = std::min(rows_in_a_band, jpeg.output_height - top);
        for (std::size_t y = 0; y < rows; ++y) {
            auto* row = reinterpret_cast<JSAMPLE*>(&band[y * width]);
            jpeg_read_scanlines(&jpeg, &row, 1);
        }
        if (has_inks) convert_cmyk_to_srgb(std::span(band).first(rows * width), picture.profile);
        for (std::size_t y = 0; y < rows; ++y)
            shrinker.add(static_cast<int>(top + y), std::span(band).subspan(y * width));
    }
    picture.bitmap = shrinker.result();
    return picture;
}

}  // namespace sapwood
