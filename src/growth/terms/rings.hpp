#pragma once

#include "growth/tree/tree.hpp"

// The annual rings of a living tree.
namespace sapwood {

// Call it after each step. At the end of a year it adds to Tree::years_past: all the wood, or only the trunk's foot.
void note_rings(Tree& tree, bool of_all_wood);

// A segment's radius at the end of each year that it has lived, the present one included. Growth must have been traced.
std::vector<float> rings_of(const Tree& tree, int i);

// The same for a limb that has gone, as shares of its radius. Its years are taken to have been as good or as lean as
// those of the trunk's foot, which is exact for the foot itself.
std::vector<float> rings_of(const Tree& tree, const Stub& stub);

}  // namespace sapwood
