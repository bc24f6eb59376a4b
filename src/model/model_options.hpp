#pragma once

#include <cstdint>
#include <optional>

namespace sapwood {

enum class MeshDetail : std::uint8_t { low, medium, high, all };  // the last is for Levels

struct ModelOptions {
    MeshDetail detail = MeshDetail::medium;
    std::optional<int> triangles;  // the budget of the whole file; overrides `detail`

    bool operator==(const ModelOptions&) const = default;
};

// For a 3D printer, in millimetres.
struct PrintOptions {
    static constexpr float usual_thinnest = 1.2f;

    float size = 120;               // the longest side
    std::optional<float> thinnest;  // minimum diameter; by default usual_thinnest, clamped to suit `size`

    bool operator==(const PrintOptions&) const = default;
};

}  // namespace sapwood
