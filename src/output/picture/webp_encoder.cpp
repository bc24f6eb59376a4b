#include "output/picture/webp_encoder.hpp"

#include <webp/encode.h>

namespace sapwood {
namespace {

void check(int succeeded) {
    if (succeeded == 0) throw std::runtime_error("the WebP encoder failed; the picture may be too large for it");
}

struct Picture : WebPPicture {
    explicit Picture(const Image& image) : WebPPicture() {
        check(WebPPictureInit(this));
        use_argb = 1;
        width = image.size.x;
        height = image.size.y;
        check(WebPPictureImportRGBA(this, reinterpret_cast<const std::uint8_t*>(image.pixels.data()), 4 * width));
    }
    Picture(const Picture&) = delete;
    Picture& operator=(const Picture&) = delete;
    ~Picture() { WebPPictureFree(this); }
};

int append_bytes(const std::uint8_t* bytes, std::size_t size, const WebPPicture* picture) try {
    static_cast<std::string*>(picture->custom_ptr)->append(reinterpret_cast<const char*>(bytes), size);
    return 1;
} catch (const std::bad_alloc&) {  // it may not pass through C
    return 0;
}

}  // namespace

void check_webp_size(ivec2 size) {
    if (std::max(size.x, size.y) > WEBP_MAX_DIMENSION)
        refuse("a WebP is at most {} pixels a side; lower --size", WEBP_MAX_DIMENSION);
}

std::string encode_webp(const Image& image, float loss, WebpUse use, const CancelCheck& cancelled) {
    WebPConfig config;
    check(WebPConfigInit(&config));
    config.lossless = loss == 0;
    config.quality = loss == 0 ? 25 : 100 - 20 * loss;  // when lossless, this is the effort
    config.method = 2;                                  // higher ones save a few per cent, in twice the time
    config.use_sharp_yuv = use == WebpUse::still;       // keeps the colour of single leaves
    config.exact = use == WebpUse::patch && loss > 0;
    std::string file;
    Picture picture(image);
    picture.writer = append_bytes;
    picture.custom_ptr = &file;
    picture.user_data = const_cast<CancelCheck*>(&cancelled);
    if (cancelled)
        picture.progress_hook = [](int, const WebPPicture* own) -> int {
            return !(*static_cast<const CancelCheck*>(own->user_data))();
        };
    const int succeeded = WebPEncode(&config, &picture);
    stop_if(cancelled);
    check(succeeded);
    return file;
}

}  // namespace sapwood
