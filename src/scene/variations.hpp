#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// A relative of a scene.
struct Variation {
    Scene scene;
    std::vector<std::string> flags;  // that turn the scene into it, such as "--seed 7"
};

// With a `stray` of 0 it has another seed. Up to 1, three values move by more and more instead; so they do for a tree
// that has nothing random in it. It depends on the tree and the number, and not on how the tree is drawn.
Variation variation_of(const Scene& scene, float stray, int number);

}  // namespace sapwood
