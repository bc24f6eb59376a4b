// libwebp's own animation encoder skips whatever is near the frame before, so slow changes add up unseen. Here a block
// is compared with what it was when it was last encoded.
#include <webp/mux.h>

#include "base/owned.hpp"
#include "output/film/region.hpp"
#include "output/formats.hpp"
#include "output/picture/webp_encoder.hpp"

namespace sapwood {
namespace {

constexpr int macroblock = 16;  // pixels

// Turns the frames of an opaque film into patches, which are transparent where the picture can stay as it is.
class Patcher {
public:
    Patcher(ivec2 size, float loss) : blocks_((size + macroblock - 1) / macroblock), loss_(loss) {}

    std::pair<Region, Image> patch_for(Image image) {
        if (encoded_.pixels.empty()) return {{.size = image.size}, encoded_ = std::move(image)};
        const std::vector<bool> fresh = blocks_to_encode(image);
        Region region = region_where(blocks_, [&](std::size_t block) { return fresh[block]; });
        Colour filling{0, 0, 0, 0};
        each_block([&](ivec2 block) {
            if (fresh[index_of(block)])
                return each_pixel(block, [&](std::size_t i) { encoded_.pixels[i] = image.pixels[i]; });
            // Flat blocks cost least, but a decoder blends a little of each into its neighbours.
            if (has_neighbour_in(fresh, block)) filling = pack(vec3(mean_and_variance(image, block)) / 255.f, 0);
            each_pixel(block, [&](std::size_t i) { image.pixels[i] = filling; });
        });
        region.corner *= macroblock;
        region.size = glm::min(region.size * macroblock, image.size - region.corner);
        return {region, cropped(image, region, false)};
    }

private:
    // An edge rings into the smooth blocks round it, so those are renewed with it. Or it would leave a haze behind.
    std::vector<bool> blocks_to_encode(const Image& image) const {
        constexpr float smooth = 9;  // a variance, in levels²
        std::vector<bool> changed;
        each_block([&](ivec2 block) { changed.push_back(has_changed(image, block)); });
        std::vector<bool> fresh = changed;
        each_block([&](ivec2 block) {
            if (loss_ > 0 && !changed[index_of(block)] && has_neighbour_in(changed, block))
                fresh[index_of(block)] = mean_and_variance(image, block).w < smooth;
        });
        return fresh;
    }

    // By more than a small part of the error that encoding it would leave, which is greater where there is detail.
    bool has_changed(const Image& image, ivec2 block) const {
        int sum = 0, worst = 0;
        each_pixel(block, [&](std::size_t i) {
            const Colour now = image.pixels[i], then = encoded_.pixels[i];
            const int red = now.r - then.r, green = now.g - then.g, blue = now.b - then.b;
            const int error = red * red + green * green + blue * blue;
            sum += error;
            worst = std::max(worst, error);
        });
        if (sum == 0) return false;
        const float allowed = loss_ * (0.4f + 0.02f * std::min(mean_and_variance(image, block).w, 150.f));  // levels²
        return static_cast<float>(sum) > 3 * macroblock * macroblock * allowed ||
               static_cast<float>(worst) > 3 * 25 * allowed;
    }

    // The variance is of green.
    vec4 mean_and_variance(const Image& image, ivec2 block) const {
        glm::ivec4 sum(0);
        int count = 0;
        each_pixel(block, [&](std::size_t i) {
            const Colour pixel = image.pixels[i];
            sum += glm::ivec4(pixel.r, pixel.g, pixel.b, pixel.g * pixel.g);
            ++count;
        });
        const vec4 mean = vec4(sum) / static_cast<float>(count);
        return {vec3(mean), std::max(mean.w - mean.g * mean.g, 0.f)};
    }

    bool has_neighbour_in(const std::vector<bool>& marked, ivec2 block) const {
        for (int k = 0; k < 9; ++k)
            if (marked[index_of(glm::clamp(block + ivec2(k % 3 - 1, k / 3 - 1), ivec2(0), blocks_ - 1))]) return true;
        return false;
    }

    std::size_t index_of(ivec2 block) const { return static_cast<std::size_t>(block.y) * blocks_.x + block.x; }

    template <class Visit>
    void each_block(Visit visit) const {
        for (int y = 0; y < blocks_.y; ++y)
            for (int x = 0; x < blocks_.x; ++x) visit(ivec2(x, y));
    }

    template <class Visit>
    void each_pixel(ivec2 block, Visit visit) const {
        const ivec2 low = block * macroblock, high = glm::min(low + macroblock, encoded_.size);
        for (int y = low.y; y < high.y; ++y)
            for (int x = low.x; x < high.x; ++x) visit(static_cast<std::size_t>(y) * encoded_.size.x + x);
    }

    ivec2 blocks_;
    float loss_;
    Image encoded_;  // each block as it was when it was last encoded
};

void check_muxed(WebPMuxError error) {
    if (error != WEBP_MUX_OK) throw std::runtime_error("the WebP cannot be put together; it may be too large");
}

}  // namespace

void write_animated_webp(const FrameSource& source, PendingFile& file) {
    check_webp_size(source.size);
    const auto start_of = [&](int frame) { return source.start_of(frame, 1000, 11); };
    if (start_of(1) >= 1 << 24) refuse("--fps is too low for a WebP");
    const Owned<WebPMux, WebPMuxDelete> mux(WebPMuxNew());
    const WebPMuxAnimParams playing{.bgcolor = source.transparent ? 0 : 0xffffffff, .loop_count = source.once ? 1 : 0};
    check_muxed(WebPMuxSetAnimationParams(mux.get(), &playing));
    check_muxed(WebPMuxSetCanvasSize(mux.get(), source.size.x, source.size.y));
    Patcher patcher(source.size, source.loss);
    source.play([&](int frame, Image image) {
        // A patch cannot make a pixel transparent again.
        const auto [region, part] = source.transparent ? std::pair(Region{.size = source.size}, std::move(image))
                                                       : patcher.patch_for(std::move(image));
        const float loss = frame == 0 ? std::min(source.loss, 1.f) : source.loss;  // the first is the preview
        const std::string bytes = encode_webp(part, loss, source.transparent ? WebpUse::frame : WebpUse::patch);
        const WebPMuxFrameInfo info{.bitstream = {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()},
                                    .x_offset = region.corner.x,
                                    .y_offset = region.corner.y,
                                    .duration = static_cast<int>(start_of(frame + 1) - start_of(frame)),
                                    .id = WEBP_CHUNK_ANMF,
                                    .dispose_method = WEBP_MUX_DISPOSE_NONE,
                                    .blend_method = source.transparent ? WEBP_MUX_NO_BLEND : WEBP_MUX_BLEND};
        check_muxed(WebPMuxPushFrame(mux.get(), &info, 1));
    });
    WebPData data{};
    check_muxed(WebPMuxAssemble(mux.get(), &data));
    const Owned<void, WebPFree> owner(const_cast<std::uint8_t*>(data.bytes));
    file.write({reinterpret_cast<const char*>(data.bytes), data.size});
}

}  // namespace sapwood
