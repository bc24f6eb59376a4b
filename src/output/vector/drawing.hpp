#pragma once

#include "base/image.hpp"
#include "view/projection.hpp"

namespace sapwood {

// A mark with one flat colour.
struct FlatShape : ScreenLine {
    Colour colour;
    int kind = 0;
};

// A frame as flat figures from far to near, for the formats that have no depth and no light.
std::vector<FlatShape> flat_shapes_of(const Frame& frame);

// Drops those that cannot be seen through the ones in front.
void drop_hidden(std::vector<FlatShape>& shapes, vec2 picture_size);

// Gives each figure the colour that a rendering of the frame has there. The two images have no background, and may be
// smaller than the frame.
void take_light_from(std::vector<FlatShape>& shapes, vec2 picture_size, const Image& wood, const Image& foliage);

}  // namespace sapwood
