// This tree against the release, which scripts/bench builds beside it. Each is a process of its own.
#include <fstream>
#include <future>

#include "measure.hpp"

namespace sapwood::bench {
namespace {

const std::array<fs::path, 2> builds{fs::path(SAPWOOD_BINARY).parent_path(),
                                     fs::path(SAPWOOD_BINARY).parent_path() / "release/build"};

// Measures both builds by turns, and reports the medians.
void against_release(benchmark::State& state, int rounds,
                     const std::function<double(const fs::path& build)>& milliseconds) {
    if (!fs::exists(builds[1] / "sapwood_timer"))
        return state.SkipWithError("the release is not built; run scripts/bench");
    std::array<std::vector<double>, 2> times;
    while (state.KeepRunning())
        for (int turn = 0; turn < 2 * rounds; ++turn) times[turn % 2].push_back(milliseconds(builds[turn % 2]));
    state.counters["ours_ms"] = median(times[0]);
    state.counters["release_ms"] = median(times[1]);
    state.counters["times_faster"] = median(times[1]) / median(times[0]);
}

// With GALLIUM_NOOP, Mesa takes the calls and draws nothing.
void outside_the_driver(benchmark::State& state, const char* work, const char* preset) {
    against_release(state, 3, [&](const fs::path& build) {
        return std::stod(output_of({"env", "GALLIUM_NOOP=1", build / "sapwood_timer", work, preset}));
    });
}

void cpu_turning_oak(benchmark::State& state) { outside_the_driver(state, "turning", "oak"); }
COMPARISON(cpu_turning_oak);

void cpu_turning_spruce(benchmark::State& state) { outside_the_driver(state, "turning", "spruce"); }
COMPARISON(cpu_turning_spruce);

void cpu_turning_desert(benchmark::State& state) { outside_the_driver(state, "turning", "desert"); }
COMPARISON(cpu_turning_desert);

void cpu_turning_woodland(benchmark::State& state) { outside_the_driver(state, "turning", "woodland"); }
COMPARISON(cpu_turning_woodland);

void cpu_growing_oak(benchmark::State& state) { outside_the_driver(state, "growing", "oak"); }
COMPARISON(cpu_growing_oak);

void recorded_frame(benchmark::State& state, const char* preset) {
    against_release(state, 3, [&](const fs::path& build) {
        return std::stod(output_of({build / "sapwood_timer", "recording", preset}));
    });
}

void recorded_oak(benchmark::State& state) { recorded_frame(state, "oak"); }
COMPARISON(recorded_oak);

void recorded_woodland(benchmark::State& state) { recorded_frame(state, "woodland"); }
COMPARISON(recorded_woodland);

void drafted_oak(benchmark::State& state) {
    against_release(state, 3, [](const fs::path& build) {
        return std::stod(output_of({build / "sapwood_timer", "drafting", "oak"}));
    });
}
COMPARISON(drafted_oak);

// Both grow the release's own oak.
void oak_whole_life(benchmark::State& state) {
    std::string tree;
    against_release(state, 7, [&](const fs::path& build) {
        const std::string printed = output_of(
                              {build / "sapwood_timer", "life", SAPWOOD_SOURCE "/tests/fixtures/format-1-oak.toml"}),
                          hash = printed.substr(printed.find(' '));
        if (!tree.empty() && tree != hash) throw std::runtime_error("the two trees differ");
        tree = hash;
        return std::stod(printed);
    });
}
COMPARISON(oak_whole_life);

// Each grows its own preset: the living tree here, and the reach rule's there.
void life_of_preset(benchmark::State& state, const char* preset) {
    against_release(state, 3, [&](const fs::path& build) {
        return std::stod(output_of({build / "sapwood_timer", "life", preset}));
    });
}

void living_oak(benchmark::State& state) { life_of_preset(state, "oak"); }
COMPARISON(living_oak);

void living_woodland(benchmark::State& state) { life_of_preset(state, "woodland"); }
COMPARISON(living_woodland);

// The window's own count of pictures, read from its probe from the sixth second to the eleventh.
double window_milliseconds(const fs::path& build, const std::string& speed) {
    using namespace std::chrono_literals;
    const Scratch folder(fs::temp_directory_path());
    fs::create_directory(folder.path());
    auto window =
        std::async(std::launch::async, output_of,
                   std::vector<std::string>{"env", "SAPWOOD_PROBE=" + (folder.path() / "probe").string(),
                                            "XDG_STATE_HOME=" + folder.path().string(), "xvfb-run", "-a", "-s",
                                            "-screen 0 1280x720x24", "sh", "-c", R"(timeout 11 "$@"; [ $? = 124 ])",
                                            "sh", build / "sapwood", "oak", "--set", "speed=" + speed});
    window.wait_for(6s);
    std::vector<double> rates;
    while (window.wait_for(250ms) != std::future_status::ready) {
        std::ifstream probe(folder.path() / "probe");
        for (std::string line; std::getline(probe, line);)
            if (line.starts_with("fps\t")) rates.push_back(std::stod(line.substr(4)));
    }
    window.get();
    if (rates.empty()) throw std::runtime_error("the window drew nothing");
    return 1000 / median(rates);
}

// From launch until the probe counts a picture, with Mesa's cache of shaders warm after the first round.
void launch_to_first_picture(benchmark::State& state) {
    against_release(state, 5, [](const fs::path& build) {
        const Scratch folder(fs::temp_directory_path());
        fs::create_directory(folder.path());
        constexpr const char* script = R"sh(start=$(date +%s%N); timeout 20 "$1" & window=$!
            until grep -qs '^pictures.[1-9]' "$SAPWOOD_PROBE"; do kill -0 $window || exit 1; sleep 0.01; done
            echo $((($(date +%s%N) - start) / 1000000)); kill $window)sh";
        return std::stod(output_of({"env", "SAPWOOD_PROBE=" + (folder.path() / "probe").string(),
                                    "XDG_STATE_HOME=" + folder.path().string(), "xvfb-run", "-a", "-s",
                                    "-screen 0 1280x720x24", "sh", "-c", script, "sh", build / "sapwood"}));
    });
}
COMPARISON(launch_to_first_picture);

void window_oak_in_wind(benchmark::State& state) {
    against_release(state, 3, [](const fs::path& build) { return window_milliseconds(build, "200"); });
}
COMPARISON(window_oak_in_wind);

// At this speed, those seconds are the second half of its life.
void window_oak_growing(benchmark::State& state) {
    against_release(state, 3, [](const fs::path& build) { return window_milliseconds(build, "14"); });
}
COMPARISON(window_oak_growing);

}  // namespace
}  // namespace sapwood::bench
