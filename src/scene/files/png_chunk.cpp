#include "scene/files/png_chunk.hpp"

#include <libdeflate.h>

#include "base/errors.hpp"
#include "scene/files/compression.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

constexpr std::string_view keyword{"sapwood\0", 8};

std::string read(std::istream& png, std::size_t count) {
    std::string bytes(count, '\0');
    if (!png.read(bytes.data(), std::ssize(bytes))) refuse("this PNG is cut short, before any whole scene");
    return bytes;
}

[[noreturn]] void refuse_size() {
    refuse("the scene in this PNG is over the limit of {} MB", limit::scene_bytes >> 20);
}

[[noreturn]] void refuse_damage(std::string_view cause) { refuse("the scene in this PNG is damaged: {}", cause); }

std::string unpacked(char method, std::string_view packed) {
    if (method != 0) refuse_damage("its compression is of no known kind");
    return inflated(packed, "this PNG");
}

// `rest` is what follows the keyword.
std::string text_in(std::string_view type, std::string_view rest) {
    if (type == "tEXt") return std::string(rest);
    if (type == "zTXt" && !rest.empty()) return unpacked(rest[0], rest.substr(1));
    // iTXt has a compression flag and method, a language and a translated keyword.
    const std::size_t language_end = rest.find('\0', 2);
    const std::size_t translation_end = language_end == rest.npos ? rest.npos : rest.find('\0', language_end + 1);
    if (translation_end == rest.npos) refuse_damage("its chunk ends too soon");
    const std::string_view text = rest.substr(translation_end + 1);
    return rest[0] == 0 ? std::string(text) : unpacked(rest[1], text);
}

}  // namespace

std::string png_checksum(std::string_view body) { return big_endian(libdeflate_crc32(0, body.data(), body.size())); }

std::string png_chunk(std::string_view type, std::string_view data) {
    std::string chunk = big_endian(data.size()).append(type).append(data);
    return chunk += png_checksum(std::string_view(chunk).substr(4));
}

std::string scene_chunks(std::string_view text) {
    constexpr std::size_t most_packed = 1'000'000;  // Pillow refuses a whole PNG if a chunk unpacks to more
    return png_chunk("iTXt", std::string(keyword).append(4, '\0').append(text)) +
           (text.size() > most_packed ? png_chunk("tEXt", std::string(keyword).append(text))
                                      : png_chunk("zTXt", std::string(keyword).append(1, '\0').append(deflated(text))));
}

std::optional<std::string> find_scene(std::istream& png) {
    for (int chunks = 0; chunks < 1'000'000; ++chunks) {
        const std::size_t size = number_at(read(png, 4), 0, 4);
        const std::string type = read(png, 4);
        if (type == "IEND") break;
        const std::string start = read(png, std::min(size, keyword.size()));
        if (start != keyword || (type != "tEXt" && type != "zTXt" && type != "iTXt")) {
            png.ignore(static_cast<std::streamsize>(size - start.size() + 4));
            continue;
        }
        if (size > limit::scene_bytes) refuse_size();
        const std::string rest = read(png, size - start.size());
        if (read(png, 4) != png_checksum((type + start).append(rest))) refuse_damage("its checksum is wrong");
        return text_in(type, rest);
    }
    return std::nullopt;
}

std::string embedded_scene(std::istream& png) {
    if (auto scene = find_scene(png)) return std::move(*scene);
    refuse("this PNG holds no scene; only those that Sapwood wrote do, and editors or websites may strip it");
}

}  // namespace sapwood
