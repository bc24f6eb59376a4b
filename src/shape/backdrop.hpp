#pragma once

#include "growth/shade_grid.hpp"
#include "shape/palette.hpp"
#include "shape/picture.hpp"

// All that is drawn behind and beneath the trees.
namespace sapwood {

// The row of the horizon, which may be off the picture.
inline float horizon_row(const View& view) {
    return view.origin.y - view.scale * view.distance * view.back.y / view.above.y;
}

// A lens that frames a tree is far too narrow to hold the sun as well. So the sky is drawn as a dome that spans the
// subject, on which the sun can be seen, and dragged, wherever it is.
struct Dome {
    explicit Dome(const View& seen_by);

    vec2 pixel_of(vec3 direction) const;

    // The direction, on the eye's side of the tree, that is drawn at this pixel.
    vec3 direction_at(vec2 pixel) const;

    vec3 right, toward_eye;
    vec2 centre, radii;
};

void add_sky(Picture& picture, const Staging& staging, const Palette& palette);
void add_ridges(Picture& picture, const Staging& staging, const Palette& palette);
void add_coast(Picture& picture, const Staging& staging, const Palette& palette);

// How far behind the origin the shore runs at its nearest.
inline float shore_distance(const Staging& staging, const View& view) {
    return 0.45f * staging.spread + 0.05f * view.distance;
}

// The ground, or only the shadow on it. Grass goes to `strokes`, to be sorted among the trees.
void add_ground(Picture& picture, const Staging& staging, const Palette& palette,
                std::span<const std::vector<Caster>> casters, std::vector<Stroke>& strokes);

}  // namespace sapwood
