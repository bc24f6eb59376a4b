#pragma once

#include "growth/stand.hpp"
#include "shape/look.hpp"
#include "shape/picture.hpp"

namespace sapwood {

// Everything but the stand and the view that decides a picture.
struct Staging {
    std::vector<Attire> kinds;
    Look look;
    Camera camera;
    float fraction = 1;  // how far the stand's last step has got
    double clock = 0;    // seconds
};

// The framing that holds the whole stand. `size` overrides the measured Framing::size unless it is 0.
Framing frame_stand(const Stand& stand, const Staging& staging, float size = 0);

Picture compose(const Stand& stand, const Staging& staging, const View& view);

}  // namespace sapwood
