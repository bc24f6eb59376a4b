#pragma once

#include <limits>
#include <span>

#include "base/geometry.hpp"

// The targets that one shoot holds, as seen from its tip, and how it divides them when it branches.
namespace sapwood {

struct TargetSummary {
    vec3 centroid{0};
    float lowest = std::numeric_limits<float>::max();
    float distance = 0;      // the mean
    vec3 mean_direction{0};  // the mean of the unit vectors to them; the wider they spread, the shorter it is
};

// `targets` are indices into `places`.
TargetSummary summarise_targets(std::span<const vec3> places, std::span<const int> targets, vec3 from);

struct PartitionOptions {
    vec3 from, heading;  // of the tip
    float dominance;     // higher leaves more of the targets with the main shoot
    float random;        // from 0 to 1
};

// Splits the targets by a plane across their principal axis. Puts first those that stay with the shoot, and returns
// their number.
std::size_t partition_targets(std::span<const vec3> places, std::span<int> targets, const TargetSummary& summary,
                              const PartitionOptions& options);

}  // namespace sapwood
