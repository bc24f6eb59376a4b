#include "growth/terms/trunk_path.hpp"

#include <utility>

namespace sapwood {
namespace {

float length_of(const Path& path) {
    float length = 0;
    for (vec3 last(0); const vec3 point : path) length += glm::distance(std::exchange(last, point), point);
    return length;
}

vec3 point_along(const Path& path, float distance) {
    vec3 last(0);
    for (const vec3 point : path) {
        const float leg = glm::distance(last, point);
        if (distance < leg) return glm::mix(last, point, distance / leg);
        distance -= leg;
        last = point;
    }
    return last + up * distance;
}

// The length of a trunk segment on the path. A long path gets longer segments, not more of them, so the trunk reaches
// its end in the usual time and bears the usual number of limbs.
float stride_of(const Shoots& shoots) {
    constexpr float trunk_per_reach = 0.6f, unbounded_trunk = 80;  // segments, where the trunk never divides
    const float reach = shoots.branches.reach;
    const float usual = shoots.trunk.fork_at > 0 ? static_cast<float>(shoots.trunk.fork_at)
                        : reach > 0              ? trunk_per_reach * reach
                                                 : unbounded_trunk;
    return std::max(shoots.segment_length, length_of(shoots.trunk.path) / std::max(usual - 1, 1.f));
}

}  // namespace

int segments_on_path(const Shoots& shoots) {
    if (shoots.trunk.path.empty()) return 0;
    const float beyond_first = length_of(shoots.trunk.path) - shoots.segment_length;
    return 1 + static_cast<int>(std::round(std::max(beyond_first, 0.f) / stride_of(shoots)));
}

// The first segment keeps shoots.segment_length, because bark and pots are sized from it.
vec3 place_on_trunk(const Shoots& shoots, float segments) {
    if (shoots.trunk.path.empty()) return up * (segments * shoots.segment_length);
    return point_along(shoots.trunk.path, std::min(segments, 1.f) * shoots.segment_length +
                                              std::max(segments - 1, 0.f) * stride_of(shoots));
}

void follow_path(Bud& bud, vec3 start, vec3 foot, const Shoots& shoots) {
    constexpr float look_ahead = 1.2f;    // segments; aiming past the next point rounds the line's corners
    constexpr float path_weight = 0.92f;  // the path's weight in the heading; under 1, so the trunk keeps some wander
    constexpr float shortest = 0.5f, longest = 1.1f;  // × the stride; the length varies to keep up with the path
    if (bud.order > 0 || bud.run >= segments_on_path(shoots)) return;
    const vec3 ahead = foot + place_on_trunk(shoots, static_cast<float>(bud.run) + look_ahead) - start;
    bud.heading = unit_or(glm::mix(bud.heading, unit_or(ahead, up), path_weight), bud.heading);
    bud.length = std::clamp(glm::length(ahead) / look_ahead, shortest * stride_of(shoots), longest * stride_of(shoots));
}

}  // namespace sapwood
