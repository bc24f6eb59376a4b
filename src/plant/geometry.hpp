#pragma once

#include <optional>
#include <tuple>
#include <vector>

#include "growth/stand.hpp"
#include "plant/instances.hpp"
#include "plant/scene_state.hpp"

namespace sapwood {

// Where a spike is attached to its limb. The limb is one long stroke, so sorting by midpoints would fail; the painter's
// order instead puts each spike before or after the limb by the side that it is on.
struct SpikeAttachment {
    vec3 limb_middle;
    float limb_radius;
    vec3 offset;  // of the spike's middle from the limb's axis
    float along;  // the fraction of the limb's length; 1 or more in the rosette at its tip
};

// A plant's geometry for one growth step, before wind and season are applied. Every output reads this.
struct PlantGeometry {
    std::vector<Stroke> strokes;
    std::vector<Key> keys;      // parallel to `strokes`: the segment that a click would cut, or 0
    std::vector<int> previous;  // by wood stroke, before sorting: the preceding stroke of its limb, or -1
    std::vector<SpikeAttachment> attachments;  // one for each spike (the last strokes); empty in a solid style
    std::vector<Spray> sprays;
    std::vector<int> stroke_segments, spray_segments;  // for a mesh: the segment that bears each
    Box bounds;                                        // of the wood, with room for foliage
};

// The four side planes of a view frustum, with inward normals.
using Frustum = std::array<vec4, 4>;

// The level of detail at which a plant is built.
struct Resolution {
    float pixels_per_unit = 0;       // 0 for full detail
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
