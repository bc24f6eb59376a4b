#pragma once

#include "growth/tree/tree.hpp"

// The measures by which foresters and laser scans describe a tree. They count only living wood.
namespace sapwood::test {

struct Proportions {
    int tips = 0;
    float height = 0;
    float width = 0;        // of the crown: the mean of two directions, without the outermost 1 % of tips
    float crown_base = 0;   // the height below which 2 % of tips lie
    float diameter = 0;     // of the thickest stem at 1.3 m
    float bifurcation = 0;  // branches of one Strahler order over those of the next, fitted over all orders
    float length = 0;       // of all the wood
    vec3 centre{0};         // of the tips
};

Proportions proportions_of(const Tree& tree);

}  // namespace sapwood::test
