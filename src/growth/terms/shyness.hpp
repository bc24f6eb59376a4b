#pragma once

#include <span>

#include "growth/tree/tree.hpp"

// Crown shyness: long shoots keep away from each other, and so share out the space of a crown or a forest.
namespace sapwood {

// The tip of a long shoot.
struct Leader {
    vec3 place;
    float reach;  // that it has left, in units
};

inline constexpr float least_leader_reach = 8;  // segments; shorter shoots are too many, and fill too little

// A tree of the stand, as the others find it at the start of a step.
struct Neighbour {
    vec3 foot{0};
    std::vector<Leader> leaders;
};

std::vector<Leader> leaders_of(const Tree& tree);

// The leaders of other trees that are near enough to repel one of `own`, the leaders of the tree with this foot.
std::vector<Leader> leaders_near(std::span<const Leader> own, vec3 foot, std::span<const Neighbour> neighbours);

// The total repulsion on `shoot` from `others`. Each leader claims a sphere whose radius is proportional to its reach.
// Each term's length rises from 0, where two spheres just touch, to at most 1.
vec3 push_from(std::span<const Leader> others, Leader shoot);

}  // namespace sapwood
