#pragma once

#include <string>

#include "growth/tree/tree.hpp"

// Numbers that say what a tree looks like. They count only living wood.
namespace sapwood::test {

// The presets of one tree that grows freely by shoots, with or without `classic`.
std::vector<std::string> shoot_presets();
std::vector<std::string> species_presets();

// The living species, without those that show cuts or old age.
std::vector<std::string> living_presets();

vec3 crown_centre(const Tree& tree);
float height_of(const Tree& tree);

// Twice the root mean square of its wood's level distance from the crown's centre.
float spread_of(const Tree& tree);

// Along the wood from the foot to a tip, over the straight line, on average.
float tortuosity_of(const Tree& tree);

}  // namespace sapwood::test
