#pragma once

#include "plant/ambient_occlusion.hpp"
#include "plant/geometry.hpp"
#include "plant/wood/skeleton.hpp"

namespace sapwood {

// The inputs and the output that are shared by the functions that build one plant's geometry.
struct PlantBuilder {
    static constexpr int foliage_of_a_stand = 8'000'000;  // pieces, at most

    PlantBuilder(const Plant& planted, const SceneState& scene_state, const Resolution& wanted);

    // The size of a segment's foliage at each keyframe, from 0 to 1. The season is applied later, when it is posed.
    vec2 leafiness(int i) const;

    // The length in which the size of a segment's foliage is measured. A living tree's hanging shoots have long
    // segments, which bear more leaves and not larger ones.
    float leaf_unit(int i) const { return tree.length[plant.lives() ? 0 : i]; }
    float leaf_share(int i) const { return plant.lives() ? std::max(tree.length[i] / tree.length[0], 1.f) : 1; }

    // Sun visibility (x) and sky visibility (y) at a point. The first is 1 except in outlined styles, which have no
    // shadow map lookup on the tree.
    vec2 exposure(vec3 place) const;

    // Foliage's colour in this style. `facing` scales the sun for a leaf that is turned toward it or away.
    vec3 foliage_colour(vec3 colour, vec3 place, float facing) const;

    // Appends a stroke that fades out when the joint's wood falls. The caller sets its two ends.
    Stroke& add_stroke(const Joint& joint, Profile profile, Key key = 0);

    // The fraction to build of so many sprays or spikes. Some settings ask for many millions.
    float share_to_build(double count) const {
        const double most = std::min(600'000, foliage_of_a_stand / state.trees);
        return static_cast<float>(most / std::max(count, most));
    }

    // No more foliage is added once this is true, so that no setting can exhaust memory.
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
    // A grown living tree's inner twigs are in the shade, and bear small leaves, so its limbs show.
    float hollowness = 0, per_longest_path = 0;
    AmbientOcclusion occlusion;
    Stroke blank;  // the prototype for new strokes, with `kind` and `foot` set
    PlantGeometry geometry;
};

void add_limbs(PlantBuilder& builder);
void add_base(PlantBuilder& builder);  // roots and pot
void add_seed(PlantBuilder& builder);  // and its first root and leaves
void add_stubs(PlantBuilder& builder);
void add_fruit(PlantBuilder& builder);
void add_leaves(PlantBuilder& builder);
void add_sprays(PlantBuilder& builder);
void add_spikes(PlantBuilder& builder);

}  // namespace sapwood
