#include "scene/files/base64.hpp"

namespace sapwood {
namespace {

constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

}  // namespace

std::string to_base64(std::string_view bytes) {
    std::string letters;
    unsigned bits = 0, count = 0;
    for (const unsigned char byte : bytes)
        for (bits = bits << 8 | byte, count += 8; count >= 6;) letters += alphabet[bits >> (count -= 6) & 63];
    if (count > 0) letters += alphabet[bits << (6 - count) & 63];
    return letters;
}

std::optional<std::string> from_base64(std::string_view letters) {
    std::string bytes;
    unsigned bits = 0, count = 0;
    for (const char letter : letters) {
        const std::size_t value = alphabet.find(letter);
        if (value == alphabet.npos) return std::nullopt;
        bits = bits << 6 | value;
        if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
    }
    return bytes;
}

}  // namespace sapwood
