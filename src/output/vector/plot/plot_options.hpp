#pragma once

#include <array>
#include <string_view>

#include "base/geometry.hpp"

namespace sapwood {

struct Paper {
    std::string_view name;
    vec2 size;  // millimetres, portrait
};

inline constexpr std::array papers{Paper{"A5", {148, 210}}, Paper{"A4", {210, 297}}, Paper{"A3", {297, 420}},
                                   Paper{"A2", {420, 594}}, Paper{"letter", {215.9f, 279.4f}}};

// In millimetres.
struct Sheet {
    vec2 page = papers[1].size;
    float margin = 15;
    float pen = 0.3f;  // the width of its line
};

}  // namespace sapwood
