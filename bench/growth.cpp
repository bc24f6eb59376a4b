#include <memory>

#include "base/thread_pool.hpp"
#include "measure.hpp"

namespace sapwood::bench {
namespace {

// The classic rule as one would first write it well: a node owns its children, one recursive pass grows the tree and
// sums its sizes, and the random numbers are the same cheap hash.
struct Node {
    vec2 end{0, 10};
    float angle = 0, thickness = 1;
    int size = 1;
    Key key = 0;
    std::vector<std::unique_ptr<Node>> children;

    void grow(int step, StepRandom random) {
        const bool tip = children.empty();
        const bool buds = tip || random.uniform(key) * static_cast<float>(size) < 0.02f;
        size = 1;
        for (const auto& child : children) {
            child->grow(step, random);
            size += child->size;
        }
        if (buds) {
            auto child = std::make_unique<Node>();
            child->key = derive(key, tip ? 0 : -step - 1);
            child->angle = 0.98f * (angle + uniform(child->key, 1 << 17, -10, 10) * degree);
            child->end = end + 10.f * vec2(std::sin(child->angle), std::cos(child->angle));
            children.push_back(std::move(child));
            ++size;
        }
        thickness = std::sqrt(static_cast<float>(size));
    }
};

// Both trees have the same topology, and the timed steps straddle a million segments.
void classic_step_at_a_million(benchmark::State& state) {
    const Scene scene = classic_of(4'000'000);
    Replay replay;
    const Stand* stand = &replay.seek(scene, 0);
    Node root{.key = stand->plants[0].tree.key[0]};
    int step = 0;
    double most_bytes = 0;
    const auto ours = [&] {
        stand = &replay.seek(scene, ++step);
        const Tree& tree = stand->plants[0].tree;
        if (tree.count() > 100'000) most_bytes = std::max(most_bytes, 1. * bytes_held(stand->plants[0]) / tree.count());
    };
    const auto baseline = [&] { root.grow(step, StepRandom(step)); };
    while (root.size < 850'000) ours(), baseline();
    compare(state, 9, ours, baseline);
    if (root.size != living_segments(*stand)) state.SkipWithError("the two trees differ");
    state.counters["most_bytes_a_segment"] = most_bytes;
}
COMPARISON(classic_step_at_a_million);

struct Grown {
    double segments = 0, bytes = 0;
};

Grown grow_whole(const Scene& scene) {
    Replay replay;
    const Stand& stand = replay.seek(scene, last_step(scene));
    Grown grown{.segments = static_cast<double>(living_segments(stand))};
    for (const Plant& plant : stand.plants) grown.bytes += static_cast<double>(bytes_held(plant));
    return grown;
}

// Both costs are for one segment, so linear growth gives ratios of 1.
void scaling(benchmark::State& state, const Scene& few, const Scene& many, int rounds) {
    Grown small, large;
    while (state.KeepRunning()) {
        const auto times = race(rounds, {[&] { small = grow_whole(few); }, [&] { large = grow_whole(many); }});
        state.counters["few_ms"] = times[0];
        state.counters["many_ms"] = times[1];
        state.counters["time_ratio"] = times[1] / large.segments / (times[0] / small.segments);
    }
    state.counters["memory_ratio"] = large.bytes / large.segments / (small.bytes / small.segments);
    state.counters["few_segments"] = small.segments;
    state.counters["many_segments"] = large.segments;
}

void scaling_classic(benchmark::State& state) { scaling(state, classic_of(400'000), classic_of(4'000'000), 5); }
COMPARISON(scaling_classic);

void scaling_grove(benchmark::State& state) {
    scaling(state, scene_of("grove", {"forest.trees=17"}),
            scene_of("grove", {"forest.trees=170", "limits.segments=8000000"}), 7);
}
COMPARISON(scaling_grove);

// What a slider waits for when it regrows, in milliseconds.
void whole_lives(benchmark::State& state) {
    while (state.KeepRunning()) {
        for (const Preset& preset : presets()) {
            const Scene scene = load_preset(preset.name);
            state.counters[std::string(preset.name)] = race(5, {[&] { grow_whole(scene); }})[0];
        }
    }
}
COMPARISON(whole_lives);

void two_threads(benchmark::State& state, const Scene& scene) {
    const int usual = thread_count();
    const auto on = [&](int threads) {
        return [&scene, threads] {
            set_thread_count(threads);
            grow_whole(scene);
        };
    };
    compare(state, 5, on(2), on(1));
    set_thread_count(usual);
}

void two_threads_woodland(benchmark::State& state) { two_threads(state, scene_of("woodland", {"forest.trees=100"})); }
COMPARISON(two_threads_woodland);

void two_threads_grove(benchmark::State& state) { two_threads(state, scene_of("grove")); }
COMPARISON(two_threads_grove);

void grove_from_launch_to_png(benchmark::State& state) {
    const Scratch folder(fs::temp_directory_path());
    fs::create_directory(folder.path());
    const auto launch = [&] { run({SAPWOOD_BINARY, "render", "grove", "--force", "-o", folder.path() / "grove.png"}); };
    while (state.KeepRunning()) state.counters["ours_ms"] = race(5, {launch})[0];
    state.counters["segments"] = living_segments(Replay().seek(scene_of("grove"), 1000));
}
COMPARISON(grove_from_launch_to_png);

}  // namespace
}  // namespace sapwood::bench
