#include "render/renderer.hpp"
#include "shape/overdraw.hpp"

#include <stdexcept>

namespace sapwood {
namespace {

// Files hold straight alpha; premultiplied colours would show as dark fringes.
void unpremultiply(Image& image) {
    for (Colour& pixel : image.pixels) {
        if (pixel.a == 0 || pixel.a == 255) continue;
        for (std::uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b})
            *channel = static_cast<std::uint8_t>(std::min(255, (*channel * 255 + pixel.a / 2) / pixel.a));
    }
}

}  // namespace

std::span<const Mark> Renderer::worth_drawing(const Picture& picture) {
    if (!in_software_ || picture.detail == Detail::full) return picture.marks;
    unhidden_ = without_hidden(picture.marks, picture.view.size);
    return unhidden_;
}

void Renderer::paint(const Picture& picture, const Target& target) {
    paint_backdrop(picture, target, {0, 0});
    strokes_.paint(worth_drawing(picture), picture.finish, picture, {.size = target.size()});
}

void Renderer::paint_backdrop(const Picture& picture, const Target& target, ivec2 corner) {
    const Area tile{corner, target.size()};
    const float alpha = static_cast<float>(picture.background.a) / 255;
    const vec3 background = rgb(picture.background) * alpha;
    target.bind();
    glClearColor(background.r, background.g, background.b, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    for (const Layer& layer : picture.backdrop) {
        if (const auto* wash = std::get_if<Wash>(&layer)) backdrop_.paint(*wash, tile);
        if (const auto* band = std::get_if<Band>(&layer)) backdrop_.paint(*band, tile);
        if (const auto* marks = std::get_if<std::vector<Mark>>(&layer))
            strokes_.paint(*marks, Finish::plain, picture, tile);
    }
    glFlush();
}

Image Renderer::capture(const Picture& picture, int tile_side) {
    const ivec2 size = picture.size(), tile_size = glm::min(size, std::min(tile_side, largest_target()));
    if (!tile_ || tile_->size() != tile_size) tile_.emplace(tile_size);
    Image image{.size = size, .opaque = picture.background.a == 255};
    std::span<const Mark> marks;
    for (int y = 0; y < size.y; y += tile_size.y) {
        for (int x = 0; x < size.x; x += tile_size.x) {
            paint_backdrop(picture, *tile_, {x, y});
            if (x == 0 && y == 0) marks = worth_drawing(picture);
            strokes_.paint(marks, picture.finish, picture, {{x, y}, tile_size});
            image.pixels.resize(static_cast<std::size_t>(size.x) * size.y);  // while the driver works
            tile_->read_into(image, {x, y});
        }
    }
    if (glGetError() == GL_OUT_OF_MEMORY) throw std::runtime_error("the graphics driver ran out of memory");
    if (!image.opaque) unpremultiply(image);
    return image;
}

}  // namespace sapwood
