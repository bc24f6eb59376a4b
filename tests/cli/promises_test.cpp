// What users rely on from one version to the next, and outside the checkout.
#include "support/perceptual.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Promises = InFolder;

// These files stand for what users have saved. They are never regenerated.
TEST_F(Promises, Format1ScenesGrowTheirTrees) {
    for (const std::string name : {"shoots.toml", "forks.toml", "forest.toml", "cut.png", "shapes.toml"}) {
        fs::path fixture = SAPWOOD_SOURCE "/tests/fixtures/format-1-" + name;
        EXPECT_THAT(succeed({"render", fixture, "-o", name + ".csv"}).err, testing::Not(HasSubstr("skipped")));
        EXPECT_TRUE(read(name + ".csv") == read_file(fixture.replace_extension(".csv"))) << name;
    }
}

// Each was drawn by the version that released format 1.
TEST_F(Promises, FlatPicturesLookAsTheyDid) {
    for (const std::string name : {"classic", "painted", "grove", "leafy"}) {
        const fs::path fixture = SAPWOOD_SOURCE "/tests/fixtures/format-1-flat-" + name + ".png";
        succeed({"render", fixture, "--force", "-o", "now.png"});
        succeed({"render", fixture, "--seed", "77", "--force", "-o", "other.png"});
        const double change = difference(load_png(at("now.png")), load_png(fixture));
        EXPECT_LT(change, 2) << name;
        EXPECT_LT(8 * change, difference(load_png(at("other.png")), load_png(fixture))) << name;
    }
}

TEST_F(Promises, ALitPictureKeepsItsFramingAndItsColours) {
    const fs::path fixture = SAPWOOD_SOURCE "/tests/fixtures/format-1-lit.png";
    succeed({"render", fixture, "-o", "now.png"});
    const Image then = load_png(fixture), now = load_png(at("now.png"));
    for (int y = 0; y < 6; ++y) {
        for (int x = 0; x < 6; ++x) {
            const vec2 from = vec2(x, y) / 6.f, to = from + 0.166f;
            EXPECT_LT(glm::distance(mean_colour(then, from, to), mean_colour(now, from, to)), 0.16) << x << ", " << y;
        }
    }
}

// Lit scenes may be drawn better, so this blurs more and allows more than a reference picture does.
TEST_F(Promises, ALitPictureKeepsItsWoodItsLeavesAndItsLight) {
    const fs::path fixture = SAPWOOD_SOURCE "/tests/fixtures/drawn-by-969b260.png";
    const auto change = [&](const Words& arguments) {
        succeed(Words{"render", fixture, "--force", "-o", "now.png"} + arguments);
        return visible_difference(load_png(at("now.png")), load_png(fixture), 4);
    };
    constexpr float tolerance = 12;  // ΔE
    EXPECT_LT(change({}), tolerance);
    for (const char* fault : faults_of_a_lit_oak) EXPECT_GT(change({"--set", fault}), tolerance) << fault;
}

TEST_F(Promises, AnInstalledCopyRecordsAGifFromAnotherFolder) {
    ASSERT_EQ(run({"cmake", "--install", SAPWOOD_BUILD, "--prefix", at("a prefix")}).status, 0);
    EXPECT_EQ(run({at("a prefix/bin/sapwood"), "record", "--size", "64x64", "--seconds", "0.2", "-o", "a.gif"}).status,
              0);
    EXPECT_THAT(run({"gifsicle", "--info", "a.gif"}).out, HasSubstr("5 images"));
    EXPECT_THAT(list("a prefix/share"), testing::ElementsAre("applications", "bash-completion", "doc", "icons", "man"));
    EXPECT_TRUE(fs::exists(at("a prefix/share/doc/sapwood/docs/parameters.md")));
    const std::string complete =
        "source \"$0\"/share/bash-completion/completions/sapwood; COMP_WORDS=(sapwood record wil);"
        "COMP_CWORD=2; _sapwood \"$0\"/bin/sapwood; echo \"${COMPREPLY[@]}\"";
    EXPECT_EQ(run({"bash", "-c", complete, at("a prefix")}).out, "willow\n");
}

}  // namespace
}  // namespace sapwood::test
