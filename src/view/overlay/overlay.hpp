#pragma once

#include <string>
#include <vector>

#include "base/colour.hpp"

namespace sapwood {

// A 2D drawing to be laid over a picture, in its pixels: first `wash`, a colour over the whole picture, then the shapes
// in order, then the labels.
struct Overlay {
    // All that is within `radius` of the line from a to b, or of the box that has those corners.
    struct Shape {
        vec2 a, b;
        float radius;
        Colour colour;
        bool is_box = false;
        float hollow = 0;  // the inner radius of a ring
    };

    struct Label {
        std::string text;
        vec2 corner;  // top left
        float height;
        Colour colour;
        bool bold = false;
    };

    void line(vec2 a, vec2 b, float width, Colour colour) { shapes.push_back({a, b, width / 2, colour}); }
    void dot(vec2 centre, float radius, Colour colour) { shapes.push_back({centre, centre, radius, colour}); }
    void ring(vec2 centre, float radius, float width, Colour colour) {
        shapes.push_back({centre, centre, radius, colour, false, radius - width});
    }
    void box(vec2 low, vec2 high, float rounding, Colour colour) {
        shapes.push_back({low + rounding, high - rounding, rounding, colour, true});
    }
    void arrow(vec2 from, vec2 to, float width, Colour colour) {
        const vec2 back = (from - to) * (4 * width / std::max(glm::distance(from, to), 8 * width));
        line(from, to, width, colour);
        for (const float side : {-0.5f, 0.5f}) line(to, to + back + side * vec2(back.y, -back.x), width, colour);
    }

    Colour wash{0, 0, 0, 0};
    std::vector<Shape> shapes;
    std::vector<Label> labels;
};

}  // namespace sapwood
