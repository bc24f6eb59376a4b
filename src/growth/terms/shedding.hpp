#pragma once

#include "growth/tree/tree.hpp"

// Natural shedding of branches: by lack of light, and by self-pruning.
namespace sapwood {

inline constexpr int grace_steps = 12;  // a new branch has this long to find light

// The light that a branch of so many segments needs, for a light.shedding of 1: size^(3/4). It rises more slowly than
// size, or every great limb would starve in the end.
inline float upkeep(int size) { return std::sqrt(static_cast<float>(size) * std::sqrt(static_cast<float>(size))); }

// Whether the branch that starts with segment i gathers too little light to be kept.
inline bool starves(const Tree& tree, int i, float gathered, float shedding) {
    return tree.age - tree.born[i] > grace_steps && gathered < shedding * upkeep(tree.size[i]);
}

// Self-pruning: sheds side branches that have finished growing and have less than `share` of their parent's size.
void shed_outgrown(Tree& tree, float share);

}  // namespace sapwood
