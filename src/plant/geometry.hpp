#pragma once

#include <optional>
#include <tuple>
#include <vector>

#include "growth/stand.hpp"
#include "plant/instances.hpp"
#include "plant/scene_state.hpp"

namespace sapwood {

// Where a spike grows on its limb. The limb is one long stroke, so each spike is sorted against it by its side.
struct SpikeSeat {
    vec3 limb_middle;
    float limb_radius;
    vec3 offset;  // of the spike's middle from the limb's axis
    float along;  // the limb; 1 or more in its head
};

// A plant's visible body during one growth step, at rest and in no season. Every output reads this.
struct PlantGeometry {
    std::vector<Stroke> strokes;
    std::vector<Key> keys;      // beside `strokes`: the segment that a click would cut, or 0
    std::vector<int> previous;  // for the wood, as it is built: the stroke of the same limb that ends where each starts
    std::vector<SpikeSeat> seats;  // for the spikes, which come last, unless the style is natural
    std::vector<Spray> sprays;
    std::vector<int> stroke_segments, spray_segments;  // for a mesh: the segment that bears each
    Box bounds;                                        // of the wood, with room for foliage
};

// The inward planes through a picture's four edges.
using Frustum = std::array<vec4, 4>;

// How much of a plant is worth building.
struct Resolution {
    float pixels_per_unit = 0;       // 0 for everything
    std::optional<Frustum> frustum;  // what lies outside may be left out
    bool for_mesh = false;           // every limb is one tube, whatever the style

    bool operator==(const Resolution&) const = default;
};

PlantGeometry build_plant(const Plant& plant, const SceneState& state, const Resolution& resolution = {});

// Whether build_plant gives the same for both.
bool builds_alike(const SceneState& a, const SceneState& b);

// The length after which the bark's pattern repeats.
float bark_repeat(const Plant& plant);

// The height of the soil in a plant's pot.
float soil_height(const Plant& plant, const Wood& wood);

}  // namespace sapwood
