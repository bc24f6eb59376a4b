#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "shape/camera.hpp"
#include "shape/look.hpp"
#include "shape/stroke.hpp"

namespace sapwood {

// A small image stretched smoothly over an area: sky, ground and shadow are soft, so few pixels describe them.
struct Wash {
    Area area;
    ivec2 size{1};
    std::vector<Colour> pixels;  // top row first
    bool opaque = true;

    vec2 centre_of(ivec2 cell) const { return area.corner + (vec2(cell) + 0.5f) * area.size / vec2(size); }
};

// A strip across the picture between two jagged edges, graded from top to bottom: a ridge, or water.
struct Band {
    float column_width = 1;
    std::vector<vec2> edges;  // the rows of the top and the bottom, for each column from x = 0
    vec2 rows{0, 1};          // where the colours hold
    Colour upper, lower;
};

using Layer = std::variant<Wash, Band, std::vector<Mark>>;

// How the fragment shader treats marks.
enum class Finish { plain, lit, inked };

// What is left of a picture's marks for a software renderer to draw; see overdraw.hpp.
struct Sifted {
    std::vector<Mark> marks;
    std::vector<Wash> hairlines;  // over the marks
};

// One frame, ready to be painted in order by OpenGL or anything else.
struct Picture {
    View view;
    Colour background = hex(0xffffff);
    std::vector<Layer> backdrop;
    std::vector<Mark> marks;       // far to near
    std::vector<Key> keys;         // beside `marks`: the segment that each stands for
    std::optional<Sifted> sifted;  // to draw in place of `marks`

    Detail detail = Detail::full;
    Finish finish = Finish::plain;
    vec3 toward_sun{0, -1, 0};  // on the screen: x right, y down, z at the eye
    vec3 sunlight{1}, ink{0};

    ivec2 size() const { return view.size; }
    float pen_width() const { return view.subject.size.y / 1100; }  // pixels
};

// The living branch whose wood is nearest to a pixel, or 0 if none is within `reach` pixels.
Key branch_at(const Picture& picture, vec2 pixel, float reach);

}  // namespace sapwood
