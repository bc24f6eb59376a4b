#pragma once

#include <cmath>

#include "base/image.hpp"
#include "output/film/work_queue.hpp"
#include "output/job.hpp"

namespace sapwood {

// An encoder's input: a function that draws each frame, and the playback settings.
struct FrameSource {
    const Host& host;
    std::function<Image(int frame)> draw;
    ivec2 size{1};
    int frames = 1;
    double fps = 25, seconds = 0.04;
    bool transparent = false, once = false;
    float loss = 1;                // as film.loss
    std::optional<double> budget;  // bytes, for formats that have a bit rate
    const Scene* scene = nullptr;  // for formats that embed it

    // A frame's start time, in ticks. Rounding the running total, not each delay, keeps the whole duration exact.
    std::int64_t start_of(int frame, int ticks_per_second, int shortest_delay) const {
        return std::llround(std::max(std::round(ticks_per_second * seconds), 1. * shortest_delay * frames) * frame /
                            frames);
    }

    // Calls encode(frame, image) for each in order, on another thread, while the next is drawn.
    template <class Encode>
    void play(const Encode& encode) const {
        WorkQueue encoder(1);
        for (int frame = 0; frame < frames; ++frame)
            encoder.push([&encode, frame, image = draw(frame)]() mutable { encode(frame, std::move(image)); });
        encoder.finish();
    }
};

}  // namespace sapwood
