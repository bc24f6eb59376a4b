#pragma once

#include "growth/stand.hpp"
#include "shape/picture.hpp"
#include "shape/staging.hpp"

namespace sapwood {

// The framing that holds the whole stand. `size` overrides the measured Framing::size unless it is 0.
Framing frame_stand(const Stand& stand, const Staging& staging, float size = 0);

Picture compose(const Stand& stand, const Staging& staging, const View& view);

}  // namespace sapwood
