#pragma once

#include "shape/palette.hpp"
#include "shape/skeleton.hpp"
#include "shape/stroke.hpp"

namespace sapwood {

// One tree, posed and lit, ready to be turned into strokes.
class Specimen {
public:
    Specimen(const Plant& planted, const Staging& staged, const Palette& colours, const View& seen_by);

    const Plant& plant;
    const Tree& tree;
    const Attire attire;  // in this tree's own colour
    const Staging& staging;
    const Palette& palette;
    const View& view;
    const Skeleton skeleton;
    const float haze;                 // the share of its colour that the air takes away
    const std::size_t stroke_budget;  // foliage stops here, so that no setting can exhaust memory

    bool is_drawn(int i) const { return skeleton.loads[i].fallen < 1; }

    // How much of a segment's foliage is there, from 0 to 1, before the season has its say.
    float leafiness(int i) const;

    // Light is looked up where wood would be without wind, so that it does not flicker.
    Exposure exposure(vec3 resting_place) const;

    // The last touches that every part of the plant gets.
    Colour finish(int i, vec3 colour, float opacity) const;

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

// The share of the summer's leaf area that is out at this time of year.
float leaf_cover(const Foliage& foliage, float time_of_year);

}  // namespace sapwood
