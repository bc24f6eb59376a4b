#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Commands = InFolder;

TEST_F(Commands, HelpVersionAndPresetsGoToStdout) {
    EXPECT_THAT(succeed({"--help"}).out, HasSubstr("Examples:"));
    EXPECT_THAT(succeed({"record", "--help"}).out, HasSubstr("--fps"));
    EXPECT_EQ(succeed({"--version"}).out, "sapwood " SAPWOOD_VERSION "\n");
    EXPECT_THAT(succeed({"presets"}).out, testing::ContainsRegex("classic +The plain shoot rule"));
}

TEST_F(Commands, CsvReadsBackExactly) {
    succeed({"render", "classic", "--seed", "4", "--steps", "70", "-o", "tree.csv"});
    const Tree tree = grown_tree("classic", {"seed=4", "steps=70"});
    std::string text = read("tree.csv"), header;
    std::ranges::replace(text, ',', ' ');
    std::istringstream rows(text);
    std::getline(rows, header);
    EXPECT_EQ(header, "tree id parent born x0 y0 z0 x1 y1 z1 thickness");
    for (int i = 0; i < tree.count(); ++i) {
        std::array<int, 4> whole{};
        vec3 from, to;
        float thickness = 0;
        ASSERT_TRUE(rows >> whole[0] >> whole[1] >> whole[2] >> whole[3] >> from.x >> from.y >> from.z >> to.x >>
                    to.y >> to.z >> thickness);
        ASSERT_THAT(whole, testing::ElementsAre(0, i, tree.parent[i], tree.born[i]));
        ASSERT_TRUE(from == tree.start(i) && to == tree.end[i] && thickness == tree.thickness[i]) << i;
    }
    EXPECT_FALSE(rows >> header);
}

TEST_F(Commands, APrintedSceneWithEditsReplaysToTheSameCsv) {
    write("a.toml", "preset = 'classic'\nsteps = 80\n[[edits]]\nstep = 20\nkey = 'shoots.wander'\nvalue = 33.3\n");
    write("b.toml", succeed({"scene", "a.toml"}).out);
    for (const std::string name : {"a", "b"}) succeed({"render", name + ".toml", "-o", name + ".csv"});
    succeed({"render", "classic", "--steps", "80", "-o", "plain.csv"});
    EXPECT_EQ(read("a.csv"), read("b.csv"));
    EXPECT_NE(read("a.csv"), read("plain.csv"));
}

TEST_F(Commands, LaterWins) {
    write("a.toml", "seed = 5\nsteps = 7\n");
    const std::string scene = succeed({"scene", "a.toml", "--set", "seed=6", "--seed", "8"}).out;
    EXPECT_THAT(scene, HasSubstr("\nseed = 8 "));
    EXPECT_THAT(scene, HasSubstr("\nsteps = 7 "));
    EXPECT_THAT(succeed({"scene", "--seed", "8", "--set", "seed=6", "a.toml"}).out, HasSubstr("\nseed = 6 "));
}

TEST_F(Commands, DrawsWithAStaleDisplay) {
    succeed({"render", "classic", "--size", "321x203", "--set", "look.background=#fdf6e3", "-o", "a.PNG"},
            {"DISPLAY=:9871"});
    const Image image = load_png(at("a.PNG"));
    EXPECT_EQ(image.size, ivec2(321, 203));
    EXPECT_EQ(image.at(0, 0), hex(0xfdf6e3));
    EXPECT_GT(std::ranges::count(image.pixels, hex(0)), 300);
    EXPECT_TRUE(image.opaque);
}

TEST_F(Commands, TheWindowWithoutADisplayPointsToRecord) {
    const Result result = sapwood({});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, testing::AllOf(HasSubstr("no display"), HasSubstr("sapwood record")));
}

TEST_F(Commands, MistakesAreNamed) {
    expect_refusal({"scene", "clasic"}, {"did you mean 'classic'"});
    expect_refusal({"rendr", "-o", "a.png"}, {"did you mean 'render'"});
    expect_refusal({"scene", "--set", "shoots.wnader=3"}, {"did you mean 'shoots.wander'"});
    expect_refusal({"scene", "--set", "wander=3"}, {"did you mean 'shoots.wander'"});
    expect_refusal({"scene", "--set", "shoots.sun_pull=2"}, {"shoots.sun_pull", "0 to 1"});
    expect_refusal({"scene", "--set", "{}%s%n"}, {"KEY=VALUE", "{}%s%n"});
    expect_refusal({"scene", "--size", "0x10"}, {"1 to 16384"});
    expect_refusal({"scene", "missing.toml"}, {"missing.toml", "No such file"});
    expect_refusal({"render", "classic"}, {"--output"});
    expect_refusal({"render", "-o", "a.bmp"}, {".png"});
    expect_refusal({"record", "-o", "a.avi"}, {"folder"});
    expect_refusal({"record", "--fps", "1", "--seconds", "0.2", "-o", "f"}, {"0 frames"});
    EXPECT_THAT(list(), testing::IsEmpty());
}

TEST_F(Commands, FileErrorsGiveFileAndLine) {
    write("a.toml", "seed = 1\n\n[shoots]\nwnader = 3\n");
    expect_refusal({"scene", "a.toml"}, {"a.toml:4:1", "'shoots.wander'"});
    write("b.toml", "seed = 1\n[shoots\n");
    expect_refusal({"scene", "b.toml"}, {"b.toml:2:"});
}

TEST_F(Commands, TheBudgetEndsGrowthWithANotice) {
    const Result result = succeed({"render", "classic", "--set", "limits.segments=500", "-o", "a.csv"});
    EXPECT_THAT(result.err, HasSubstr("limits.segments"));
    EXPECT_EQ(std::ranges::count(read("a.csv"), '\n'), 501);
}

TEST_F(Commands, WishesThatDoNothingAreReported) {
    write("mine.toml", "steps = 3\n[[kinds]]\n[[kinds]]\n[[edits]]\nstep = 600\nkey = 'sun.azimuth'\nvalue = 1\n");
    expect_refusal({"scene", "mine"}, {"the file 'mine.toml'"});
    const Result result = succeed(
        {"record", "mine.toml", "--size", "16x16", "--seconds", "0.1", "--sweep", "forks.angle=0:90", "-o", "a.gif"});
    for (const char* notice : {"edit at step 600", "forest.trees is 1", "forks.angle does nothing"})
        EXPECT_THAT(result.err, HasSubstr(notice));
}

TEST_F(Commands, AFailedWriteToStdoutIsAnError) {
    const Result result = run({"sh", "-c", "\"$0\" scene > /dev/full", SAPWOOD_BINARY});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("cannot write to standard output"));
}

}  // namespace
}  // namespace sapwood::test
