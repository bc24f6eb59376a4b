#pragma once

#include <optional>

#include "growth/terms/obstacles.hpp"

// Cutting wood off. Each cut leaves wounds, to which a tree's rule may answer.
namespace sapwood {

// Cuts off a segment and all that grows from it. False if it is not alive, or is the root.
bool cut(Tree& tree, Key key);

// The part of space that a clipped tree is kept to.
struct Confines {
    std::optional<float> above;       // wood above this height is cut
    std::optional<Obstacle> outside;  // and wood outside this

    bool any() const { return above || outside; }
    bool operator==(const Confines&) const = default;
};

// Cuts wood just where it leaves the confines. If they float above the ground, the stem that leads into them is spared.
void clip(Tree& tree, const Confines& confines);

}  // namespace sapwood
