// How the cost of the living rule goes with age and with the number of trees.
#include "measure.hpp"

namespace sapwood::bench {
namespace {

void grow_years(Stand stand, const Conditions& conditions, int years) {
    for (int step = 0; step < years * conditions.steps_per_year; ++step) grow(stand, conditions);
}

void living_year_at_300_and_at_80(benchmark::State& state) {
    const Scene scene = scene_of("oak", {"steps=600"});
    const Conditions conditions = conditions_of(scene.settings);
    const Stand prime = Replay().seek(scene, 160), old = Replay().seek(scene, 600);
    compare(
        state, 9, [&] { grow_years(old, conditions, 4); }, [&] { grow_years(prime, conditions, 4); });
}
COMPARISON(living_year_at_300_and_at_80);

// To the step before a checkpoint, which is the worst case, with the window's memory for them.
void living_scrub_and_ten_years(benchmark::State& state) {
    const Scene scene = scene_of("oak", {"steps=600"});
    const Conditions conditions = conditions_of(scene.settings);
    Replay replay(std::size_t{256} << 20);
    replay.seek(scene, 600);
    const Stand start = replay.seek(scene, 320);
    compare(
        state, 9, [&] { replay.seek(scene, 592), replay.seek(scene, 335); },
        [&] { grow_years(start, conditions, 10); });
}
COMPARISON(living_scrub_and_ten_years);

void living_ten_woodlands_and_one(benchmark::State& state) {
    const Scene one = scene_of("woodland"), ten = scene_of("woodland", {"forest.trees=360", "forest.width=221"});
    const auto grow_whole = [&](const Scene& scene, const char* counter) {
        Replay replay;
        double bytes = 0;
        for (const Plant& plant : replay.seek(scene, last_step(scene)).plants)
            bytes += static_cast<double>(bytes_held(plant));
        state.counters[counter] = bytes / 1e6;
    };
    compare(
        state, 1, [&] { grow_whole(ten, "ours_mb"); }, [&] { grow_whole(one, "baseline_mb"); });
}
COMPARISON(living_ten_woodlands_and_one);

}  // namespace
}  // namespace sapwood::bench
