#include "io/png.hpp"

#include <cstdlib>
#include <cstring>
#include <mutex>

#include <libdeflate.h>

#include "base/owned.hpp"
#include "io/png_stream.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/scene_file.hpp"

namespace {

// stb frees the result.
unsigned char* deflate_rows(unsigned char* rows, int size, int* packed_size, int level) {
    const sapwood::Owned<libdeflate_compressor, libdeflate_free_compressor> compressor(
        libdeflate_alloc_compressor(level));
    if (!compressor) return nullptr;
    const std::size_t most = libdeflate_zlib_compress_bound(compressor.get(), size);
    auto* packed = static_cast<unsigned char*>(std::malloc(most));
    if (packed) *packed_size = static_cast<int>(libdeflate_zlib_compress(compressor.get(), rows, size, packed, most));
    return packed;
}

}  // namespace

#define STBIW_ZLIB_COMPRESS deflate_rows
#define STBIW_CRC32(bytes, size) libdeflate_crc32(0, bytes, size)
#define STBI_WRITE_NO_STDIO  // its file functions ignore write errors
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

namespace sapwood {
namespace {

std::vector<std::uint8_t> without_alpha(const Image& image) {
    std::vector<std::uint8_t> bytes(image.pixels.size() * 3 + 1);
    for (std::size_t i = 0; i < image.pixels.size(); ++i) std::memcpy(&bytes[i * 3], &image.pixels[i], 4);
    return bytes;
}

std::string encode_with_stb(const Image& image) {
    static std::once_flag configured;  // stb's settings are globals
    std::call_once(configured, [] {
        stbi_write_png_compression_level = 2;
        stbi_write_force_png_filter = 2;  // "up"; trying all five on each row costs more than the compression
    });
    std::string png;
    const auto append = [](void* to, void* bytes, int size) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(bytes), size);
    };
    const auto encode = [&](const void* pixels, int channels) {
        return stbi_write_png_to_func(append, &png, image.size.x, image.size.y, channels, pixels, 0) != 0;
    };
    if (!(image.opaque ? encode(without_alpha(image).data(), 3) : encode(image.pixels.data(), 4)))
        throw std::bad_alloc();
    return png;
}

}  // namespace

std::string png_header(ivec2 size, bool opaque, const Scene* scene) {
    const std::string format{8, opaque ? '\2' : '\6', 0, 0, 0};  // bit depth, colour type, default methods
    return std::string(png_signature) + png_chunk("IHDR", big_endian(size.x) + big_endian(size.y) + format) +
           png_chunk("sRGB", {"\0", 1}) + (scene ? scene_chunks(write_scene(*scene, Comments::without)) : "");
}

void encode_png(const Image& image, const Scene* scene, const Sink& sink) {
    sink(png_header(image.size, image.opaque, scene));
    if (!is_huge(image.size)) return sink(std::string_view(encode_with_stb(image)).substr(png_header_end));
    PngStream stream(sink);
    stream.add(image);
    stream.finish();
}

std::string encode_png(const Image& image, const Scene* scene) {
    std::string png;
    encode_png(image, scene, [&](std::string_view bytes) { png += bytes; });
    return png;
}

}  // namespace sapwood
