#pragma once

#include <array>
#include <optional>

#include "view/explain/explain.hpp"

// The panels of the Explain overlay: the legend, and below it a figure, such as the plot of growth over time. Their
// text is sized for a small GIF, a phone or the back of a room.
namespace sapwood {

// Colours for a quantity, from least to most.
using Ramp = std::array<Colour, 3>;
Colour colour_on(const Ramp& ramp, float share);

struct Legend {
    enum class Sign { dot, ring, arrow };
    struct Entry {
        Sign sign;
        Colour colour;
        std::string words;
    };
    struct Scale {
        Ramp ramp;
        std::string least, words, most;
    };

    std::string title, rule, formula;
    std::optional<Scale> scale;
    std::vector<Entry> entries;
};

inline constexpr Colour card_colour{10, 14, 22, 205}, bright_text = hex(0xeef2f6), dim_text = hex(0xb8c2ce);

// Pixels per overlay unit, for an area of this size. The overlay is laid out in these units; letters are 16 high.
float overlay_unit(Area area);

// The part of an area that the legend leaves free: beside it, or below it where the area is narrow.
Area clear_of_legend(Area area);

// Returns the room that is left for a figure.
Area add_legend(Overlay& overlay, const Legend& legend, Area area);

// It is left out if there is too little room.
void add_plot(Overlay& overlay, const ExplainInput& input, Area room);

}  // namespace sapwood
