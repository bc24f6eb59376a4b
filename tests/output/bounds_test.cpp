// However its foliage is set, an export of one tree takes bounded memory.
#include <future>
#include <random>

#include "output/job.hpp"
#include "scene/files/presets.hpp"
#include "scene/parameters/parameter.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class ExportBounds : public InFolder {
protected:
    // The cap on address space ends a runaway early. The allocator and the driver reserve much that they never touch.
    void expect_under_a_gigabyte(const Words& arguments) const {
        const Result result = run(Words{"prlimit", "--as=6000000000", "time", "-f", "%M", "-o", "kilobytes",
                                        SAPWOOD_BINARY, "render", "--force"} +
                                  arguments);
        ASSERT_EQ(result.status, 0) << testing::PrintToString(arguments) << result.err;
        EXPECT_LT(1024 * std::stod(read("kilobytes")), 1e9) << testing::PrintToString(arguments);
    }
};

TEST_F(ExportBounds, HoldForSpikesOnFineTwigs) {
    for (const auto& [preset, name] : {std::pair{"spruce", "a.svg"}, {"pine", "a.glb"}, {"fractal", "a.obj"}})
        expect_under_a_gigabyte({preset, "--set", "foliage.shape=spikes", "-o", name});
}

TEST_F(ExportBounds, HoldForEverySpikeOfAModelInHighDetail) {
    expect_under_a_gigabyte({"pine", "--set", "foliage.shape=spikes", "--detail", "high", "-o", "a.glb"});
}

class Stages : public InFolder, public testing::WithParamInterface<const char*> {};

TEST_P(Stages, ShowProgressAndEachCanBeCancelled) {
    const std::string name = GetParam();
    const Job job{.scene = scene_with("oak", {"steps=30", "picture.width=120", "picture.height=90"}),
                  .target = at(name),
                  .plotter = name == "plot.svg"};
    std::vector<double> shares;
    std::atomic<double> cancelled_from = 2, reached = 0;
    const Host host{.make_context = make_headless_context,
                    .progress = [&](int done, int total) { shares.push_back(reached = 1. * done / total); },
                    .cancelled = [&] { return reached >= cancelled_from; }};
    std::async(std::launch::async,
               [&] {  // which has no context of the test's
                   render(job, host);
                   EXPECT_TRUE(std::ranges::is_sorted(shares));
                   EXPECT_GT(shares.back(), 0.6);
                   fs::remove_all(folder());
                   fs::create_directory(folder());
                   for (const double share : {0.1, 0.6}) {
                       reached = 0, cancelled_from = share;
                       EXPECT_THROW(render(job, host), Cancelled);
                       EXPECT_THAT(list(), testing::IsEmpty());
                   }
               })
        .get();
}

INSTANTIATE_TEST_SUITE_P(OfAStill, Stages,
                         testing::Values("a.png", "a.svg", "plot.svg", "a.glb", "a.obj", "a.stl", "a.json"));

TEST_F(ExportBounds, HoldForTinyLeavesOnLargeSprays) {
    write("a.toml",
          "preset = 'binary'\nfoliage = {shape = 'needles', size = 20, scale = 0.2, density = 16, width = 1.2}");
    expect_under_a_gigabyte({"a.toml", "-o", "a.obj"});
}

TEST_F(ExportBounds, HoldAtTheEndsOfFoliagesRanges) {
    std::mt19937 random(2);
    const auto any_of = [&](const auto& choices) { return choices[random() % choices.size()]; };
    Words trees;
    for (const Preset& preset : presets())
        if (const std::string name(preset.name); load_preset(name).settings.forest.trees == 1) trees.push_back(name);
    const std::vector<Words> outputs{{"-o", "a.svg"}, {"--plotter", "--size", "160x90", "-o", "a.svg"},
                                     {"-o", "a.glb"}, {"-o", "a.obj"},
                                     {"-o", "a.stl"}, {"--size", "160x90", "-o", "a.png"}};
    for (int round = 0; round < 18; ++round) {
        Words arguments{any_of(trees), "--set", "foliage.shape=" + any_of(Words{"lobed", "needles", "spikes"})};
        for (const Parameter& parameter : parameters()) {
            const auto [low, high] = parameter.range;
            if (parameter.section() != "foliage" || !parameter.choices.empty() || high <= low) continue;
            if (!std::holds_alternative<float>(default_value(parameter)) || random() % 2 == 0) continue;
            arguments =
                arguments + Words{"--set", fmt::format("{}={:g}", parameter.key, random() % 3 == 0 ? low : high)};
        }
        expect_under_a_gigabyte(arguments + outputs[round % outputs.size()]);
    }
}

}  // namespace
}  // namespace sapwood::test
