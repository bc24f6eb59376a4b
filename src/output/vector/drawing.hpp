#pragma once

#include "render/image.hpp"
#include "view/projection.hpp"

namespace sapwood {

// A mark with one flat colour.
struct Figure : Mark {
    Colour colour;
    int kind = 0;
};

// A frame as flat figures from far to near, for the formats that have no depth and no light.
std::vector<Figure> draw_figures(const Frame& frame);

// Drops those that cannot be seen through the ones in front.
void drop_hidden(std::vector<Figure>& figures, vec2 picture_size);

// Gives each figure the colour that a rendering of the frame has there. The two images have no background, and may be
// smaller than the frame.
void take_light_from(std::vector<Figure>& figures, vec2 picture_size, const Image& wood, const Image& foliage);

}  // namespace sapwood
