#pragma once

#include <array>
#include <vector>

#include "render/quality.hpp"

namespace sapwood {

// Chooses how well the window draws a moving picture, from the time that its frames take.
//
// Under vsync, a frame that is in time says nothing of the room that is left. So a better level is simply tried, and
// each time that it proves too slow, the wait before its next trial grows fourfold.
class QualityGovernor {
public:
    struct Level {
        Grade grade;
        bool supersampled;
        float resolution;  // relative to the window's
        double slowest;    // seconds a frame, above which the next level is taken
    };

    // The best first. Pixels are given up last, and more reluctantly than detail.
    static constexpr std::array<Level, 5> levels{{{Grade::good, true, 1, 1. / 45},
                                                  {Grade::good, false, 1, 1. / 27},
                                                  {Grade::draft, false, 1, 1. / 14},
                                                  {Grade::draft, false, 0.7f, 1. / 10},
                                                  {Grade::draft, false, 0.5f, 1e9}}};

    // From one picture to the next, while they follow without a pause.
    void add_frame(double seconds);

    int rank() const { return rank_; }
    const Level& level() const { return levels.at(rank_); }

private:
    struct Trials {
        double next = 0, wait = 10;  // seconds of motion
    };

    int rank_ = 2;  // so that the first picture comes early
    double clock_ = 0, changed_ = 0;
    bool was_raised_ = false;
    std::vector<double> recent_;
    std::array<Trials, levels.size()> trials_;
};

}  // namespace sapwood
