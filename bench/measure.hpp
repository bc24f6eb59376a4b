#pragma once

#include <chrono>
#include <functional>

#include <benchmark/benchmark.h>

#include "io/files.hpp"
#include "scene/files/presets.hpp"
#include "scene/parameters/values.hpp"
#include "view/frame_builder.hpp"

// Each benchmark times Sapwood and its baseline by turns, so that both meet the same machine, and reports medians.
#define COMPARISON(name) BENCHMARK(name)->Iterations(1)->Unit(benchmark::kSecond)

namespace sapwood::bench {

using Work = std::function<void()>;

inline double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

// The median milliseconds of each piece of work.
inline std::vector<double> race(int rounds, const std::vector<Work>& entrants) {
    std::vector<std::vector<double>> times(entrants.size());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < entrants.size(); ++i) {
            const auto start = std::chrono::steady_clock::now();
            entrants[i]();
            times[i].push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() * 1e3);
        }
    }
    std::vector<double> medians(times.size());
    std::ranges::transform(times, medians.begin(), median);
    return medians;
}

// Reports the first entrant as ours and the second as the baseline.
inline void compare(benchmark::State& state, int rounds, const Work& ours, const Work& baseline) {
    while (state.KeepRunning()) {
        const std::vector<double> times = race(rounds, {ours, baseline});
        state.counters["ours_ms"] = times[0];
        state.counters["baseline_ms"] = times[1];
        state.counters["times_faster"] = times[1] / times[0];
    }
}

// Runs a program to its end, and returns its peak memory in megabytes.
double run(std::vector<std::string> command);

// Runs a program to its end, and returns what it printed.
std::string output_of(std::vector<std::string> command);

inline Scene scene_of(std::string_view preset, const std::vector<std::string>& assignments = {}) {
    Scene scene = load_preset(preset);
    for (const std::string& assignment : assignments) assign(scene.settings, assignment);
    return scene;
}

inline Scene classic_of(int segments) {
    return scene_of("classic", {"steps=1000", fmt::format("limits.segments={}", segments)});
}

}  // namespace sapwood::bench
