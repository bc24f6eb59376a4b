#include "base/errors.hpp"
#include "media/pictures/decoders.hpp"

namespace sapwood {

Bitmap draw_svg_unaided(std::string_view, int) {
    refuse(
        "it is an SVG drawing, and reading it needs rsvg-convert; install librsvg (librsvg2-bin on Debian and Ubuntu), "
        "or export the drawing as a PNG");
}

}  // namespace sapwood
