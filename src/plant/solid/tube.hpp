#pragma once

#include "plant/solid/posed_plant.hpp"

namespace sapwood {

// A limb's surface, through some of its knots.
class Tube {
public:
    // A cut across the limb.
    struct Section {
        const LimbNode* node;
        vec3 tangent, side;
        float taper;  // the sine of the angle at which the limb narrows
    };

    struct Point {
        vec3 place, normal;
        float shade;  // darker between flutes
    };

    // `knots` are the limb's, in order, and include its first.
    Tube(const Limb& limb, std::span<const LimbNode* const> nodes, const PosedPlant& posed_plant,
         const SceneState& state);

    const std::vector<Section>& sections() const { return sections_; }

    // A share of the way round a section. The radius is the knot's own, or a little more or less.
    Point at(const Section& section, float turns, float radius) const;

private:
    std::vector<Section> sections_;
    bool on_the_ground_;
    float soil_, flare_ = 0, gnarl_ = 0;
};

}  // namespace sapwood
