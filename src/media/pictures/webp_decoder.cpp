#include <webp/decode.h>
#include <webp/mux.h>

#include "base/bytes.hpp"
#include "base/errors.hpp"
#include "base/owned.hpp"
#include "media/pictures/decoders.hpp"
#include "media/pictures/shrinker.hpp"

namespace sapwood {

StoredPicture decode_webp(std::string_view bytes, int longest_side) {
    const auto require = [](bool holds) {
        if (!holds) refuse("it is cut short, or damaged");
    };
    const std::string length(bytes.rend() - 8, bytes.rend() - 4);  // RIFF is little-endian
    const WebPData file{unsigned_bytes(bytes), std::min(bytes.size(), 8 + number_at(length, 0, 4))};
    const Owned<WebPMux, WebPMuxDelete> chunks(WebPMuxCreate(&file, 0));
    WebPMuxFrameInfo frame{};
    require(chunks && WebPMuxGetFrame(chunks.get(), 1, &frame) == WEBP_MUX_OK);
    const Owned<WebPData, WebPDataClear> stream(&frame.bitstream);
    WebPDecoderConfig config;
    require(WebPInitDecoderConfig(&config) &&
            WebPGetFeatures(stream->bytes, stream->size, &config.input) == VP8_STATUS_OK);
    const ivec2 stored(config.input.width, config.input.height);
    const bool is_lossless = config.input.format == 2;
    check_picture_size(stored.x, stored.y, is_lossless || config.input.has_alpha ? 5 : 0);

    const auto chunk = [&](const char* name) {
        WebPData data{};
        return WebPMuxGetChunk(chunks.get(), name, &data) == WEBP_MUX_OK
                   ? std::string(data.bytes, data.bytes + data.size)
                   : "";
    };
    StoredPicture picture{Bitmap(size_within(stored, longest_side)), chunk("EXIF"), chunk("ICCP")};
    Bitmap& bitmap = picture.bitmap;
    config.options.use_scaling = bitmap.size != stored;
    config.options.scaled_width = bitmap.size.x;
    config.options.scaled_height = bitmap.size.y;
    config.output.colorspace = MODE_RGBA;
    config.output.is_external_memory = 1;
    config.output.u.RGBA = {reinterpret_cast<std::uint8_t*>(bitmap.pixels.data()), 4 * bitmap.size.x,
                            4 * bitmap.pixels.size()};
    require(WebPDecode(stream->bytes, stream->size, &config) == VP8_STATUS_OK);
    return picture;
}

}  // namespace sapwood
