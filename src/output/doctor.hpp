#pragma once

#include "output/job.hpp"

namespace sapwood {

// What `sapwood doctor` prints, and Help shows.
struct Diagnosis {
    std::string report;
    bool is_well = true;
};

// Describes the graphics driver and ffmpeg, and draws each style to compare it with a built-in picture.
Diagnosis diagnose(const Host& host);

}  // namespace sapwood
