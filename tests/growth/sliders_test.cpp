// Every tree answers to the sliders, whether it is regrown or steered.
#include <set>

#include <gtest/gtest.h>

#include "scene/parameters/relevance.hpp"
#include "scene/parameters/values.hpp"
#include "support/measures.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

struct Trial {
    std::string preset;
    int seed;
    int step;  // at which the slider is moved; 0 regrows
};

std::vector<Trial> trials() {
    std::vector<Trial> all;
    for (const std::string& preset : shoot_presets())
        for (const int step : {0, 15}) all.push_back({preset, static_cast<int>(all.size()), step});
    for (int seed = 100; seed < 104; ++seed) all.push_back({"released/oak", seed, seed % 2 * 40});
    return all;
}

class Sliders : public testing::TestWithParam<Trial> {
protected:
    Tree with(std::initializer_list<std::pair<const char*, double>> changes) const {
        Scene scene = scene_;
        for (const auto& [key, number] : changes) {
            const Address address = find_address(key);
            const Value value = nearest_value(*address.parameter, number);
            if (GetParam().step == 0)
                set_throughout(scene, address, value);
            else
                add_edit(scene, {GetParam().step, address, value});
        }
        return grown(scene).plants[0].tree;
    }

    // With the slider at its left end, and at its right.
    std::array<Tree, 2> at_the_ends(const char* key) const {
        const Range range = useful_range(scene_.settings, find_address(key));
        return {with({{key, range.low}}), with({{key, range.high}})};
    }

    void expect_the_crown_follows_the_sun() const {
        // A flat tree can lean only sideways. The windswept one already does, so its sun is put in front and behind.
        const double azimuth = flat() ? 90 : GetParam().preset == "released/windswept" ? 0 : GetParam().seed * 77 % 360;
        const vec3 sunward = direction({0, static_cast<float>(azimuth)});
        const auto lean = [&](const Tree& tree) {
            return glm::dot(crown_centre(tree), sunward) / crown_centre(tree).y;
        };
        EXPECT_GT(lean(with({{"sun.elevation", 15}, {"sun.azimuth", azimuth}})) -
                      lean(with({{"sun.elevation", 15}, {"sun.azimuth", azimuth - 180}})),
                  0.1)
            << "the sun's place";
        EXPECT_GT(lean(with({{"sun.elevation", 40}, {"sun.azimuth", azimuth}, {"shoots.sun_pull", 0.3}})), 0.15)
            << "a high pull";
    }

    bool flat() const { return scene_.settings.species.habit.shoots.flat; }

private:
    Scene scene_ = scene_with(GetParam().preset, {fmt::format("seed={}", GetParam().seed)});
};

TEST_P(Sliders, EachMainOneMovesItsMeasure) {
    const auto [sparse, dense] = at_the_ends("shoots.branch_chance");
    EXPECT_GT(dense.living(), 2.5 * sparse.living()) << "branch_chance";
    const auto [straight, crooked] = at_the_ends("shoots.wander");
    EXPECT_GT(tortuosity_of(crooked), 1.07 * tortuosity_of(straight)) << "wander";
    const auto [stout, slim] = at_the_ends("shoots.pipe_exponent");
    EXPECT_GT(stout.thickness[0], 2.5 * slim.thickness[0]) << "pipe_exponent";
    expect_the_crown_follows_the_sun();
    if (flat()) return;  // the classic rule has no leader
    const auto [bush, leader] = at_the_ends("light.dominance");
    EXPECT_GT(height_of(leader) / spread_of(leader), 1.5 * height_of(bush) / spread_of(bush)) << "dominance";
}

INSTANTIATE_TEST_SUITE_P(On, Sliders, testing::ValuesIn(trials()), [](const auto& trial) {
    return fmt::format("{}_{}_from_{}", test_name_of(trial.param.preset), trial.param.seed, trial.param.step);
});

// The presets take turns: every slider is offered to two of them, and to more until it applies to one.
TEST(SliderEnds, GiveAPlantOfBoundedSize) {
    const std::vector<std::string> names = shoot_presets();
    std::vector<Scene> scenes(names.size());
    std::ranges::transform(names, scenes.begin(), [](const std::string& name) { return scene_with(name); });
    std::set<std::string_view> tried;
    std::size_t turn = 0;
    for (const Parameter& parameter : parameters()) {
        if (!parameter.shapes_wood() || !parameter.of_species()) continue;
        const std::size_t first = std::exchange(turn, turn + 2);
        for (std::size_t trial = 0; trial < 2 || (trial < names.size() && !tried.contains(parameter.key)); ++trial) {
            const std::size_t index = (first + trial) % names.size();
            const std::string& name = names[index];
            Scene scene = scenes[index];
            const Address address{&parameter};
            if (!number_in(get(scene.settings, address)) || !relevant(scene.settings, address)) continue;
            tried.insert(parameter.key);
            const Range range = useful_range(scene.settings, address);
            for (const double end : {range.low, range.high}) {
                set(scene.settings, address, nearest_value(parameter, end));
                const Tree tree = grown(scene).plants[0].tree;
                SCOPED_TRACE(fmt::format("{} with {} = {}", name, parameter.key, end));
                EXPECT_GT(tree.living(), 100);
                EXPECT_LT(tree.living(), 300'000);
                EXPECT_LT(tree.thickness[0], 0.5 * height_of(tree));
            }
        }
    }
    EXPECT_GE(tried.size(), 40);
}

TEST(SliderEnds, WithNoShadeTheOakIsStillAnOak) {
    const Tree shaded = grown_tree("released/oak"), unshaded = grown_tree("released/oak", {"light.shade=0"});
    EXPECT_GT(unshaded.living(), shaded.living());
    EXPECT_LT(unshaded.thickness[0], 1.5 * shaded.thickness[0]);
}

TEST(SliderEnds, LieRoundThePresetsOwnSizes) {
    for (const std::string& name : shoot_presets()) {
        const Settings settings = scene_with(name).settings;
        for (const char* key : {"shoots.tip_width", "shoots.segment_length", "shoots.pipe_exponent"}) {
            const Range range = useful_range(settings, find_address(key));
            const double value = std::get<float>(get(settings, find_address(key)));
            EXPECT_NEAR((value - range.low) / (range.high - range.low), 0.5, 0.35) << name << ": " << key;
        }
    }
}

}  // namespace
}  // namespace sapwood::test
