#include "scene/variations.hpp"

#include <set>

#include "scene/parameters/values.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using ContactSheet = InFolder;

Words words_in(const std::string& text) {
    std::istringstream words(text);
    return {std::istream_iterator<std::string>(words), {}};
}

TEST(Variations, NineAreNineOtherTrees) {
    for (const auto& [preset, steps] : {std::pair{"oak", "40"}, {"classic", "40"}, {"fractal", "6"}, {"joshua-1", "6"}})
        for (const float stray : {0.f, 0.6f}) {
            const Scene scene = scene_with(preset, {std::string("steps=") + steps});
            std::set<Key> trees{fingerprint(grown(scene))};
            for (int number = 0; number < 9; ++number)
                trees.insert(fingerprint(grown(variation_of(scene, stray, number).scene)));
            EXPECT_EQ(trees.size(), 1 + 9) << preset << " straying by " << stray;
        }
}

TEST(Variations, TheDialSetsHowFarTheyStray) {
    const Scene oak = scene_with("oak");
    const auto distance_at = [&](float stray) {
        double sum = 0;
        for (int number = 0; number < 20; ++number) {
            const Settings other = variation_of(oak, stray, number).scene.settings;
            EXPECT_EQ(other.seed, oak.settings.seed);
            for (const Parameter& parameter : parameters()) {
                const Range range = useful_range(oak.settings, {&parameter});
                if (const auto value = number_in(get(other, {&parameter})))
                    sum += std::abs(*value - *number_in(get(oak.settings, {&parameter}))) / (range.high - range.low);
            }
        }
        return sum;
    };
    EXPECT_GT(distance_at(0.1f), 0);
    EXPECT_GT(distance_at(0.8f), 4 * distance_at(0.1f));
}

TEST(Variations, TheyDependOnTheTreeAndNotOnItsPicture) {
    const auto first_of = [](const Words& assignments) {
        return variation_of(scene_with("oak", assignments), 0, 0).flags;
    };
    EXPECT_EQ(first_of({}), first_of({"picture.width=99", "season.time=fall", "camera.yaw=9"}));
    EXPECT_NE(first_of({}), first_of({"shoots.wander=30"}));
}

TEST_F(ContactSheet, ALabelGrowsItsTreeAgain) {
    for (const Words& scene :
         {Words{"birch", "--steps", "40"}, {"woodland", "--steps", "20", "--set", "forest.trees=4"}})
        for (const std::string stray : {"0", "1"}) {
            const std::string said = succeed(Words{"render", "--variations", "4", "--stray", stray, "--size", "402x402",
                                                   "--force", "-o", "sheet.png"} +
                                             scene)
                                         .err;
            const std::size_t start = said.find("4: ") + 3;
            succeed(Words{"render", "--size", "200x200", "--force", "-o", "one.png"} + scene +
                    words_in(said.substr(start, said.find('\n', start) - start)));
            ASSERT_EQ(run({"convert", "sheet.png", "-crop", "200x140+202+202", "PNG24:a.png"}).status, 0);
            ASSERT_EQ(run({"convert", "one.png", "-crop", "200x140+0+0", "PNG24:b.png"}).status, 0);
            EXPECT_EQ(difference(load_png(at("a.png")), load_png(at("b.png"))), 0) << said;
            const auto corner_of = [&](const char* name, vec2 from, vec2 to) {
                return mean_colour(load_png(at(name)), from, to).g;
            };
            EXPECT_LT(corner_of("sheet.png", {0.503f, 0.96f}, {0.6f, 1}),
                      corner_of("one.png", {0, 0.92f}, {0.2f, 1}) - 0.05)
                << "the label's card";
        }
}

TEST_F(ContactSheet, WhatCannotBeOneIsRefused) {
    expect_refusal({"render", "--variations", "0", "-o", "a.png"}, {"--variations"});
    expect_refusal({"render", "--variations", "9", "-o", "a.svg"}, {"--variations", ".png"});
    expect_refusal({"render", "--variations", "9", "--size", "100", "-o", "a.png"}, {"--variations", "144x144"});
    expect_refusal({"render", "--stray", "0.5", "-o", "a.png"}, {"--stray", "--variations"});
    EXPECT_THAT(list(), testing::IsEmpty());
}

}  // namespace
}  // namespace sapwood::test
