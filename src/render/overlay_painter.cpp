#include "render/overlay_painter.hpp"

#include "view/overlay/lettering.hpp"

namespace sapwood {
namespace {

void blend(Colour& pixel, Colour colour, float coverage) {
    const int alpha = to_byte(coverage * static_cast<float>(colour.a) / 255);
    const auto over = [alpha](int below, int above) {
        return static_cast<std::uint8_t>((above * alpha + below * (255 - alpha) + 127) / 255);
    };
    pixel = {over(pixel.r, colour.r), over(pixel.g, colour.g), over(pixel.b, colour.b), over(pixel.a, 255)};
}

// Blends `colour` into each pixel of the rectangle from `low` to `high`, weighted by coverage(pixel).
void fill(Image& image, vec2 low, vec2 high, Colour colour, auto coverage) {
    const ivec2 first = glm::clamp(low, vec2(0), vec2(image.size));
    const ivec2 end = glm::clamp(glm::ceil(high), vec2(0), vec2(image.size));
    for (int y = first.y; y < end.y; ++y)
        for (int x = first.x; x < end.x; ++x)
            if (const float covered = coverage(ivec2(x, y)); covered > 0)
                blend(image.pixels[static_cast<std::size_t>(y) * image.size.x + x], colour, covered);
}

void paint(Image& image, const Overlay::Shape& shape, vec2 corner) {
    const vec2 a = shape.a - corner, b = shape.b - corner, axis = b - a;
    // A line finer than a pixel is drawn a pixel wide, and fainter.
    const float radius = shape.is_box ? shape.radius : std::max(shape.radius, 0.5f);
    const float faintness = shape.is_box ? 1 : shape.radius / radius, per_square = 1 / (glm::dot(axis, axis) + 1e-9f);
    const auto coverage = [&](ivec2 pixel) {
        const vec2 point = vec2(pixel) + 0.5f;
        const float distance =
            glm::distance(point, shape.is_box ? glm::clamp(point, a, b)
                                              : a + axis * saturate(glm::dot(point - a, axis) * per_square));
        if (shape.is_box && radius == 0) return distance == 0 ? 1.f : 0.f;
        return faintness *
               (saturate(radius + 0.5f - distance) - (shape.hollow > 0 ? saturate(shape.hollow + 0.5f - distance) : 0));
    };
    const vec2 low = glm::min(a, b) - (radius + 0.5f), high = glm::max(a, b) + (radius + 0.5f);
    if (shape.hollow < 8) return fill(image, low, high, shape.colour, coverage);
    // A large ring is filled row by row, either side of its hole.
    for (int y = std::max(static_cast<int>(low.y), 0); static_cast<float>(y) < std::min<float>(high.y, image.size.y);
         ++y) {
        const auto row = static_cast<float>(y);
        const auto half_chord = [&](float of) {
            return std::sqrt(std::max(of * of - (row + 0.5f - a.y) * (row + 0.5f - a.y), 0.f));
        };
        const float outer = half_chord(radius + 1) + 1, inner = half_chord(shape.hollow - 2);
        fill(image, {a.x - outer, row}, {std::floor(a.x - inner), row + 1}, shape.colour, coverage);
        fill(image, {std::floor(a.x + inner), row}, {a.x + outer, row + 1}, shape.colour, coverage);
    }
}

}  // namespace

Image paint_overlay(const Overlay& overlay, ivec2 corner, ivec2 size) {
    Colour wash{0, 0, 0, 0};
    blend(wash, overlay.wash, 1);
    Image image{size, std::vector(static_cast<std::size_t>(size.x) * size.y, wash), false};
    for (const Overlay::Shape& shape : overlay.shapes) paint(image, shape, corner);
    for (const Overlay::Label& label : overlay.labels)
        for (const Glyph& glyph : glyphs_of(label)) {
            const ivec2 low = glyph.corner - corner;
            fill(image, low, low + glyph.size, label.colour, [&](ivec2 pixel) {
                return static_cast<float>(glyph.coverage[(pixel.y - low.y) * glyph.size.x + pixel.x - low.x]) / 255;
            });
        }
    return image;
}

}  // namespace sapwood
