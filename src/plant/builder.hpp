#pragma once

#include "plant/ambient_occlusion.hpp"
#include "plant/geometry.hpp"
#include "plant/wood/skeleton.hpp"

namespace sapwood {

// What the parts of one plant are built from, and into.
struct PlantBuilder {
    PlantBuilder(const Plant& planted, const SceneState& staged, const Resolution& wanted);

    // How much of a segment's foliage is there at each keyframe, from 0 to 1, before the season has its say.
    vec2 leafiness(int i) const;

    // The share of the sun, and of the sky, that reaches a place. Only ink needs the first; others have shadows.
    vec2 exposure(vec3 place) const;

    // Foliage's colour in this style. `facing` scales the sun for a leaf that is turned toward it or away.
    vec3 foliage_colour(vec3 colour, vec3 place, float facing) const;

    // Appends a stroke that fades with its joint. The caller gives its ends.
    Stroke& add_stroke(const Joint& joint, Profile profile, Key key = 0);

    // Foliage stops here, so that no setting can exhaust memory.
    bool full() const { return geometry.strokes.size() + geometry.sprays.size() >= budget; }

    const Plant& plant;
    const Tree& tree;
    const SceneState& state;
    const Resolution& resolution;
    const Appearance appearance;  // in this tree's own colour
    const StyleTraits& style;
    const vec3 toward_sun;
    const Skeleton skeleton;
    const std::size_t budget;
    AmbientOcclusion occlusion;
    Stroke blank;  // with what all this plant's strokes share
    PlantGeometry geometry;
};

void add_limbs(PlantBuilder& builder);
void add_base(PlantBuilder& builder);  // roots and pot
void add_stubs(PlantBuilder& builder);
void add_fruit(PlantBuilder& builder);
void add_leaves(PlantBuilder& builder);
void add_sprays(PlantBuilder& builder);
void add_spikes(PlantBuilder& builder);

}  // namespace sapwood
