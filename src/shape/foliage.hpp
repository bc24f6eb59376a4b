#pragma once

#include "shape/look.hpp"

// What can be said of a tree's foliage without shaping it.
namespace sapwood {

inline bool has_leaves(const Foliage& foliage) {
    return foliage.shape != Foliage::Shape::none && foliage.shape != Foliage::Shape::spikes;
}

// Of all the leaves on a twig one unit long, from an average direction.
inline float leaf_area(const Foliage& foliage) {
    return 0.4f * foliage.density * foliage.size * foliage.size * foliage.width;
}

// The share of the summer's leaf area that is out at this time of year.
float leaf_cover(const Foliage& foliage, float time_of_year);

// Whether leaves or petals may be in the air or on the ground.
bool drops_leaves(const Foliage& foliage, float time_of_year);

}  // namespace sapwood
