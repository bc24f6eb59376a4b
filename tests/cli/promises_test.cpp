// What users rely on from one version to the next, and outside the checkout.
#include "support/process.hpp"

namespace sapwood::test {
namespace {

using Promises = InFolder;

// These files stand for what users have saved. They are never regenerated.
TEST_F(Promises, Format1ScenesGrowTheirTrees) {
    for (const std::string name : {"shoots.toml", "forks.toml", "forest.toml", "cut.png"}) {
        fs::path fixture = SAPWOOD_SOURCE "/tests/fixtures/format-1-" + name;
        EXPECT_THAT(succeed({"render", fixture, "-o", name + ".csv"}).err, testing::Not(HasSubstr("skipped")));
        EXPECT_TRUE(read(name + ".csv") == read_file(fixture.replace_extension(".csv"))) << name;
    }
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
