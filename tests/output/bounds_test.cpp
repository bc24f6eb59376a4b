// However its foliage is set, an export of one tree takes bounded memory.
#include <random>

#include "scene/files/presets.hpp"
#include "scene/parameters/parameter.hpp"
#include "support/process.hpp"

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
