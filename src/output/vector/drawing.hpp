#pragma once

#include "base/errors.hpp"
#include "base/image.hpp"
#include "view/projection.hpp"

namespace sapwood {

// A ScreenLine with one flat colour.
struct FlatShape : ScreenLine {
    Colour colour;
    int kind = 0;
};

// A frame as flat shapes from far to near, for formats that have no depth test and no lighting.
std::vector<FlatShape> flat_shapes_of(const Frame& frame, const CancelCheck& cancelled = {});

// Drops the shapes that are completely hidden by those in front.
void drop_hidden(std::vector<FlatShape>& shapes, vec2 picture_size, const CancelCheck& cancelled = {});

// Colours each shape by sampling a lit rendering of the wood or of the foliage. Both images have a transparent
// background, and may be smaller than the frame.
void take_light_from(std::vector<FlatShape>& shapes, vec2 picture_size, const Image& wood, const Image& foliage);

}  // namespace sapwood
