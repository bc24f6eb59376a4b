#include "plant/ambient_occlusion.hpp"

namespace sapwood {

template <class Visit>
void AmbientOcclusion::each_neighbour(vec3 place, Visit visit) const {
    const vec3 within = glm::clamp((place - corner_) * per_cell_, vec3(0), vec3(size_) - 1.001f);
    const ivec3 low(within);
    const vec3 high = within - vec3(low);
    const int first = low.x + low.y * strides_.y + low.z * strides_.z;
    const auto row = [&](int cell, float weight) {
        visit(cell, weight * (1 - high.x));
        visit(cell + 1, weight * high.x);
    };
    row(first, (1 - high.y) * (1 - high.z));
    row(first + strides_.y, high.y * (1 - high.z));
    row(first + strides_.z, (1 - high.y) * high.z);
    row(first + strides_.y + strides_.z, high.y * high.z);
}

AmbientOcclusion::AmbientOcclusion(std::span<const Occluder> occluders, vec3 origin) {
    Box box;
    box.add(origin);
    for (const Occluder& occluder : occluders) box.add(occluder.at);
    const vec3 extent = box.high - box.low;
    const float cells = std::clamp(0.8f * std::cbrt(static_cast<float>(occluders.size())), 4.f, 18.f);
    per_cell_ = cells / std::max({extent.x, extent.y, extent.z, 1e-9f});
    corner_ = origin + (glm::floor((box.low - origin) * per_cell_) - 1.f) / per_cell_;
    size_ = ivec3((box.high - corner_) * per_cell_) + 3;
    strides_ = {1, size_.x, size_.x * size_.y};

    std::vector<float> densities(strides_.z * size_.z);
    for (const Occluder& occluder : occluders) {
        const float depth = std::min(occluder.shade * per_cell_ * per_cell_, 1e3f);
        each_neighbour(occluder.at, [&](int cell, float weight) { densities[cell] += depth * weight; });
    }
    cells_.assign(densities.size(), vec4(0));
    for (int axis = 0; axis < 3; ++axis) sweep(densities, axis);
}

// Adds the sky light that reaches each cell from both ends of one axis. Transmittance through an optical depth d is 1 /
// (1 + d + d^2 / 2), a cheap approximation of exp(-d).
void AmbientOcclusion::sweep(const std::vector<float>& densities, int axis) {
    const auto passed = [](float depth) { return 1 / (1 + depth * (1 + 0.5f * depth)); };
    const int second = (axis + 1) % 3, third = (axis + 2) % 3, stride = strides_[axis];
    const vec2 shares = axis == 1 ? vec2(0.04f, 0.4f) : vec2(0.14f);  // sky weights of the -axis and +axis directions
    for (int u = 0; u < size_[second]; ++u) {
        for (int v = 0; v < size_[third]; ++v) {
            const int first = u * strides_[second] + v * strides_[third], end = first + size_[axis] * stride;
            float total = 0, before = 0;
            for (int cell = first; cell < end; cell += stride) total += densities[cell];
            for (int cell = first; cell < end; cell += stride) {
                const float depth = before + densities[cell] / 2;
                const vec2 light(passed(depth), passed(std::max(total - depth, 0.f)));
                cells_[cell][axis] = light.y - light.x;
                cells_[cell].w += glm::dot(light, shares);
                before += densities[cell];
            }
        }
    }
}

Openness AmbientOcclusion::at(vec3 place) const {
    if (cells_.empty()) return {};
    vec4 sum(0);
    each_neighbour(place, [&](int cell, float weight) { sum += cells_[cell] * weight; });
    return {vec3(sum), sum.w};
}

}  // namespace sapwood
