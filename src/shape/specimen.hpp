#pragma once

#include "shape/palette.hpp"
#include "shape/skeleton.hpp"
#include "shape/stroke.hpp"

namespace sapwood {

// One tree, posed and lit, ready to be turned into strokes.
class Specimen {
public:
    Specimen(const Plant& planted, const Staging& staged, const Palette& colours, const View& seen_by,
             const Acuity& made_out = {});

    const Plant& plant;
    const Tree& tree;
    const Attire attire;  // in this tree's own colour
    const Staging& staging;
    const Palette& palette;
    const View& view;
    const Acuity acuity;
    const Skeleton skeleton;
    const float haze;                 // the share of its colour that the air takes away
    const std::size_t stroke_budget;  // foliage stops here, so that no setting can exhaust memory

    bool is_drawn(const Joint& joint) const { return !joint.hidden && skeleton.loads[joint.segment].fallen < 1; }

    // How much of a segment's foliage is there, from 0 to 1, before the season has its say.
    float leafiness(int i) const;

    // Light is looked up where wood would be without wind, so that it does not flicker.
    Exposure exposure(vec3 resting_place) const;

    // The last touches that every part of the plant gets.
    Colour finish(const Joint& joint, vec3 colour, float opacity) const {
        if (joint.highlighted) colour = glm::mix(colour, vec3(1, 0.15f, 0.7f), 0.7f);  // no season has this
        if (haze > 0) colour = glm::mix(colour, palette.air, haze);
        const float fallen = skeleton.loads[joint.segment].fallen;
        return pack(colour, fallen > 0 ? opacity * ease(1, 0.45f, fallen) : opacity);
    }

    // Each with the area that it turns to the sun, for the shadow on the ground.
    const std::vector<Caster>& casters() const { return casters_; }

private:
    void cast_shade();

    std::vector<Caster> casters_;
    float cell_ = 1;
    ShadeGrid from_sun_, from_sky_;
};

// In a picture, a round cap may stand in for a sudden taper. A mesh needs every limb in one piece.
enum class Joints { as_drawn, all_joined };

void add_wood(const Specimen& specimen, std::vector<Stroke>& strokes, Joints joints = Joints::as_drawn);
void add_foliage(const Specimen& specimen, std::vector<Stroke>& strokes);
void add_spikes(const Specimen& specimen, std::vector<Stroke>& strokes);

}  // namespace sapwood
