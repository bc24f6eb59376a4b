#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace sapwood {

inline std::string big_endian(std::size_t number, int bytes = 4) {
    std::string digits;
    while (bytes-- > 0) digits += static_cast<char>(number >> 8 * bytes & 255);
    return digits;
}

// Each field is a number and its size in bytes.
inline std::string little_endian(std::initializer_list<std::pair<std::uint64_t, int>> fields) {
    std::string bytes;
    for (const auto& [number, size] : fields)
        for (int byte = 0; byte < size; ++byte) bytes += static_cast<char>(number >> 8 * byte & 255);
    return bytes;
}

// The reverse of big_endian; 0 if it runs past the end.
inline std::size_t number_at(std::string_view bytes, std::size_t at, std::size_t size) {
    std::size_t number = 0;
    if (at <= bytes.size() && size <= bytes.size() - at)
        for (const unsigned char byte : bytes.substr(at, size)) number = number << 8 | byte;
    return number;
}

// For C libraries.
inline const unsigned char* unsigned_bytes(std::string_view bytes) {
    return reinterpret_cast<const unsigned char*>(bytes.data());
}

}  // namespace sapwood
