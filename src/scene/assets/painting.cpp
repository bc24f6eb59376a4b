#include "scene/assets/painting.hpp"

#include <fmt/format.h>

#include "growth/rules/shape/targets.hpp"
#include "scene/assets/packing.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

constexpr std::string_view painting_prefix = "painting ";
constexpr ivec2 canvas_size{400, 320};  // it stands one pixel above the ground, with the tree in the middle
constexpr float pixels_per_stature = 120;
static_assert(canvas_size.x * canvas_size.y <= limit::carried_pixels);

float distance_to_line(vec2 point, vec2 from, vec2 to) {
    const vec2 way = to - from;
    return glm::distance(point, from + way * closest_parameter(way, point - from));
}

}  // namespace

bool is_painting(const CrownShape& shape) {
    return shape.image.bitmap() && shape.image.text.starts_with(painting_prefix);
}

CrownShape painted(const Shoots& shoots, std::span<const vec3> stroke, float radius, bool erase) {
    CrownShape shape = shoots.shape;
    Bitmap canvas(canvas_size);
    float pixel = stature_of(shoots) / pixels_per_stature;
    const auto on_canvas = [&](vec3 place) {
        return vec2(canvas_size.x / 2, canvas_size.y + 1) + vec2(place.x, -place.y) / pixel;
    };
    if (is_painting(shape)) {
        const Bitmap& old = *shape.image.bitmap();
        const Targets::Placement placement = place_shape(shoots, vec3(0), 0);
        pixel = placement.width / static_cast<float>(old.size.x);
        const ivec2 corner = glm::round(on_canvas(placement.foot) - vec2(old.size) * vec2(0.5f, 1));
        for_each_pixel(old.size, [&](ivec2 at) {
            if (canvas.holds(corner + at)) canvas[corner + at] = old[at];
        });
    }
    const float reach = std::max(radius / pixel, 1.5f);
    for (std::size_t k = 0; k < stroke.size(); ++k) {
        const vec2 from = on_canvas(stroke[k > 0 ? k - 1 : 0]), to = on_canvas(stroke[k]);
        const ivec2 low = glm::clamp(glm::min(from, to) - reach, vec2(0), vec2(canvas_size));
        const ivec2 high = glm::clamp(glm::max(from, to) + reach + 1.f, vec2(0), vec2(canvas_size));
        for_each_pixel(high - low, [&](ivec2 at) {
            if (distance_to_line(vec2(low + at) + 0.5f, from, to) < reach) canvas[low + at].a = erase ? 0 : 255;
        });
    }

    Box used;
    Key digest = 0;
    for_each_pixel(canvas_size, [&](ivec2 at) {
        if (canvas[at].a == 0) return;
        used.add({vec3(at, 0), vec3(at + 1, 0)});
        digest = derive(digest, at.y * canvas_size.x + at.x);
    });
    if (used.empty()) return is_painting(shape) ? CrownShape{.font = shape.font, .depth = shape.depth} : shape;
    shape.text = {};
    shape.turn = 0;
    shape.image = {fmt::format("{}{:08x}", painting_prefix, digest >> 32),
                   std::make_shared<const Asset::Contents>(packed(cropped(canvas)))};
    shape.size = pixel * std::max(used.high.x - used.low.x, used.high.y - used.low.y);
    shape.lift = pixel * (canvas_size.y + 1 - used.high.y);
    shape.shift = pixel * (used.low.x + used.high.x - canvas_size.x) / 2;
    return shape;
}

}  // namespace sapwood
