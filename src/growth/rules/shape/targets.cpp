#include "growth/rules/shape/targets.hpp"

#include <array>

namespace sapwood {
namespace {

constexpr float twigs_per_stroke = 10;  // across a letter's stroke, which is enough to keep it legible
constexpr float most_columns = 8000;    // cells of the grid, seen from the front; it bounds the time to grow

// Random streams for the key of a grid cell. They are negative because the cell's depth layers use 0 and up.
enum class JitterStream { y = -2, x };

// One value for each pixel of a shape. Reads outside the bounds give 0.
class ScalarField {
public:
    explicit ScalarField(ivec2 size) : size_(size), values_(static_cast<std::size_t>(size.x) * size.y) {}

    bool holds(ivec2 at) const { return at.x >= 0 && at.y >= 0 && at.x < size_.x && at.y < size_.y; }
    float at(ivec2 place) const { return holds(place) ? values_[place.y * size_.x + place.x] : 0; }
    float& operator[](ivec2 place) { return values_[place.y * size_.x + place.x]; }

private:
    ivec2 size_;
    std::vector<float> values_;
};

// The distance of each pixel from the shape's edge, by a 5 × 5 chamfer distance transform.
ScalarField distances_inside(const Bitmap& shape) {
    constexpr std::array<ivec2, 8> earlier{{{-1, 0}, {0, -1}, {-1, -1}, {1, -1}, {-2, -1}, {2, -1}, {-1, -2}, {1, -2}}};
    ScalarField distances(shape.size);
    for_each_pixel(shape.size, [&](ivec2 at) { distances[at] = shape[at].a > 127 ? 1e6f : 0; });
    for (const int way : {1, -1})
        for_each_pixel(shape.size, [&](ivec2 at) {
            if (way < 0) at = shape.size - 1 - at;
            for (const ivec2 step : earlier)
                distances[at] = std::min(distances[at], distances.at(at + way * step) + glm::length(vec2(step)));
        });
    return distances;
}

// The shape as a solid: the union of the balls that fit in it. So a disc becomes a sphere, and a letter a tube. Each
// pixel gets the square of the half-thickness there.
ScalarField inflate(const ScalarField& distances, ivec2 size) {
    ScalarField squares(size);
    for_each_pixel(size, [&](ivec2 centre) {
        const float radius = distances.at(centre);
        const int reach = static_cast<int>(radius), stride = std::max(1, reach / 5);
        if (reach == 0 || centre.x % stride != 0 || centre.y % stride != 0) return;
        for_each_pixel(ivec2(2 * reach + 1), [&](ivec2 step) {
            const ivec2 offset = step - reach, at = centre + offset;
            if (squares.holds(at))
                squares[at] = std::max(squares[at], radius * radius - glm::dot(vec2(offset), vec2(offset)));
        });
    });
    return squares;
}

// Moves a point up the gradient of the distance field until it is `inset` from the edge, or on the medial axis. Without
// this, leaves would overhang the shape's edge.
vec2 moved_inward(vec2 place, const ScalarField& distances, float inset) {
    constexpr float stride = 0.7f, ridge_slope = 0.7f;  // pixels; away from a ridge, the slope over two pixels is 2
    for (int steps = static_cast<int>(2 * inset); steps > 0 && distances.at(place) < inset; --steps) {
        const ivec2 at = place;
        const vec2 slope(distances.at(at + ivec2(1, 0)) - distances.at(at - ivec2(1, 0)),
                         distances.at(at + ivec2(0, 1)) - distances.at(at - ivec2(0, 1)));
        if (glm::length(slope) < ridge_slope) break;
        place += slope * (stride / glm::length(slope));
    }
    return place;
}

// From the shape's own axes, in which it faces +z, to the world's.
vec3 turned_to_face(vec3 offset, float degrees) {
    const auto [sin, cos] = portable::sin_cos_degrees(degrees);
    return {cos * offset.x + sin * offset.z, offset.y, cos * offset.z - sin * offset.x};
}

}  // namespace

// Unless it is given a size, a shape has about the area of the crown that the tree would have had.
Targets::Placement place_shape(const Shoots& shoots, vec3 foot, Key seed) {
    constexpr float side_per_stature = 0.66f;                          // of a square with that area
    constexpr float trunk_per_width = 0.23f, trunk_per_height = 0.2f;  // limbs need room to spread below the shape
    constexpr float limbs_per_width = 0.13f;                           // the same, above a drawn trunk
    constexpr float longest_twig = 0.6f;                               // segments
    const CrownShape& shape = shoots.shape;
    const vec2 pixels = shape.chosen().bitmap()->size;
    const float units_per_pixel = shape.size > 0
                                      ? shape.size / std::max(pixels.x, pixels.y)
                                      : side_per_stature * stature_of(shoots) / std::sqrt(pixels.x * pixels.y);
    const vec2 size = pixels * units_per_pixel;
    const vec3 trunk_top = shoots.trunk.path.empty() ? vec3(0) : shoots.trunk.path.back();
    const float rise =
        trunk_top == vec3(0) ? std::max(trunk_per_width * size.x, trunk_per_height * size.y) : limbs_per_width * size.x;
    const vec3 base = shape.lift > 0 ? up * shape.lift : trunk_top + up * rise;
    const float turn = shoots.flat ? 0 : shape.turn;
    return {.shape = shape.chosen().contents,
            .foot = foot + base + turned_to_face({shape.shift, 0, 0}, turn),
            .width = size.x,
            .depth = shoots.flat ? 0 : shape.depth,
            .turn = turn,
            .longest_twig = longest_twig * shoots.segment_length,
            .seed = seed};
}

Targets spread_targets(const Targets::Placement& placement) {
    constexpr float flat_gap = 0.65f, deep_gap = 1.1f;          // in twigs; a flat shape has one layer, so it is denser
    constexpr float leaf_overhang = 0.31f;                      // in twigs
    constexpr float least_jitter = 0.15f, most_jitter = 0.85f;  // within a cell, so that no two targets coincide
    constexpr float shell = 1.1f;                               // its thickness, in gaps
    const Bitmap& shape = placement.shape->bitmap;
    const ScalarField distances = distances_inside(shape), squares = inflate(distances, shape.size);
    float area = 0, rim = 0;
    for_each_pixel(shape.size, [&](ivec2 at) {
        area += static_cast<float>(distances.at(at) > 0);
        rim += static_cast<float>(distances.at(at) == 1);
    });
    // In pixels until the end.
    const float unit = placement.width / static_cast<float>(shape.size.x), stroke = 2 * area / std::max(rim, 1.f);
    const float gap_in_twigs = glm::mix(flat_gap, deep_gap, saturate(3 * placement.depth));
    const float twig = std::max({std::min(placement.longest_twig / unit, stroke / twigs_per_stroke),
                                 std::sqrt(area / most_columns) / gap_in_twigs, 0.5f});
    const float gap = gap_in_twigs * twig, inset = leaf_overhang * twig + 0.5f;

    Targets targets{.placement = placement, .twig = twig * unit, .gap = gap * unit};
    for_each_pixel(glm::ceil(vec2(shape.size) / gap), [&](ivec2 cell) {
        const Key key = derive(derive(placement.seed, cell.x), cell.y);
        const vec2 seeded = (vec2(cell) + vec2(uniform(key, JitterStream::x, least_jitter, most_jitter),
                                               uniform(key, JitterStream::y, least_jitter, most_jitter))) *
                            gap;
        if (distances.at(seeded) == 0) return;
        const vec2 place = moved_inward(seeded, distances, inset);
        const auto half_depth = [&](vec2 at) {
            return placement.depth * std::max(std::sqrt(squares.at(at)) - inset, 0.f);
        };
        // As in a real crown, only the outer shell has twigs. Where the surface is steep, a column runs down to its
        // neighbours' depth, so that the sides have no holes.
        const float outer = half_depth(place);
        float inner = outer;
        for (const vec2 side : {vec2(-1, 0), vec2(1, 0), vec2(0, -1), vec2(0, 1)})
            inner = std::min(inner, half_depth(place + side * gap));
        const int layers = std::max(1, static_cast<int>(std::round(2 * outer / gap)));
        for (int layer = 0; layer < layers; ++layer) {
            const float z = (2 * (static_cast<float>(layer) + uniform(key, layer)) / layers - 1) * outer;
            if (std::abs(z) < inner - shell * gap) continue;
            const vec3 offset(place.x - 0.5f * shape.size.x, shape.size.y - place.y, z);
            targets.places.push_back(placement.foot + turned_to_face(offset * unit, placement.turn));
        }
    });
    return targets;
}

}  // namespace sapwood
