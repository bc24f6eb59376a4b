#pragma once

#include <array>
#include <optional>

#include "view/explain/explain.hpp"

// The two panels of the Explain overlay: the legend, and the plot of growth over time.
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

    std::string title, rule;
    std::optional<Scale> scale;
    std::vector<Entry> entries;
};

// Pixels per overlay unit, for a picture of this size. The overlay is laid out in these units.
float overlay_unit(const View& view);

inline constexpr float legend_right = 260;  // in those units

void add_legend(Overlay& overlay, const Legend& legend, const View& view);
void add_plot(Overlay& overlay, const ExplainInput& input);

}  // namespace sapwood
