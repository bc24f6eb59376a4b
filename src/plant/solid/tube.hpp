#pragma once

#include "plant/solid/posed_plant.hpp"

namespace sapwood {

// A limb's surface, as a generalised cylinder through some of its nodes.
class Tube {
public:
    // A cross-section at one node.
    struct Section {
        const LimbNode* node;
        vec3 tangent, side;
        float taper;  // the sine of the angle at which the limb narrows
    };

    struct Point {
        vec3 place, normal;
        float shade;  // darker between flutes
    };

    // `nodes` are a subset of the limb's, in order, and include its first.
    Tube(const Limb& limb, std::span<const LimbNode* const> nodes, const PosedPlant& posed_plant,
         const SceneState& state);

    const std::vector<Section>& sections() const { return sections_; }

    // The surface point at an angle in turns round a section. `radius` is the node's own, or one that the caller has
    // adjusted.
    Point at(const Section& section, float turns, float radius) const;

private:
    std::vector<Section> sections_;
    bool on_the_ground_;
    float soil_, flare_ = 0, gnarl_ = 0;
};

}  // namespace sapwood
