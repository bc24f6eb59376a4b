// Scripts that were written before species lived, and the files that speak of years.
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class OldScripts : public InFolder {
protected:
    static std::string saved(const std::string& preset) {
        return SAPWOOD_SOURCE "/tests/fixtures/saved-by-969b260/" + preset + ".toml";
    }
    Result segments(const Words& arguments) const {
        return succeed(Words{"render"} + arguments + Words{"--format", "csv", "-o", "-"});
    }
};

TEST_F(OldScripts, RuleShootsGivesTheReleasedTree) {
    for (const std::string preset : {"oak", "willow", "coast"}) {
        const Result result = segments({preset, "--steps", "50", "--set", "rule=shoots"});
        EXPECT_TRUE(result.out == segments({saved(preset), "--steps", "50"}).out) << preset;
        EXPECT_THAT(result.err, testing::Not(HasSubstr("living")));
    }
}

TEST_F(OldScripts, AKeyOfTheReachRuleGivesItsTreeAndSaysWhy) {
    const std::string expected = segments({saved("oak"), "--set", "branches.reach=50"}).out;
    write("typed.toml", "preset = 'oak'\n[branches]\nreach = 50\n");
    write("bare.toml", "preset = 'oak'\n");
    for (const Words& arguments :
         {Words{"oak", "--set", "branches.reach=50"}, {"typed.toml"}, {"bare.toml", "--set", "branches.reach=50"}}) {
        const Result result = segments(arguments);
        EXPECT_TRUE(result.out == expected) << arguments[0];
        EXPECT_THAT(result.err, HasSubstr("branches.reach does not act on a living tree"));
    }
}

TEST_F(OldScripts, SoDoAnEditASweepAndAnOldBranchButAWordSaysNothing) {
    for (const char* tail :
         {"[[edits]]\nstep = 9\nkey = 'branches.twig'\nvalue = 2", "[[sweeps]]\nkey = 'trunk.cone'\nfrom = 0\nto = 1",
          "[[cuts]]\nstep = 9\nbranch = '00000000000000ff'"}) {
        const Scene scene = read_scene(std::string("preset = 'oak'\n") + tail, "a");
        EXPECT_FALSE(any_lives(scene.settings)) << tail;
        EXPECT_THAT(scene.why_released, HasSubstr("rule = \"shoots\"")) << tail;
    }
    const Result word = segments({"oak", "--set", "crown.text=A"});
    EXPECT_TRUE(word.out == segments({saved("oak"), "--set", "crown.text=A"}).out);
    EXPECT_THAT(word.err, testing::Not(HasSubstr("living")));
    EXPECT_TRUE(any_lives(read_scene("preset = 'oak'\nshoots.wander = 9\nsun.azimuth = 3", "a").settings));
}

using Years = InFolder;

TEST_F(Years, AreKeptInAFileAndFollowTheLengthOfAYear) {
    write("a.toml",
          "preset = 'oak'\n[[cuts]]\nyear = 10.5\nevery = 3\nabove = 2\ntree = 0\n"
          "outside = {shape = 'ball', centre = [0, 1, 0], size = 3}\n[[cuts]]\nstep = 30\nbranch = "
          "'wood-00000000000000ff'\n"
          "[[edits]]\nyear = 4\nkey = 'sun.azimuth'\nvalue = 9\n");
    const Scene typed = read_scene(read("a.toml"), "a");
    EXPECT_EQ(typed.cuts.at(0).step, 21);
    EXPECT_EQ(first_difference(read_scene(write_scene(typed), "saved"), typed), "");
    const Scene finer =
        read_scene(succeed({"scene", "a.toml", "--age", "7", "--set", "life.steps_per_year=4"}).out, "b");
    EXPECT_EQ(finer.settings.steps, 28);
    EXPECT_EQ(finer.edits.at(0).step, 16);
    EXPECT_EQ(finer.cuts.at(1).step, 42);
}

TEST_F(Years, AreRefusedWhereTheyMeanNothing) {
    expect_refusal({"scene", "classic", "--age", "5"}, {"--age", "living"});
    expect_refusal({"scene", "oak", "--age", "5", "--set", "branches.reach=9"}, {"--age", "branches.reach"});
    expect_refusal({"scene", "oak", "--age", "3000"}, {"6000 steps", "5000"});
    for (const auto& [text, cause] :
         {std::pair{"preset = 'classic'\n[[cuts]]\nyear = 1\nabove = 1", "'year' counts years"},
          {"preset = 'classic'\n[[cuts]]\nstep = 1\nevery = 1\nabove = 1", "'every' counts years"},
          {"preset = 'oak'\n[[cuts]]\nyear = 1\nstep = 1\nabove = 1", "not both"},
          {"preset = 'oak'\n[[cuts]]\nyear = 1\nabove = 1\ntree = 1", "counted from 0"},
          {"preset = 'oak'\n[[cuts]]\nyear = 1\noutside = {shape = 'box'}", "lacks its centre"}}) {
        write("bad.toml", text);
        expect_refusal({"scene", "bad.toml"}, {"bad.toml", cause});
    }
}

TEST(ReadyMadeThumbnails, EveryPresetHasOne) {
    for (const Preset& preset : presets())
        EXPECT_TRUE(fs::exists(fmt::format(SAPWOOD_SOURCE "/assets/thumbnails/{}.webp", preset.name))) << preset.name;
}

}  // namespace
}  // namespace sapwood::test
