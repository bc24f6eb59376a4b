#pragma once

#include <cstdint>

namespace sapwood {

// The kinds of seamless loop. All but `life` show the finished tree.
enum class Loop : std::uint8_t { none, wind, turntable, year, day, life, sweep };

// The [film] table. Its rows in scene/parameters say what each value does.
struct FilmSettings {
    enum class Camera : std::uint8_t { still, follow, settle };
    enum class Pace : std::uint8_t { even, life };

    float seconds = 0;  // 0 for the growth's own length
    float fps = 0;      // 0 for the format's usual rate
    float hold = 0;     // seconds
    bool bounce = false;
    Loop loop = Loop::none;
    Camera camera = Camera::still;
    Pace pace = Pace::even;
    bool poster = false, caption = false;
    float loss = 1;
    float gif_limit = 0;  // megabytes
};

}  // namespace sapwood
