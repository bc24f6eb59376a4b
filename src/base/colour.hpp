#pragma once

#include <cstdint>

#include "base/geometry.hpp"

namespace sapwood {

// sRGB with straight alpha.
struct Colour {
    std::uint8_t r = 0, g = 0, b = 0, a = 255;

    bool operator==(const Colour&) const = default;
};

constexpr Colour hex(std::uint32_t rgb) {
    return {static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8), static_cast<std::uint8_t>(rgb)};
}

inline std::uint8_t to_byte(float share) {
    return static_cast<std::uint8_t>(static_cast<int>(saturate(share) * 255.99f));
}
inline vec3 rgb(Colour colour) { return vec3(colour.r, colour.g, colour.b) * (1.f / 255); }

// From sRGB to linear RGB, by a cubic approximation.
inline vec3 linear(vec3 c) { return c * (c * (c * 0.305306f + 0.682171f) + 0.012523f); }

inline Colour pack(vec3 colour, float alpha = 1) {
    return {to_byte(colour.r), to_byte(colour.g), to_byte(colour.b), to_byte(alpha)};
}

}  // namespace sapwood
