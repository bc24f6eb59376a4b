#include <spng.h>

#include "base/errors.hpp"
#include "base/owned.hpp"
#include "media/pictures/decoders.hpp"
#include "media/pictures/desktop/colour_profile.hpp"
#include "media/pictures/shrinker.hpp"

namespace sapwood {
namespace {

void check_png(int error) {
    if (error == SPNG_IO_EOF) refuse("it is cut short");
    if (error != 0 && error != SPNG_EOI) refuse("it is damaged: {}", spng_strerror(error));
}

std::string profile_in(spng_ctx* png) {
    if (spng_iccp chunk{}; spng_get_iccp(png, &chunk) == 0) return {chunk.profile, chunk.profile_len};
    spng_chrm xy{};
    if (std::uint8_t intent = 0; spng_get_srgb(png, &intent) == 0 || spng_get_chrm(png, &xy) != 0) return "";
    return profile_for({{{xy.white_point_x, xy.white_point_y},
                         {xy.red_x, xy.red_y},
                         {xy.green_x, xy.green_y},
                         {xy.blue_x, xy.blue_y}}});
}

}  // namespace

StoredPicture decode_png(std::string_view bytes, int longest_side) {
    const Owned<spng_ctx, spng_ctx_free> context(spng_ctx_new(0));
    spng_ctx* png = context.get();
    spng_set_chunk_limits(png, 32 << 20, 64 << 20);
    spng_set_png_buffer(png, bytes.data(), bytes.size());
    spng_ihdr header{};
    check_png(spng_get_ihdr(png, &header));
    check_picture_size(header.width, header.height);
    check_png(spng_decode_image(png, nullptr, 0, SPNG_FMT_RGBA8, SPNG_DECODE_TRNS | SPNG_DECODE_PROGRESSIVE));

    Shrinker shrinker(ivec2(header.width, header.height), longest_side);
    std::vector<Colour> row(header.width);
    constexpr std::array adam7_first{0, 4, 0, 2, 0, 1, 0}, adam7_step{8, 8, 4, 4, 2, 2, 1};
    for (spng_row_info next{}; spng_get_row_info(png, &next) == 0;) {
        check_png(spng_decode_row(png, row.data(), row.size() * sizeof(Colour)));
        const int pass = header.interlace_method != 0 ? next.pass : 6;
        shrinker.add(static_cast<int>(next.row_num), row, adam7_first.at(pass), adam7_step.at(pass));
    }
    check_png(spng_decode_chunks(png));
    StoredPicture picture{shrinker.result(), "", profile_in(png)};
    if (spng_exif exif{}; spng_get_exif(png, &exif) == 0) picture.exif.assign(exif.data, exif.length);
    return picture;
}

}  // namespace sapwood
