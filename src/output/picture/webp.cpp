// WebP, still and animated.
#include <webp/encode.h>
#include <webp/mux.h>

#include "output/formats.hpp"

namespace sapwood {
namespace {

void check_size(ivec2 size) {
    if (std::max(size.x, size.y) > WEBP_MAX_DIMENSION)
        refuse("a WebP is at most {} pixels a side; lower --size", WEBP_MAX_DIMENSION);
}

void check(bool succeeded) {
    if (!succeeded) throw std::runtime_error("the WebP encoder failed; the picture may be too large for it");
}

// `loss` is film.loss; 0 selects lossless mode.
WebPConfig config_for(float loss) {
    WebPConfig config;
    check(WebPConfigInit(&config) != 0);
    config.lossless = loss == 0;
    config.quality = loss == 0 ? 25 : 100 - 20 * loss;  // when lossless, this is the effort
    config.method = 2;                                  // higher ones save a few per cent, in twice the time
    return config;
}

struct Picture : WebPPicture {
    explicit Picture(const Image& image) : WebPPicture() {
        check(WebPPictureInit(this) != 0);
        use_argb = 1;
        width = image.size.x;
        height = image.size.y;
        check(WebPPictureImportRGBA(this, reinterpret_cast<const std::uint8_t*>(image.pixels.data()), 4 * width) != 0);
    }
    Picture(const Picture&) = delete;
    Picture& operator=(const Picture&) = delete;
    ~Picture() { WebPPictureFree(this); }
};

void write_and_free(const std::uint8_t* bytes, std::size_t size, bool whole, PendingFile& file) {
    const std::unique_ptr<void, void (*)(void*)> owner(const_cast<std::uint8_t*>(bytes), WebPFree);
    check(whole);
    file.write({reinterpret_cast<const char*>(bytes), size});
}

}  // namespace

void write_webp(const Still& still, PendingFile& file) {
    check_size(still.job.scene.settings.picture_size);
    const auto context = still.host.make_context();
    Picture picture(picture_of(still));
    WebPConfig config = config_for(0.4f);
    config.use_sharp_yuv = 1;  // keeps the colour of single leaves
    WebPMemoryWriter memory;
    WebPMemoryWriterInit(&memory);
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = &memory;
    const bool encoded = WebPEncode(&config, &picture) != 0;
    write_and_free(memory.mem, memory.size, encoded, file);
}

void write_animated_webp(const FrameSource& source, PendingFile& file) {
    check_size(source.size);
    const auto start_of = [&](int frame) { return source.start_of(frame, 1000, 11); };
    if (start_of(source.frames) > std::numeric_limits<int>::max()) refuse("--seconds is too long for a WebP");
    WebPAnimEncoderOptions options;
    check(WebPAnimEncoderOptionsInit(&options) != 0);
    options.anim_params = {.bgcolor = source.transparent ? 0 : 0xffffffff, .loop_count = source.once ? 1 : 0};
    options.kmin = options.kmax = 0;  // key frames only help seeking, and each is encoded twice
    const std::unique_ptr<WebPAnimEncoder, void (*)(WebPAnimEncoder*)> encoder(
        WebPAnimEncoderNew(source.size.x, source.size.y, &options), WebPAnimEncoderDelete);
    check(encoder != nullptr);
    const WebPConfig config = config_for(source.loss);
    source.play([&](int frame, const Image& image) {
        Picture picture(image);
        check(WebPAnimEncoderAdd(encoder.get(), &picture, static_cast<int>(start_of(frame)), &config) != 0);
    });
    WebPData data{};
    const bool whole =
        WebPAnimEncoderAdd(encoder.get(), nullptr, static_cast<int>(start_of(source.frames)), nullptr) != 0 &&
        WebPAnimEncoderAssemble(encoder.get(), &data) != 0;
    write_and_free(data.bytes, data.size, whole, file);
}

}  // namespace sapwood
