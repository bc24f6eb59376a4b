#pragma once

#include <cstdint>
#include <optional>

namespace sapwood {

enum class MeshDetail : std::uint8_t { low, medium, high };

struct ModelOptions {
    MeshDetail detail = MeshDetail::medium;
    std::optional<int> triangles;  // the most in the whole file, whatever the detail

    bool operator==(const ModelOptions&) const = default;
};

// For a 3D printer, in millimetres.
struct PrintOptions {
    float size = 120;  // the longest side
    float thinnest = 1.2f;

    bool operator==(const PrintOptions&) const = default;
};

}  // namespace sapwood
