// Windows has no package of librsvg, so NanoSVG draws plain shapes there.
#define NANOSVG_IMPLEMENTATION
#define NANOSVG_ALL_COLOR_KEYWORDS
#define NANOSVGRAST_IMPLEMENTATION
#include <nanosvg.h>
#include <nanosvgrast.h>

#include "base/errors.hpp"
#include "base/owned.hpp"
#include "media/pictures/decoders.hpp"

namespace sapwood {

Bitmap draw_svg_unaided(std::string_view bytes, int longest_side) {
    for (const std::string_view ignored : {"<style", "<text", "<use", "<image", "<mask"})
        if (bytes.find(ignored) != bytes.npos)
            refuse("it is an SVG drawing with a {}> element; export it as a PNG, or put rsvg-convert on the PATH",
                   ignored);
    std::string text(bytes);
    const Owned<NSVGimage, nsvgDelete> drawing(nsvgParse(text.data(), "px", 96));
    if (!drawing || !(drawing->width > 0 && drawing->height > 0 && drawing->width + drawing->height < 1e9f) ||
        bytes.find("</svg") == bytes.npos)
        refuse("it is an SVG drawing that is cut short, or damaged");
    const float scale = static_cast<float>(longest_side) / std::max(drawing->width, drawing->height);
    Bitmap bitmap(glm::max(ivec2(vec2(drawing->width, drawing->height) * scale), 1));
    const Owned<NSVGrasterizer, nsvgDeleteRasterizer> rasteriser(nsvgCreateRasterizer());
    nsvgRasterize(rasteriser.get(), drawing.get(), 0, 0, scale, reinterpret_cast<unsigned char*>(bitmap.pixels.data()),
                  bitmap.size.x, bitmap.size.y, 4 * bitmap.size.x);
    return bitmap;
}

}  // namespace sapwood
