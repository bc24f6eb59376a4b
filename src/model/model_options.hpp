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
    static constexpr float usual_thinnest = 1.2f;

    float size = 120;               // the longest side
    std::optional<float> thinnest;  // by default the usual, or as near to that as the size allows

    bool operator==(const PrintOptions&) const = default;
};

}  // namespace sapwood
