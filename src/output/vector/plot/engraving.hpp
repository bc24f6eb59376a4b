#pragma once

#include "output/vector/plot/blades.hpp"

// The stages of an engraving. Every occluder must be added to the HiddenLineBuffer before any line is drawn.
namespace sapwood::plot {

// One plant's geometry, built as for a 3D model.
struct Subject {
    PosedPlant plant;
    std::vector<Spray> sprays;
    Box bounds;
};

void add_wood_occluders(HiddenLineBuffer& buffer, const PosedPlant& plant, const SceneState& state);
void draw_wood(HiddenLineBuffer& buffer, const PosedPlant& plant, const SceneState& state,
               const CancelCheck& cancelled);

void add_foliage_occluders(HiddenLineBuffer& buffer, std::span<const Blade> blades, const SceneState& state,
                           const CancelCheck& cancelled);
void draw_foliage(HiddenLineBuffer& buffer, std::vector<Blade> blades, const SceneState& state,
                  const CancelCheck& cancelled);

void add_obstacle_occluders(HiddenLineBuffer& buffer, const Obstacles& obstacles);

// Shadows, grass and obstacles. `height` is that of the tallest tree.
void draw_ground(HiddenLineBuffer& buffer, std::span<const Subject> subjects, const SceneState& state, float height);

// `shown` is the picture's state, before as_solid().
std::vector<Subject> subjects_of(const Stand& stand, const SceneState& shown, const CancelCheck& cancelled);

// A framing that encloses every limb and leaf, and a little ground. `size` is Framing::size.
Framing frame_subjects(std::span<const Subject> subjects, const SceneState& shown, const Camera& camera, float size);

// The paths of each pen, not yet joined or ordered. They are in the view's pixels; one pixel is one pen width.
std::array<std::vector<Polyline>, pens> engrave(std::span<const Subject> subjects, const SceneState& shown,
                                                const View& view, const CancelCheck& cancelled);

}  // namespace sapwood::plot
