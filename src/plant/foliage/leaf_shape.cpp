#include "plant/foliage/leaf_shape.hpp"

#include "plant/animation.hpp"
#include "plant/images.hpp"

namespace sapwood {
namespace {

using Shape = Foliage::Shape;
using Form = Foliage::Form;

constexpr float stalk_share = 0.1f;  // the share of a leaf that is bare stalk
constexpr vec2 palm{0, 0.3f};        // where the veins of a palmate leaf or a fan meet
constexpr float finger = 0.95f;      // radians between those veins

float zigzag(float x) { return std::abs(glm::fract(x) * 2 - 1); }

// An outline that is the same on both sides.
template <class HalfWidth>
std::vector<vec2> mirrored(int stations, HalfWidth half_width) {
    std::vector<vec2> corners;
    for (int i = 0; i < 2 * stations; ++i) {
        const float along = static_cast<float>(i <= stations ? i : 2 * stations - i) / static_cast<float>(stations);
        corners.emplace_back(i <= stations ? half_width(along) : -half_width(along), along);
    }
    return corners;
}

template <class Radius>
std::vector<vec2> round_about(vec2 centre, vec2 scale, int count, Radius radius) {
    std::vector<vec2> corners;
    for (int i = 0; i < count; ++i) {
        const float angle = std::remainder(-2 * pi * static_cast<float>(i) / static_cast<float>(count), 2 * pi);
        corners.push_back(centre + scale * radius(angle) * vec2(std::sin(angle), std::cos(angle)));
    }
    return corners;
}

}  // namespace

Form form_of(const Foliage& foliage) {
    constexpr std::array suited{Shape::none, Shape::broad, Shape::lobed, Shape::narrow, Shape::needles, Shape::broad};
    return suited.at(static_cast<int>(foliage.form)) == foliage.shape ? foliage.form : Form::plain;
}

bool takes_teeth(const Foliage& foliage) {
    const Form form = form_of(foliage);
    const bool has_blade = foliage.shape == Shape::broad || foliage.shape == Shape::narrow;
    return !foliage.image.bitmap() &&
           (form == Form::palmate || (has_blade && form != Form::pinnate && form != Form::fan));
}

float petal_radius(float angle) { return 0.5f + 0.5f * std::sqrt(saturate(0.5f + 0.5f * std::cos(5 * angle))); }

LeafShape::LeafShape(const Foliage& foliage)
    : image_(foliage.image),
      shape_(foliage.shape),
      form_(form_of(foliage)),
      width_(shape_ != Shape::needles ? 0.9f * foliage.width
             : form_ == Form::tufted  ? 0.05f
                                      : 0.15f),
      teeth_(foliage.teeth) {}

// The blade's half-width at `along`, as a fraction of its greatest: from 0 to about 1.
float LeafShape::half_width(float along) const {
    const float t = (along - stalk_share) / (1 - stalk_share);
    if (t <= 0 || t >= 1) return 0;
    // A bulge that is widest at `widest`; lower powers make it blunter.
    const auto bulge = [&](float widest, float base, float tip) {
        const float from_widest = t < widest ? 1 - t / widest : (t - widest) / (1 - widest);
        return std::pow(1 - from_widest * from_widest, t < widest ? base : tip);
    };
    if (shape_ == Shape::needles) return bulge(0.4f, 0.1f, 0.4f);
    if (shape_ == Shape::lobed)
        return bulge(0.62f, 0.95f, 0.5f) * (0.4f + 0.6f * std::sqrt(std::abs(std::cos(pi * 4.3f * (1 - t)))));
    if (form_ == Form::pinnate) return bulge(0.5f, 0.3f, 0.35f);
    const float body =
        form_ == Form::heart ? bulge(0.22f, 0.45f, 1.7f) : bulge(0.42f, 0.75f, shape_ == Shape::narrow ? 1.2f : 1.1f);
    return body * (1 - 0.4f * teeth_ * (1 - glm::fract(t * std::round(14 - 10 * teeth_))));
}

float LeafShape::palm_radius(float angle) const {
    if (form_ == Form::fan)  // notched in the middle
        return 0.68f * smoothstep(1.3f, 0.95f, std::abs(angle)) * (1 - 0.3f * smoothstep(0.16f, 0, std::abs(angle)));
    const float reach = 0.7f * (1 - 0.085f * angle * angle) * smoothstep(3.3f, 2.3f, std::abs(angle));
    return reach * (0.52f + 0.48f * std::pow(zigzag(angle / finger), 1.3f)) *
           (1 - 0.25f * teeth_ * zigzag(3 * angle / finger));
}

LeafShape::Point LeafShape::on_palm(vec2 place) const {
    const vec2 offset = (place - palm) * vec2(1 / std::min(width_ + 0.1f, 1.f), 1);
    const float angle = std::atan2(offset.x, offset.y), out = glm::length(offset), radius = palm_radius(angle);
    const float from_vein = (1 - zigzag(angle / finger)) * finger / 2 * out;
    const float on_stalk = std::min(0.014f - std::abs(place.x), std::min(place.y, palm.y - place.y));
    return {std::max(0.7f * (radius - out), on_stalk),
            0.93f + 0.3f * smoothstep(0.016f, 0.004f, from_vein) + 0.6f * from_vein,
            on_stalk > 0 ? place.y : 0.3f + 0.7f * saturate(out / (radius + 1e-3f))};
}

LeafShape::Point LeafShape::on_image(vec2 place) const {
    const vec2 share = place / extent_of(*image_.bitmap());
    const vec4 pixel = sample(*image_.bitmap(), {0.5f + share.x, 1 - share.y});
    return {pixel.a > 0 ? 0.04f * (pixel.a - 0.5f) : -1, 1, saturate(glm::length(place)), vec3(pixel)};
}

// The polygon runs up the image's right edge and down its left.
std::vector<vec2> LeafShape::outline_of_image() const {
    constexpr int stations = 12;
    const Bitmap rows = resized(*image_.bitmap(), {48, stations});
    const vec2 extent = extent_of(*image_.bitmap());
    std::vector<vec2> right, left;
    for (int row = 0; row < stations; ++row) {
        vec2 ends(1, -1);
        for (int x = 0; x < rows.size.x; ++x)
            if (const float across = (2.f * x + 1) / rows.size.x - 1; rows[{x, stations - 1 - row}].a > 100)
                ends = {std::min(ends.x, across), std::max(ends.y, across)};
        if (ends.x > ends.y) ends = vec2(0);
        const float along = extent.y * static_cast<float>(row) / (stations - 1);
        right.emplace_back((ends.y + 0.02f) * extent.x / width_, along);
        left.emplace_back((ends.x - 0.02f) * extent.x / width_, along);
    }
    right.insert(right.end(), left.rbegin(), left.rend());
    return right;
}

LeafShape::Point LeafShape::at(vec2 place) const {
    if (image_.bitmap()) return on_image(place);
    if (form_ == Form::palmate || form_ == Form::fan) return on_palm(place);
    const float across = std::abs(place.x), slanted = place.y - 0.3f * across;  // lobes and teeth point forward
    const float edge = half_width(slanted) * width_ / 2;
    float inside = std::min(0.8f * (edge - across), 1 - place.y);
    if (form_ == Form::pinnate) inside = std::min(inside, (0.72f - zigzag(9 * slanted)) / 18);
    inside = std::max(inside, std::min({0.014f - across, place.y, 0.7f - place.y}));
    const float outward = saturate(across / (edge + 0.015f)),
                reach = saturate(place.y + 0.5f * (1 - place.y) * outward);
    if (shape_ == Shape::needles) return {inside, 0.82f + 0.5f * place.y, reach};
    const float midrib = smoothstep(0.022f, 0.006f, across + 0.012f * place.y);
    const float vein = smoothstep(0.16f, 0.03f, zigzag(5 * (place.y - 0.9f * across))) * (1 - 0.6f * outward);
    const float fold = place.x > 0 ? 0.07f : -0.07f;
    return {inside, 0.97f + std::max(0.42f * midrib, 0.16f * vein) + fold * (1 - 0.7f * outward), reach};
}

float LeafShape::half_span() const {
    if (image_.bitmap()) return extent_of(*image_.bitmap()).x / 2 + 0.02f;
    return form_ == Form::palmate || form_ == Form::fan ? 0.7f * std::min(width_ + 0.1f, 1.f) : 0.5f * width_ + 0.02f;
}

std::vector<vec2> LeafShape::rim() const {
    constexpr int rows = 24, columns = 16;
    const float step = half_span() / columns, longest = 1 + 0.3f * half_span();  // a blade's sides lean forward
    std::vector<vec2> points{{0, 1}};
    for (int row = 0; row <= rows; ++row) {
        const float along = longest * static_cast<float>(row) / rows;
        for (const float side : {-step, step}) {
            int column = columns;
            while (column >= 0 && at({side * static_cast<float>(column), along}).inside <= 0) --column;
            if (column >= 0) points.emplace_back(side * static_cast<float>(column + 1), along);
        }
    }
    return points;
}

std::vector<vec2> LeafShape::outline(bool fine, int refinement) const {
    if (fine && image_.bitmap()) return outline_of_image();
    if (form_ == Form::palmate || form_ == Form::fan)
        return round_about(palm, {2, 1}, fine ? 13 * refinement : 5,
                           [&](float angle) { return fine ? palm_radius(angle) + 0.03f : 0.45f; });
    if (!fine) return {{0, 0}, {1.3f, 0.5f}, {0, 1}, {-1.3f, 0.5f}};  // a rhombus of about the blade's area
    return mirrored(7 * refinement, [&](float along) { return half_width(along); });
}

std::vector<vec2> stroke_outline(Profile profile, bool fine) {
    if (profile == Profile::blossom) return round_about({0, 0}, {1, 1}, fine ? 20 : 5, petal_radius);
    const vec3 curve = glsl::Animation::leaf_curve(static_cast<int>(profile));
    return mirrored(fine ? 7 : 3, [&](float along) {
        return glsl::Animation::leaf_width(fine ? curve : curve * vec3(1, 1, 0), along) *
               (fine ? 1 : 1 - 0.3f * curve.z);
    });
}

}  // namespace sapwood
