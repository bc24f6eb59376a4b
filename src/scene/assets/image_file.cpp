#include "scene/assets/image_file.hpp"

#include <cstdlib>
#include <cstring>
#include <memory>

#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_MALLOC(bytes) std::calloc(1, bytes)  // zeroed: a damaged JPEG may use a table that it never defined
#define STBI_REALLOC std::realloc
#define STBI_FREE std::free
#include <stb_image.h>

#include "base/errors.hpp"
#include "scene/files/file_kind.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

constexpr std::string_view jpeg_signature = "\xff\xd8\xff", exif_mark{"Exif\0\0", 6};

// What is wanted from a file's structure, which stb_image neither checks nor reports.
struct Header {
    std::size_t width = 0, height = 0;
    std::string_view exif;
};

Header walk_png(std::string_view bytes) {
    Header header;
    for (bytes.remove_prefix(png_signature.size());;) {
        const std::size_t size = number_at(bytes, 0, 4);
        if (bytes.size() < 12 || size > bytes.size() - 12) refuse("it is cut short");
        const std::string_view type = bytes.substr(4, 4), data = bytes.substr(8, size);
        if (png_checksum(bytes.substr(4, 4 + size)) != bytes.substr(8 + size, 4))
            refuse("it is damaged: a checksum is wrong");
        if (type == "IHDR") header.width = number_at(data, 0, 4), header.height = number_at(data, 4, 4);
        if (type == "eXIf") header.exif = data;
        if (type == "IEND") return header;
        bytes.remove_prefix(12 + size);
    }
}

// stb_image before 2.28 overruns its buffers if a Huffman table declares too many codes.
void check_huffman_tables(std::string_view tables) {
    while (!tables.empty()) {
        std::size_t codes = 0;
        for (std::size_t length = 1; length <= 16; ++length) codes += number_at(tables, length, 1);
        if (codes > 256 || 17 + codes > tables.size()) refuse("it is damaged: a table of codes is wrong");
        tables.remove_prefix(17 + codes);
    }
}

Header walk_jpeg(std::string_view bytes) {
    enum Marker {
        first_frame = 0xc0,
        progressive_frame = 0xc2,
        huffman = 0xc4,
        first_restart = 0xd0,
        end = 0xd9,
        exif = 0xe1
    };
    constexpr std::size_t most_pixels_per_byte = 1024;  // each 8 × 8 block takes at least one bit
    Header header;
    for (std::size_t at = 2;;) {
        at = bytes.find_first_not_of('\xff', bytes.find('\xff', at));
        if (at == bytes.npos) refuse("it is cut short");
        const std::size_t marker = number_at(bytes, at, 1), size = number_at(bytes, at + 1, 2);
        if (marker == end) break;
        if (marker == 0 || (marker >= first_restart && marker < end)) continue;  // inside the scan data
        if (size < 2 || at + 1 + size > bytes.size()) refuse("it is cut short, or damaged");
        const std::string_view data = bytes.substr(at + 3, size - 2);
        if (marker >= first_frame && marker <= progressive_frame && header.width == 0)
            header.height = number_at(data, 1, 2), header.width = number_at(data, 3, 2);
        if (marker == huffman) check_huffman_tables(data);
        if (marker == exif && data.starts_with(exif_mark)) header.exif = data.substr(exif_mark.size());
        at += 1 + size;
    }
    if (header.width * header.height / most_pixels_per_byte > bytes.size())
        refuse("it is damaged: it is too short for {}x{} pixels", header.width, header.height);
    return header;
}

// The EXIF orientation, from 1 to 8.
int orientation_in(std::string_view tiff) {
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

}  // namespace

bool is_image(std::string_view bytes) { return bytes.starts_with(png_signature) || bytes.starts_with(jpeg_signature); }

Bitmap decode_image(std::string_view bytes, int longest_side) {
    if (const auto kind = kind_of_file(bytes); !is_image(bytes))
        refuse("it is {}not a PNG or a JPEG; save or export it as one of those",
               kind ? fmt::format("{}, ", *kind) : "");
    const Header header = bytes.starts_with(png_signature) ? walk_png(bytes) : walk_jpeg(bytes);
    if (header.width == 0 || header.height == 0) refuse("it has no pixels, or is of a rare kind that cannot be read");
    if (std::max(header.width, header.height) > limit::picture_side ||
        header.width * header.height > limit::image_pixels)
        refuse("it is {}x{} pixels; the limit is {} megapixels, and {} a side", header.width, header.height,
               limit::image_pixels / 1'000'000, limit::picture_side);
    ivec2 size;
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()), &size.x,
                              &size.y, nullptr, 4),
        stbi_image_free);
    if (!pixels) refuse("it is damaged: {}", stbi_failure_reason() ? stbi_failure_reason() : "it cannot be decoded");
    Bitmap bitmap(size);
    std::memcpy(static_cast<void*>(bitmap.pixels.data()), pixels.get(), bitmap.pixels.size() * sizeof(Colour));
    return upright(shrunk_to(bitmap, longest_side), orientation_in(header.exif));
}

}  // namespace sapwood
