#include "growth/shoots/targets.hpp"

#include <array>

namespace sapwood {
namespace {

constexpr float twigs_a_stroke = 10;
constexpr float most_columns = 8000;  // of targets through the shape; it bounds the time to grow

// A number for each pixel of a shape, and 0 all round it.
class Relief {
public:
    explicit Relief(ivec2 size) : size_(size), values_(static_cast<std::size_t>(size.x) * size.y) {}

    bool holds(ivec2 at) const { return at.x >= 0 && at.y >= 0 && at.x < size_.x && at.y < size_.y; }
    float at(ivec2 place) const { return holds(place) ? values_[place.y * size_.x + place.x] : 0; }
    float& operator[](ivec2 place) { return values_[place.y * size_.x + place.x]; }

private:
    ivec2 size_;
    std::vector<float> values_;
};

// From the edge, by a chamfer of knight's moves: one sweep down the picture and one back.
Relief distances_inside(const Bitmap& shape) {
    constexpr std::array<ivec2, 8> earlier{{{-1, 0}, {0, -1}, {-1, -1}, {1, -1}, {-2, -1}, {2, -1}, {-1, -2}, {1, -2}}};
    Relief distances(shape.size);
    each_place(shape.size, [&](ivec2 at) { distances[at] = shape[at].a > 127 ? 1e6f : 0; });
    for (const int way : {1, -1})
        each_place(shape.size, [&](ivec2 at) {
            if (way < 0) at = shape.size - 1 - at;
            for (const ivec2 step : earlier)
                distances[at] = std::min(distances[at], distances.at(at + way * step) + glm::length(vec2(step)));
        });
    return distances;
}

// The shape as a solid: the union of the balls that fit in it. So a disc becomes a sphere, and a letter a tube. Each
// pixel gets the square of the half-thickness there.
Relief inflate(const Relief& distances, ivec2 size) {
    Relief squares(size);
    each_place(size, [&](ivec2 centre) {
        const float radius = distances.at(centre);
        const int reach = static_cast<int>(radius), stride = std::max(1, reach / 5);
        if (reach == 0 || centre.x % stride != 0 || centre.y % stride != 0) return;
        each_place(ivec2(2 * reach + 1), [&](ivec2 step) {
            const ivec2 offset = step - reach, at = centre + offset;
            if (squares.holds(at))
                squares[at] = std::max(squares[at], radius * radius - glm::dot(vec2(offset), vec2(offset)));
        });
    });
    return squares;
}

// Leaves reach past their twigs, so a point near the edge moves in, as far as the stroke lets it.
vec2 moved_inward(vec2 place, const Relief& distances, float inset) {
    for (int steps = static_cast<int>(2 * inset); steps > 0 && distances.at(place) < inset; --steps) {
        const ivec2 at = place;
        const vec2 slope(distances.at(at + ivec2(1, 0)) - distances.at(at - ivec2(1, 0)),
                         distances.at(at + ivec2(0, 1)) - distances.at(at - ivec2(0, 1)));
        if (glm::length(slope) < 0.7f) break;
        place += slope * (0.7f / glm::length(slope));
    }
    return place;
}

}  // namespace

Targets spread_targets(const Targets::Plan& plan) {
    const Bitmap& shape = plan.shape->bitmap;
    const Relief distances = distances_inside(shape), squares = inflate(distances, shape.size);
    float area = 0, rim = 0;
    each_place(shape.size, [&](ivec2 at) {
        area += static_cast<float>(distances.at(at) > 0);
        rim += static_cast<float>(distances.at(at) == 1);
    });
    // In pixels until the end.
    const float unit = plan.width / static_cast<float>(shape.size.x), stroke = 2 * area / std::max(rim, 1.f);
    const float gap_in_twigs = glm::mix(0.65f, 1.1f, saturate(3 * plan.depth));  // a flat shape has only one layer
    const float twig = std::max({std::min(plan.longest_twig / unit, stroke / twigs_a_stroke),
                                 std::sqrt(area / most_columns) / gap_in_twigs, 0.5f});
    const float gap = gap_in_twigs * twig, inset = 0.31f * twig + 0.5f;

    Targets targets{.plan = plan, .twig = twig * unit, .gap = gap * unit};
    each_place(glm::ceil(vec2(shape.size) / gap), [&](ivec2 cell) {
        const Key key = derive(derive(plan.seed, cell.x), cell.y);
        const vec2 seeded = (vec2(cell) + vec2(uniform(key, -1, 0.15f, 0.85f), uniform(key, -2, 0.15f, 0.85f))) * gap;
        if (distances.at(seeded) == 0) return;
        const vec2 place = moved_inward(seeded, distances, inset);
        const auto half_depth = [&](vec2 at) { return plan.depth * std::max(std::sqrt(squares.at(at)) - inset, 0.f); };
        // Only a shell gets light, and twigs. It runs deeper where the surface is steep.
        const float outer = half_depth(place);
        float inner = outer;
        for (const vec2 side : {vec2(-1, 0), vec2(1, 0), vec2(0, -1), vec2(0, 1)})
            inner = std::min(inner, half_depth(place + side * gap));
        const int layers = std::max(1, static_cast<int>(std::round(2 * outer / gap)));
        for (int layer = 0; layer < layers; ++layer) {
            const float z = (2 * (static_cast<float>(layer) + uniform(key, layer)) / layers - 1) * outer;
            if (std::abs(z) < inner - 1.1f * gap) continue;
            targets.places.push_back(plan.foot + vec3(place.x - 0.5f * shape.size.x, shape.size.y - place.y, z) * unit);
        }
    });
    return targets;
}

}  // namespace sapwood
