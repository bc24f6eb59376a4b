#pragma once

#include "output/vector/plot/blades.hpp"

// The parts of an engraving. All are stood on the plate before any is drawn.
namespace sapwood::plot {

// One plant, built for a mesh.
struct Subject {
    Body body;
    std::vector<Spray> sprays;
    Box bounds;
};

void stand_wood(Plate& plate, const Body& body, const Staging& staging);
void draw_wood(Plate& plate, const Body& body, const Staging& staging, const CancelCheck& cancelled);

void stand_foliage(Plate& plate, std::span<const Blade> blades, const Staging& staging);
void draw_foliage(Plate& plate, std::vector<Blade> blades, const Staging& staging);

void stand_obstacles(Plate& plate, const Obstacles& obstacles);

// Shadows, grass and obstacles. `height` is that of the tallest tree.
void draw_ground(Plate& plate, std::span<const Subject> subjects, const Staging& staging, float height);

// `shown` is the staging of the picture.
std::vector<Subject> subjects_of(const Stand& stand, const Staging& shown, const CancelCheck& cancelled);

// Holds them to the last leaf, and a little ground. `size` is as in Framing.
Framing frame_subjects(std::span<const Subject> subjects, const Staging& shown, const Camera& camera, float size);

// The paths of each pen, in the view's pixels, which are widths of the pen. They are not yet joined or ordered.
std::array<std::vector<Polyline>, pens> engrave(std::span<const Subject> subjects, const Staging& shown,
                                                const View& view, const CancelCheck& cancelled);

}  // namespace sapwood::plot
