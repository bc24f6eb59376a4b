#pragma once

#include "output/vector/plot/blades.hpp"

// The parts of an engraving. All are stood on the plate before any is drawn.
namespace sapwood::plot {

// One plant, built for a mesh.
struct Subject {
    PosedPlant plant;
    std::vector<Spray> sprays;
    Box bounds;
};

void add_wood_occluders(HiddenLineBuffer& buffer, const PosedPlant& plant, const SceneState& state);
void draw_wood(HiddenLineBuffer& buffer, const PosedPlant& plant, const SceneState& state,
               const CancelCheck& cancelled);

void add_foliage_occluders(HiddenLineBuffer& buffer, std::span<const Blade> blades, const SceneState& state);
void draw_foliage(HiddenLineBuffer& buffer, std::vector<Blade> blades, const SceneState& state);

void add_obstacle_occluders(HiddenLineBuffer& buffer, const Obstacles& obstacles);

// Shadows, grass and obstacles. `height` is that of the tallest tree.
void draw_ground(HiddenLineBuffer& buffer, std::span<const Subject> subjects, const SceneState& state, float height);

// `shown` is the staging of the picture.
std::vector<Subject> subjects_of(const Stand& stand, const SceneState& shown, const CancelCheck& cancelled);

// Holds them to the last leaf, and a little ground. `size` is as in Framing.
Framing frame_subjects(std::span<const Subject> subjects, const SceneState& shown, const Camera& camera, float size);

// The paths of each pen, in the view's pixels, which are widths of the pen. They are not yet joined or ordered.
std::array<std::vector<Polyline>, pens> engrave(std::span<const Subject> subjects, const SceneState& shown,
                                                const View& view, const CancelCheck& cancelled);

}  // namespace sapwood::plot
