#include "render/renderer.hpp"

#include <stdexcept>

#include "shape/overdraw.hpp"

namespace sapwood {
namespace {

void blend_premultiplied() {
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

// Files hold straight alpha; premultiplied colours would show as dark fringes.
void unpremultiply(Image& image) {
    for (Colour& pixel : image.pixels) {
        if (pixel.a == 0 || pixel.a == 255) continue;
        for (std::uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b})
            *channel = static_cast<std::uint8_t>(std::min(255, (*channel * 255 + pixel.a / 2) / pixel.a));
    }
}

}  // namespace

const Sifted* Renderer::sifted_for(const Picture& picture) {
    if (picture.sifted) return &*picture.sifted;
    if (!in_software_ || picture.detail == Detail::full) return nullptr;
    sifted_ = sift(picture);
    return &sifted_;
}

void Renderer::paint(const Picture& picture, const Target& target) {
    const Area whole{.size = target.size()};
    paint_backdrop(picture, target, whole);
    paint_marks(picture, sifted_for(picture), whole);
}

bool Renderer::paint_slice(const Picture& picture, const Target& target, std::size_t slice) {
    const Area whole{.size = target.size()};
    const std::size_t marks_a_slice = in_software_ ? 1 << 14 : 1 << 19;
    if (slice == 0) paint_backdrop(picture, target, whole);
    target.bind();
    blend_premultiplied();
    const bool more =
        paint_marks(picture, picture.sifted ? &*picture.sifted : nullptr, whole, slice * marks_a_slice, marks_a_slice);
    if (more) glFinish();  // or the slices would queue up ahead of the panel
    return more;
}

bool Renderer::paint_marks(const Picture& picture, const Sifted* sifted, Area tile, std::size_t first,
                           std::size_t most) {
    const auto left = std::span(sifted ? sifted->marks : picture.marks).subspan(first);
    strokes_.paint(left.first(std::min(left.size(), most)), picture.finish, picture, tile);
    if (left.size() > most) return true;
    if (sifted)
        for (const Wash& wash : sifted->hairlines) backdrop_.paint(wash, tile);
    return false;
}

void Renderer::paint_backdrop(const Picture& picture, const Target& target, Area tile) {
    const float alpha = static_cast<float>(picture.background.a) / 255;
    const vec3 background = rgb(picture.background) * alpha;
    target.bind();
    glClearColor(background.r, background.g, background.b, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
    blend_premultiplied();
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
    const Sifted* sifted = nullptr;
    for (int y = 0; y < size.y; y += tile_size.y) {
        for (int x = 0; x < size.x; x += tile_size.x) {
            const Area tile{{x, y}, tile_size};
            paint_backdrop(picture, *tile_, tile);
            if (x == 0 && y == 0) sifted = sifted_for(picture);  // while the driver paints the backdrop
            paint_marks(picture, sifted, tile);
            image.pixels.resize(static_cast<std::size_t>(size.x) * size.y);  // while the driver works
            tile_->read_into(image, {x, y});
        }
    }
    if (glGetError() == GL_OUT_OF_MEMORY) throw std::runtime_error("the graphics driver ran out of memory");
    if (!image.opaque) unpremultiply(image);
    return image;
}

}  // namespace sapwood
