#pragma once

#include "output/job.hpp"

namespace sapwood {

enum class Command { window, render, record, scene, presets, doctor, print };

struct Arguments {
    Command command = Command::window;
    std::string scene_name;
    Job job;
    bool drew_seed = false;  // the seed was chosen at random, so it is reported to the user
    std::string text;        // what `print` prints: help or the version
};

// Reads the command line and the scene that it names.
Arguments parse_arguments(int count, const char* const* words);

}  // namespace sapwood
