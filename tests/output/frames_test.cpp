#include <csignal>

#include "scene/files/open.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Frames = InFolder;

const Words small{"classic", "--steps", "60", "--size", "121x90"};

TEST_F(Frames, NumberRoundFpsTimesSecondsAndEndOnTheFinishedTree) {
    const Words scene = small + Words{"--set", "look.background=transparent"};
    const Result result = succeed(
        Words{"record", "--fps", "7", "--seconds", "1.4", "--camera", "still", "--hold", "0", "-o", "a/take"} + scene);
    EXPECT_THAT(result.err, testing::Not(HasSubstr("\r"))) << "no progress bar off a terminal";
    const Words names = list("a/take");
    ASSERT_EQ(names.size(), 10);
    EXPECT_EQ(names.front(), "frame-00000.png");
    double ink = 0;
    for (const std::string& name : names) {
        const double before = std::exchange(ink, coverage(load_png(at("a/take") / name)));
        EXPECT_GT(ink, before) << name;
    }
    succeed(Words{"render", "-o", "last.png"} + scene);
    EXPECT_EQ(difference(load_png(at("last.png")), load_png(at("a/take/frame-00009.png"))), 0);
}

TEST_F(Frames, ResumeKeepsWhatAnInterruptedRunDrewAndDrawsTheRest) {
    const Words record = Words{"record", "--seconds", "12"} + small, resume = record + Words{"--resume", "-o", "take"};
    Process interrupted(Words{SAPWOOD_BINARY} + resume, folder());
    ASSERT_TRUE(eventually([&] { return fs::exists(at("take/frame-00002.png")); }));
    kill(interrupted.id(), SIGKILL);
    interrupted.wait();
    fs::remove(at("take/frame-00001.png"));
    const auto drawn = fs::last_write_time(at("take/frame-00002.png"));
    const std::size_t kept = list("take").size();
    EXPECT_THAT(succeed(resume).err, HasSubstr(fmt::format("{} of the 360 frames are there", kept)));
    EXPECT_EQ(fs::last_write_time(at("take/frame-00002.png")), drawn);
    succeed(record + Words{"-o", "whole"});
    ASSERT_EQ(list("take"), list("whole"));
    for (const std::string& name : list("take")) ASSERT_TRUE(read("take/" + name) == read("whole/" + name)) << name;
    EXPECT_THAT(list(), testing::ElementsAre("take", "whole"));
}

TEST_F(Frames, ResumeMixesNoTwoFilms) {
    const Words resume = Words{"record", "--fps", "1", "--resume", "-o", "take"} + small;
    succeed(resume + Words{"--seconds", "4"});
    const Words other = resume + Words{"--seconds", "2", "--seed", "99"};
    expect_refusal(other, {"--resume would mix two films", "--force"});
    EXPECT_EQ(list("take").size(), 4);
    succeed(other + Words{"--force"});
    EXPECT_EQ(list("take").size(), 2);
    EXPECT_THAT(succeed(other + Words{"--force"}).err, HasSubstr("2 of the 2 frames"));
    write("take/frame-00000.png", "mine");
    expect_refusal(other, {"frame-00000.png", "no scene"});
    expect_refusal({"record", "--resume", "-o", "a.gif"}, {"--resume is for a folder"});
}

TEST_F(Frames, ShowAProgressBarOnATerminal) {
    const Result result = run({"script", "-qec", "\"$SAPWOOD\" record classic --size 64x64 --seconds 0.2 -o f", "log"},
                              {"SAPWOOD=" SAPWOOD_BINARY, "SHELL=/bin/sh"});
    EXPECT_THAT(result.out, HasSubstr("####] 100%"));
}

TEST_F(Frames, AShorterSecondTakeRemovesOurOldFramesAndNothingElse) {
    const Words record = Words{"record", "--fps", "1", "-o", "take"} + small;
    succeed(record + Words{"--seconds", "5"});
    write("take/frame-00003.png.txt", "mine");
    write("take/frame-7.png", "mine");
    expect_refusal(record + Words{"--seconds", "2"}, {"--force"});
    EXPECT_EQ(list("take").size(), 7);
    succeed(record + Words{"--seconds", "2", "--force"});
    EXPECT_THAT(list("take"),
                testing::ElementsAre("frame-00000.png", "frame-00001.png", "frame-00003.png.txt", "frame-7.png"));
}

TEST_F(Frames, PartsOfDifferentFilmsAreRefusedByTheirDifference) {
    const Words record = Words{"record", "--fps", "4", "--seconds", "2", "-o", "take"} + small;
    succeed(record + Words{"--frames", "0:3"});
    write("edited.toml", "preset = 'classic'\n[[edits]]\nstep = 9\nkey = 'shoots.wander'\nvalue = 3\n");
    Words edited = record;
    std::ranges::replace(edited, "classic", "edited.toml");
    for (const auto& [command, cause] : std::vector<std::pair<Words, std::string>>{
             {record + Words{"--seed", "5"}, "seed (1, not 5)"},
             {record + Words{"--size", "50", "--force"}, "picture.width (121, not 50)"},
             {record + Words{"--fps", "8"}, "film.fps (4, not 8)"},
             {record + Words{"--sweep", "shoots.wander=0:9"}, "the sweeps"},
             {edited, "the edits"}})
        expect_refusal(command + Words{"--frames", "4:7"}, {"--frames", "frame-00000.png", cause});
    EXPECT_EQ(list("take").size(), 4);
    succeed(record + Words{"--frames", "4:7"});
    EXPECT_EQ(list("take").size(), 8);
    succeed(record + Words{"--seed", "5", "--frames", "0:", "--force"});
    EXPECT_EQ(list("take").size(), 8);
    for (const std::string& name : list("take")) EXPECT_EQ(open_scene_file(at("take") / name).settings.seed, 5) << name;
}

TEST_F(Frames, AStillReplacesAFileOnlyWithForce) {
    write("a.png", "precious");
    expect_refusal(Words{"render", "-o", "a.png"} + small, {"--force"});
    EXPECT_EQ(read("a.png"), "precious");
    succeed(Words{"render", "-o", "a.png", "--force"} + small);
    EXPECT_EQ(load_png(at("a.png")).size, ivec2(121, 90));
    EXPECT_THAT(list(), testing::ElementsAre("a.png"));
}

TEST_F(Frames, AMissingFolderIsAnError) {
    const Result result = sapwood(Words{"render", "-o", "nowhere/a.png"} + small);
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("'nowhere/a.png': No such file"));
}

}  // namespace
}  // namespace sapwood::test
