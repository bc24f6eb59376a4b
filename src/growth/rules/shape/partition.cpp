#include "growth/rules/shape/partition.hpp"

#include <algorithm>

namespace sapwood {

TargetSummary summarise_targets(std::span<const vec3> places, std::span<const int> targets, vec3 from) {
    TargetSummary sum;
    for (const int target : targets) {
        const vec3 offset = places[target] - from;
        const float distance = glm::length(offset);
        sum = {sum.centroid + offset, std::min(sum.lowest, places[target].y), sum.distance + distance,
               sum.mean_direction + offset / std::max(distance, 1e-20f)};
    }
    const auto count = static_cast<float>(targets.size());
    return {from + sum.centroid / count, sum.lowest, sum.distance / count, sum.mean_direction / count};
}

std::size_t partition_targets(std::span<const vec3> places, std::span<int> targets, const TargetSummary& summary,
                              const PartitionOptions& options) {
    constexpr float depth_discount = 0.45f;  // a split into near and far would send both shoots the same way
    constexpr float tie_break = 0.1f;        // keeps the first guess at the axis from being zero
    constexpr float onward_share = 0.7f;     // under 1, so that a shoot aimed at the centroid keeps the far targets
    constexpr float widest_cut = 2.6f;       // standard deviations from the centroid, at a dominance of 1
    constexpr float slide = 0.6f;            // the damping of the 2-means step
    const vec3 onward = unit_or(summary.centroid - options.from, up);
    const auto offset_of = [&](int target) {
        const vec3 offset = (places[target] - summary.centroid) / summary.distance;
        return offset - onward * (depth_discount * glm::dot(offset, onward));
    };

    // The principal axis and the variance along it, by power iteration.
    vec3 axis = offset_of(targets[0]) + tie_break * left_of(options.heading);
    float variance = 0;
    for (int round = 0; round < 4; ++round) {
        const vec3 guess = unit_or(axis, up);
        axis = vec3(0);
        for (const int target : targets) axis += offset_of(target) * glm::dot(offset_of(target), guess);
        variance = glm::length(axis) / static_cast<float>(targets.size());
    }
    axis = unit_or(axis, up);
    if (glm::dot(axis, onward_share * onward - options.heading) < 0) axis = -axis;  // the shoot keeps what lies ahead

    // One damped step of 2-means slides the cut toward a gap, such as that between two letters.
    float cut = std::sqrt(variance) * widest_cut * options.dominance * options.random;
    vec2 sums(0), counts(0);
    for (const int target : targets) {
        const float along = glm::dot(offset_of(target), axis);
        sums[along > cut] += along;
        ++counts[along > cut];
    }
    cut = counts.x * counts.y > 0 ? glm::mix(cut, (sums.x / counts.x + sums.y / counts.y) / 2, slide) : 0;
    const auto stays = [&](int target) { return glm::dot(offset_of(target), axis) <= cut; };
    return std::stable_partition(targets.begin(), targets.end(), stays) - targets.begin();
}

}  // namespace sapwood
