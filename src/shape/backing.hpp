#pragma once

#include "shape/veil.hpp"

namespace sapwood {

// The veil is approximate, so hiding marks leaves pinholes, through which the sky would sparkle. Backing is a few
// squares in the hidden marks' colours, to be drawn behind the rest.
class Backing {
public:
    explicit Backing(const Veil& veil);

    void note_hidden(const Mark& mark);

    // For the blocks that have ended up covered.
    std::vector<Mark> squares() const;

private:
    struct Block {
        Colour colour;  // of the first mark hidden there
        int hidden = 0;
    };

    bool is_covered(ivec2 first_cell) const;

    const Veil& veil_;
    int side_;  // cells
    ivec2 size_;
    std::vector<Block> blocks_;
};

}  // namespace sapwood
