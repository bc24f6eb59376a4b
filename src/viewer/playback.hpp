#pragma once

#include <optional>

#include "scene/scene.hpp"

namespace sapwood {

// Where the window is in a scene's life.
struct Playback {
    double age = 0;    // steps
    double clock = 0;  // seconds
    bool playing = true;
    std::optional<double> pause_at;  // an age
    int cleared = -1;                // as a shot's

    // Plays up to an age, unless it is playing anyway.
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
