#include "output/vector/plot/depth_map.hpp"

namespace sapwood::plot {

DepthMap::DepthMap(vec2 size, float cells_per_unit)
    : cells_per_unit_(cells_per_unit),
      size_(glm::ceil(size * cells_per_unit)),
      cells_(static_cast<std::size_t>(size_.x) * size_.y) {}

float DepthMap::farthest_round(vec2 place) const {
    float least = at(place).nearness;
    const vec2 last = (vec2(size_) - 0.5f) * cell_size();
    for (const vec2 way : {vec2(1, 0), vec2(-1, 0), vec2(0, 1), vec2(0, -1)})
        least = std::min(least, at(glm::clamp(place + way * (1.3f * cell_size()), vec2(0), last)).nearness);
    return least;
}

void DepthMap::cover(vec3 a, vec3 b, vec3 c, int owner) {
    for (vec3* corner : {&a, &b, &c}) *corner *= vec3(cells_per_unit_, cells_per_unit_, 1);
    if (a.y > b.y) std::swap(a, b);
    if (b.y > c.y) std::swap(b, c);
    if (a.y > b.y) std::swap(a, b);
    // The first cell whose centre is at or after `place`.
    const auto first_from = [](float place, int count) {
        return static_cast<int>(std::ceil(std::clamp(place - 0.5f, 0.f, static_cast<float>(count))));
    };
    for (int row = first_from(a.y, size_.y), end = first_from(c.y, size_.y); row < end; ++row) {
        const float y = static_cast<float>(row) + 0.5f;
        const auto crossing = [y](vec3 from, vec3 to) {
            return glm::mix(from, to, saturate((y - from.y) / (to.y - from.y + 1e-20f)));
        };
        vec3 left = crossing(a, c), right = y < b.y ? crossing(a, b) : crossing(b, c);
        if (left.x > right.x) std::swap(left, right);
        const float slope = (right.z - left.z) / (right.x - left.x + 1e-6f);
        for (int x = first_from(left.x, size_.x), past = first_from(right.x, size_.x); x < past; ++x) {
            const float nearness = left.z + slope * (static_cast<float>(x) + 0.5f - left.x);
            Cell& cell = cells_[static_cast<std::size_t>(row) * size_.x + x];
            if (nearness > cell.nearness) cell = {nearness, owner};
        }
    }
}

}  // namespace sapwood::plot
