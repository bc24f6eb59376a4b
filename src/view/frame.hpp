#pragma once

#include <memory>

#include "plant/animation.hpp"
#include "view/camera.hpp"
#include "view/overlay/overlay.hpp"

namespace sapwood {

// Strokes whose radii are within a factor of two, in the order of their ranks.
struct Bucket {
    int first = 0, count = 0;
    float least_radius = 0;
};

// Instances in the order in which they are drawn.
struct Batch : PlantGeometry {
    int kind = 0;
    std::vector<Bucket> buckets;  // thickest first; empty if the strokes are sorted back to front
    int fruit = 0;                // the number of fruit strokes, which follow the last bucket
    bool roots = false;           // roots are never thinned, for no leaves would hide the gaps
    bool dense = false;           // the leaves in front hide many of those behind
    float spray_length = 0;       // of a full-grown spray, in world units
};

// The geometry that is uploaded to the GPU. A solid style has a batch for each plant; the others have a single batch,
// sorted back to front.
struct StandGeometry {
    std::vector<Batch> batches;
    std::vector<KindScale> scales;
    Box bounds;

    std::size_t instances() const {
        std::size_t count = 0;
        for (const Batch& batch : batches) count += batch.strokes.size() + batch.sprays.size();
        return count;
    }
};

// All that decides a picture. Frames share their geometry until something grows, or the view has changed enough.
struct Frame {
    View view;
    SceneState state;
    std::shared_ptr<const StandGeometry> geometry = std::make_shared<StandGeometry>();
    std::shared_ptr<const Overlay> overlay;  // if any
    Grade grade = Grade::good;
    float aperture = 0;  // units

    // Tracings that the window lays behind the trees and over them, if any.
    std::shared_ptr<const std::vector<Stroke>> ghost, new_wood;

    // In a comparison: the first tree's frame, of the same size, and the part of the picture that is taken from it.
    std::shared_ptr<const Frame> inset;
    Area inset_area;

    ivec2 size() const { return view.size; }
    bool transparent() const { return state.look.background.kind == Background::Kind::transparent; }
    float pen_width() const { return view.subject.size.y / 1100; }  // pixels, of the ink style's line
};

}  // namespace sapwood
