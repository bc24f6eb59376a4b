#include <csignal>
#include <thread>

#include "scene/files/open.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Viewer = OnDesktop;

const Words quick{"classic", "--steps", "80", "--set", "speed=500", "--size", "900x600"};

TEST_F(Viewer, ASliderMovedDuringGrowthIsInTheRecording) {
    launch({"classic", "--steps", "100", "--size", "320x240", "--set", "film.fps=5", "--set", "film.seconds=8"});
    ASSERT_TRUE(eventually([&] { return number("age") > 3; }));
    drag(place_of("shoots.wander", {0.2f, 0.5f}), place_of("shoots.wander", {0.8f, 0.5f}));
    press("space");
    settle();
    save_as("steered.toml");
    const Scene scene = open_scene_file(at("steered.toml"));
    ASSERT_FALSE(scene.edits.empty());
    EXPECT_GT(scene.edits.front().step, 3);
    EXPECT_NEAR(std::get<float>(scene.edits.back().value), 56, 2);
    EXPECT_EQ(scene.settings.species.habit.shoots.wander, 10);

    fs::create_directory(at("sapwood-001"));  // an earlier take
    click("Export");
    click("PNG frames");
    click("record");
    wait_for("notice", at("sapwood-002").string());
    EXPECT_THAT(list("sapwood-001"), testing::IsEmpty());
    ASSERT_EQ(list("sapwood-002").size(), 40);

    // Equal to frames made with no window: so they hold the edit, and no panel.
    succeed({"record", "steered.toml", "-o", "headless"});
    for (const std::string name : {"frame-00000.png", "frame-00024.png", "frame-00039.png"})
        EXPECT_EQ(difference(load_png(at("sapwood-002") / name), load_png(at("headless") / name)), 0) << name;
    EXPECT_GT(difference(load_png(at("sapwood-002/frame-00039.png")), draw(frame_of(Scene{scene.settings}))), 1);
}

TEST_F(Viewer, RegrowChangesTheWholeLifeAndResetUndoesIt) {
    launch({"classic", "--size", "900x600"});
    click("Regrow");
    click(place_of("shoots.sun_pull", {0.9f, 0.5f}));
    click("seed");
    type_line("4711");
    save_as("a.toml");
    const Scene scene = open_scene_file(at("a.toml"));
    EXPECT_TRUE(scene.edits.empty());
    EXPECT_GT(scene.settings.species.habit.shoots.sun_pull, 0.2);
    EXPECT_EQ(scene.settings.seed, 4711);
    click("reset shoots.sun_pull");
    save_as("b.toml");
    EXPECT_EQ(open_scene_file(at("b.toml")).settings.species.habit.shoots.sun_pull, 0.02f);
}

TEST_F(Viewer, PauseStepAndRestart) {
    launch({"classic", "--size", "900x600"});
    press("space");
    settle();
    const double next = std::floor(number("age")) + 1;
    press("Right");
    ASSERT_TRUE(eventually([&] { return number("age") == next; }));
    settle();
    EXPECT_EQ(number("age"), next);
    press("Right");
    ASSERT_TRUE(eventually([&] { return number("age") == next + 1; }));
    click("restart");
    EXPECT_TRUE(eventually([&] { return number("age") < 1; }));
}

TEST_F(Viewer, PlayCarriesTheClassicTreeOnToTheLimitOnSegments) {
    const std::string limit = std::to_string(grown_tree("classic", {"steps=33"}).living());
    launch({"classic", "--steps", "30", "--size", "900x600", "--set", "limits.segments=" + limit});
    scrub_to(0.99f);
    click("play");
    wait_for("growth notice", "growth stopped at step 34");
    EXPECT_EQ(shown("segments"), limit);
}

TEST_F(Viewer, PlayOnAFinishedTreeStartsAgain) {
    launch({"classic", "--steps", "30", "--size", "900x600", "--set", "shoots.lifespan=30"});
    scrub_to(0.99f);
    click("play");
    EXPECT_TRUE(eventually([&] { return number("age") < 20; }));
    scrub_to(0.95f);
    press("space");
    wait_for("age", "30.0");
    press("space");
    EXPECT_TRUE(eventually([&] { return number("age") < 20; }));
}

TEST_F(Viewer, AStillSceneDrawsNothing) {
    launch(quick);
    wait_for("age", "80.0");
    settle();
    ASSERT_TRUE(eventually([&] { return number("fps") == 0; }));
    const double frame = number("frame");
    std::this_thread::sleep_for(std::chrono::milliseconds(1200));
    EXPECT_EQ(number("frame"), frame);
    EXPECT_THAT(list(), testing::Each(testing::StartsWith("."))) << "no imgui.ini";
}

TEST_F(Viewer, OpensADroppedSceneAndKeepsTheTreeIfItIsBad) {
    write("good.toml", "steps = 5\nspeed = 100\n[shoots]\nbranch_chance = 0\n");
    write("bad.toml", "\nsteps = -1\n");
    launch(quick);
    drop(at("good.toml"));
    ASSERT_TRUE(eventually([&] { return shown("scene") == "good" && number("age") == 5; }));
    drop(at("bad.toml"));
    wait_for("notice", "bad.toml:2:1");
    EXPECT_EQ(number("segments"), 6);
}

TEST_F(Viewer, AtDoubleScaleThePanelGrowsAndTheScreenshotIsWhole) {
    launch(quick, {"SAPWOOD_SCALE=2"});
    wait_for("age", "80.0");
    EXPECT_GT(place_of("help").x, 500);
    settle();
    press("p");
    wait_for("notice", "sapwood-001.png");
    succeed(Words{"render", "-o", "expected.png"} + quick);
    EXPECT_LT(difference(load_png(at("sapwood-001.png")), load_png(at("expected.png"))), 0.01);
}

TEST_F(Viewer, WithThePanelHiddenTheWindowShowsWhatRenderGives) {
    launch(quick);
    wait_for("age", "80.0");
    succeed(Words{"render", "--quality", "best", "-o", "expected.png"} + quick);
    const auto distance = [&] {
        settle();
        capture_window("window.png");
        return difference(load_png(at("window.png")), load_png(at("expected.png")));
    };
    press("Tab");
    EXPECT_TRUE(eventually([&] { return distance() < 0.01; }));
    drag({100, 100}, {160, 130}, "3");
    xdotool({"click", "4"});
    EXPECT_GT(distance(), 1);
    press("f");
    EXPECT_TRUE(eventually([&] { return distance() < 0.01; }));
}

TEST_F(Viewer, AScreenshotReopensAtItsMomentAndGrowsOn) {
    launch({"birch", "--size", "900x600"});
    click(place_of("timeline", {0.3f, 0.5f}));
    settle();
    const double age = number("age"), segments = number("segments");
    press("p");
    wait_for("notice", "sapwood-001.png");
    press("n");
    drop(at("sapwood-001.png"));
    wait_for("scene", "sapwood-001");
    settle();
    EXPECT_EQ(number("age"), age);
    EXPECT_EQ(number("segments"), segments);
    press("space");
    EXPECT_TRUE(eventually([&] { return number("age") > age + 2; }));
}

TEST_F(Viewer, TypingTakesNoFrameForEachLetter) {
    launch(quick);
    wait_for("age", "80");
    settle();
    press("ctrl+s");
    wait_for("typing", "yes");
    const std::string name = std::string(40, 'a') + "B c.toml";
    kill(viewer().id(), SIGSTOP);  // as in a very slow frame
    const double before = number("frame");
    xdotool({"type", "--delay", "1", name + "x"});
    press("BackSpace");
    press("Return");
    kill(viewer().id(), SIGCONT);
    wait_for("notice", name);
    EXPECT_LT(number("frame") - before, 30);
}

TEST_F(Viewer, SavingOffersTheOpenFileAndEscapeLeavesItAlone) {
    write("mine.toml", "steps = 3");
    launch({"mine.toml"});
    press("ctrl+s");
    wait_for("typing", "yes");
    press("Escape");
    ASSERT_TRUE(eventually([&] { return shown("accept").empty(); }));
    press("ctrl+s");
    click("accept");
    wait_for("browser error", "mine.toml exists");
    EXPECT_EQ(read("mine.toml"), "steps = 3");
    click("accept");
    wait_for("notice", "Saved");
    EXPECT_THAT(read("mine.toml"), HasSubstr("format = 1"));
}

TEST_F(Viewer, KindsAreMixedChangedAndRemoved) {
    launch({"binary", "--steps", "4", "--set", "forest.trees=5", "--set", "speed=100"});
    for (const char* name : {"Regrow", "World", "add kind", "choice birch", "add kind", "choice cherry", "remove kind",
                             "choice 2. birch", "Growth", "kind", "choice 1. binary", "kind", "choice 2. cherry"})
        click(name);
    click(place_of("weight", {0.75f, 0.5f}));
    save_as("mix.toml");
    const std::vector<Species> kinds = open_scene_file(at("mix.toml")).settings.kinds;
    ASSERT_EQ(kinds.size(), 2);
    EXPECT_EQ(kinds[1].name, "cherry");
    EXPECT_EQ(kinds[0].habit.weight, 1);
    EXPECT_NEAR(kinds[1].habit.weight, 1.5, 0.1);
}

TEST_F(Viewer, AnswersInTheMiddleOfAHeavyPicture) {
    launch({"classic", "--steps", "5000", "--set", "speed=1000", "--set", "limits.segments=200000", "--set",
            "look.detail=full", "--set", "camera.turntable=20"});
    wait_for("growth notice", "Segment limit");
    EXPECT_TRUE(eventually([&] {
        press("Pause");
        return shown("painting") == "yes";  // the panel has been drawn, and the picture is unfinished
    }));
}

TEST_F(Viewer, AnswersWhileAHugeTreeGrows) {
    launch({"classic", "--steps", "5000", "--set", "speed=1000", "--set", "limits.segments=300000"});
    press("h");
    click("close help");
    wait_for("growth notice", "Segment limit");
    EXPECT_EQ(number("segments"), 300000);
}

}  // namespace
}  // namespace sapwood::test
