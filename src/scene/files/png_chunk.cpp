#include "scene/files/png_chunk.hpp"

#include <libdeflate.h>

#include "base/errors.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

// The chunk's type and keyword; no compression, language or translation.
constexpr std::string_view scene_prefix{"iTXtsapwood\0\0\0\0\0", 16};

std::string big_endian(std::size_t number) {
    std::string bytes;
    for (const int shift : {24, 16, 8, 0}) bytes += static_cast<char>(number >> shift & 255);
    return bytes;
}

std::string checksum(std::string_view body) { return big_endian(libdeflate_crc32(0, body.data(), body.size())); }

std::string chunk(const std::string& type_and_data) {
    return big_endian(type_and_data.size() - 4) + type_and_data + checksum(type_and_data);
}

std::string read(std::istream& png, std::size_t count) {
    std::string bytes(count, '\0');
    if (!png.read(bytes.data(), std::ssize(bytes))) refuse("this PNG is cut short, before any whole scene");
    return bytes;
}

}  // namespace

void embed_scene(std::string& png, std::string_view text) {
    constexpr std::size_t end_of_header = 33;
    png.insert(end_of_header, chunk({"sRGB\0", 5}) + chunk(std::string(scene_prefix).append(text)));
}

std::string embedded_scene(std::istream& png) {
    for (int chunks = 0; chunks < 1'000'000; ++chunks) {
        std::size_t size = 0;
        for (const unsigned char byte : read(png, 4)) size = size << 8 | byte;
        size += 4;  // with its type
        std::string body = read(png, std::min(size, scene_prefix.size()));
        if (body.starts_with("IEND")) break;
        if (body != scene_prefix) {
            png.ignore(static_cast<std::streamsize>(size - body.size() + 4));
            continue;
        }
        if (size > limit::scene_bytes)
            refuse("the scene in this PNG is over the limit of {} MB", limit::scene_bytes >> 20);
        body += read(png, size - body.size());
        if (read(png, 4) != checksum(body)) refuse("the scene in this PNG is damaged: its checksum is wrong");
        return body.substr(scene_prefix.size());
    }
    refuse("this PNG holds no scene; only those that Sapwood wrote do, and editors or websites may strip it");
}

}  // namespace sapwood
