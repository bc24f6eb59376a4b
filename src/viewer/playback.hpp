#pragma once

#include <optional>

#include "scene/scene.hpp"

namespace sapwood {

// The window's playback position in a scene's growth.
struct Playback {
    double age = 0;    // steps
    double clock = 0;  // seconds
    bool playing = true;
    std::optional<double> pause_at;  // an age
    int cleared = -1;                // see Shot::cleared

    // Plays up to an age and pauses there. It has no effect during ordinary playback.
    void run_to(double target) {
        if (!playing || pause_at) pause_at = target;
        playing = true;
    }

    void pause() {
        playing = false;
        pause_at.reset();
    }

    void advance(double seconds, double speed, double end) {
        if (!playing) return;
        const double stop = std::min(end, pause_at.value_or(end));
        clock += seconds;
        age = std::max(age, std::min(age + seconds * speed, stop));
        if (pause_at && age >= stop) pause();
    }
};

}  // namespace sapwood
