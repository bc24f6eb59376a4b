#include "view/canopy.hpp"

#include "base/bitmap.hpp"

namespace sapwood {

vec3 Canopy::square_of(const StandGeometry& geometry) {
    if (geometry.bounds.empty()) return {0, 0, 1};
    const vec3 centre = (geometry.bounds.low + geometry.bounds.high) / 2.f,
               size = geometry.bounds.high - geometry.bounds.low;
    return {centre.x, centre.z, std::max(size.x, size.z) + 1.5f * size.y + 1e-9f};
}

// A sphere of radius r, whose centre is at the distance d and the height h, hides r² h / d³ of the sky's light.
Canopy::Canopy(const StandGeometry& geometry) : hidden(side * side) {
    const vec3 square = square_of(geometry);
    const float cell = square.z / side;
    const vec2 corner = vec2(square) - square.z / 2;
    std::vector<float> open(hidden.size(), 1);
    for (const Batch& batch : geometry.batches) {
        if (batch.roots || batch.sprays.empty()) continue;
        const vec3 centre = (batch.bounds.low + batch.bounds.high) / 2.f, size = batch.bounds.high - batch.bounds.low;
        const float radius = 0.2f * (size.x + size.z), height = std::max(radius, 0.5f * batch.bounds.high.y);
        const vec2 foot = (vec2(centre.x, centre.z) - corner) / cell;
        const float reach = std::min(2.2f * height, 0.47f * square.z) / cell;
        const ivec2 first = glm::clamp(foot - reach, 1.f, side - 1.f),
                    end = glm::clamp(foot + reach + 1.f, 1.f, side - 1.f);
        for_each_pixel(end - first, [&](ivec2 at) {
            const float aside = glm::distance(vec2(first + at) + 0.5f, foot),
                        distance = std::hypot(aside * cell, height);
            const float share = radius * radius * height / (distance * distance * distance + 1e-30f);
            open[(first.y + at.y) * side + first.x + at.x] *= 1 - 0.9f * share * smoothstep(reach, 0.4f * reach, aside);
        });
    }
    std::ranges::transform(open, hidden.begin(), [](float share) { return to_byte(1 - share); });
}

}  // namespace sapwood
