#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// A scene with another seed, or with a few values changed.
struct Variation {
    Scene scene;
    std::vector<std::string> flags;  // that turn the scene into it, such as "--seed 7"
    std::vector<Address> changed;    // by those flags
};

// With a `stray` of 0, only the seed changes. Above 0, and up to 1, three parameters change instead, by amounts
// proportional to it. A tree with no randomness always gets parameter changes. The result depends on `number` and on
// the growth parameters, not on the look.
Variation variation_of(const Scene& scene, float stray, int number);

}  // namespace sapwood
