#pragma once

#include <array>
#include <cstdint>

namespace sapwood {

// The parameters of the forks rule. There are four independent choices: the number of children, their angles, their
// lengths and their widths. docs/growth.md defines each.
struct Forks {
    enum class Count : std::uint8_t { two, weighted, logarithmic, survival };
    enum class Spread : std::uint8_t { fixed, uniform, alternating, normal };
    enum class Lengths : std::uint8_t { ratio, normal_by_level, normal_by_parent };
    enum class Widths : std::uint8_t { length, ratio, levels_left, pipe };

    float trunk_length = 1;
    float slant = 0;  // degrees
    bool flat = true;

    Count count = Count::two;
    std::array<float, 4> weights{0.6f, 0.3f, 0.07f, 0.03f};
    float bushiness = 1;
    float survival = 0.9f, survival_decay = 1;

    Spread spread = Spread::fixed;
    float angle = 22.5f;  // degrees, as are all angles here
    float angle_vary = 0;
    float bias = 0;
    float wild_chance = 0, wild_angle = 60;

    Lengths lengths = Lengths::ratio;
    float length_ratio = 0.75f;
    float length_vary = 0;
    float length_deviation = 0.2f;
    float min_length = 0;

    bool unlike = false;  // the right side has its own angle and ratio
    float right_angle = 22.5f, right_ratio = 0.75f;

    Widths widths = Widths::length;
    float width = 0.1f;
    float width_power = 1;
    float width_ratio = 0.7f;
};

}  // namespace sapwood
