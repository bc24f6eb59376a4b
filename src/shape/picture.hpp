#pragma once

#include <vector>

#include "shape/camera.hpp"
#include "shape/stroke.hpp"

namespace sapwood {

// One frame, ready to be painted in order by OpenGL or anything else.
struct Picture {
    View view;
    Colour background = hex(0xffffff);
    std::vector<Mark> marks;  // far to near
    std::vector<Key> keys;    // beside `marks`: the segment that each stands for

    ivec2 size() const { return view.size; }
};

}  // namespace sapwood
