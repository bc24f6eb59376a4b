#pragma once

#include "shape/colour.hpp"

namespace sapwood {

struct Background {
    enum class Kind : std::uint8_t { automatic, transparent, plain };
    Kind kind = Kind::automatic;
    Colour colour;

    bool operator==(const Background&) const = default;
};

struct Look {
    Background background;

    bool operator==(const Look&) const = default;
};

struct Wood {
    Colour colour = hex(0x000000);
    float opacity = 1;
};

// How one kind of tree is dressed.
struct Attire {
    Wood wood;
};

}  // namespace sapwood
