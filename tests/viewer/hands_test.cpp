#include "scene/files/open.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Hands = OnDesktop;

TEST_F(Hands, DragTheSunCutUndoSaveAndRenderTheSameTree) {
    launch({"oak", "--size", "900x600"});
    scrub_to(0.4f);
    const int step = static_cast<int>(number("age"));
    drag(place_of("sun"), {860, 330});
    settle();
    EXPECT_LT(glm::distance(place_of("sun"), vec2(860, 330)), 60);

    scrub_to(0.6f);
    const double uncut = number("segments");
    cut_a_limb();
    scrub_to(0.6f);
    EXPECT_LT(number("segments"), uncut);
    press("ctrl+z");
    settle();
    EXPECT_EQ(number("segments"), uncut);
    save_as("undone.toml");
    click("redo");
    wait_for("cuts", "1");
    scrub_to(0.99f);
    save_as("cut.toml");

    const Scene undone = open_scene_file(at("undone.toml"));
    EXPECT_TRUE(undone.cuts.empty());
    ASSERT_EQ(undone.edits.size(), 2);
    EXPECT_EQ(undone.edits[0].step, step);
    EXPECT_GT(direction(settings_at(undone, step).sun).x, 0.6);

    succeed({"render", "cut.toml", "-o", "cut.csv"});
    EXPECT_EQ(std::ranges::count(read("cut.csv"), '\n') - 1, number("segments"));
    press("Tab");
    press("Escape");  // closes the notice
    succeed({"render", "cut.toml", "--quality", "best", "-o", "cut.png"});
    EXPECT_TRUE(eventually([&] {
        settle();
        capture_window("window.png");
        return difference(load_png(at("window.png")), load_png(at("cut.png"))) < 0.01;
    }));
}

TEST_F(Hands, ACutOfABranchThatIsNotThereIsShownAsSkipped) {
    launch({"oak", "--size", "900x600"});
    scrub_to(0.6f);
    cut_a_limb();
    EXPECT_EQ(shown("skipped cuts"), "0");
    drag(place_of("mark 1"), place_of("timeline", {0.02f, 0.5f}));
    wait_for("skipped cuts", "1");
    wait_for("growth notice", "skipped");
}

TEST_F(Hands, OnlyTheScissorsCutAndTheirPreviewIsQuiet) {
    launch({"oak", "--size", "900x600"});
    scrub_to(0.6f);
    const auto picture = [&] {
        settle();
        wait_for("refined", "yes");
        capture_window("window.png");
        return load_png(at("window.png"));
    };
    click(place_of("a limb"));
    EXPECT_EQ(shown("pointed"), "no");
    press("c");
    move_to(place_of("Scissors") - vec2(0, 25));
    const Image before = picture();
    EXPECT_EQ(number("cuts"), 0);
    move_to(place_of("a limb") + 1.f);
    wait_for("pointed", "yes");
    const double change = difference(picture(), before);
    EXPECT_GT(change, 0);
    EXPECT_LT(change, 1.5);
    xdotool({"click", "4"});
    wait_for("pointed", "no");
}

TEST_F(Hands, ACutWhilePausedTakesNoTimeAndShowsAtOnce) {
    launch({"oak", "--size", "600x400"});
    scrub_to(0.6f);
    const double age = number("age"), segments = number("segments");
    press("p");
    wait_for("notice", "sapwood-001.png");
    cut_a_limb();
    EXPECT_EQ(number("age"), age);
    EXPECT_EQ(shown("playing"), "no");
    EXPECT_LT(number("segments"), segments);
    press("p");
    wait_for("notice", "sapwood-002.png");
    EXPECT_GT(difference(load_png(at("sapwood-002.png")), load_png(at("sapwood-001.png"))), 0.1);
    succeed({"render", "sapwood-002.png", "-o", "again.png"});
    EXPECT_EQ(difference(load_png(at("sapwood-002.png")), load_png(at("again.png"))), 0);
}

TEST_F(Hands, AnEditOrACutIsSelectedMovedAndDeleted) {
    launch({"classic", "--steps", "100", "--size", "900x600"});
    scrub_to(0.3f);
    click(place_of("shoots.wander", {0.3f, 0.5f}));
    scrub_to(0.9f);
    cut_a_limb();
    const double age = number("age");
    drag(place_of("mark 1"), place_of("timeline"));
    drag(place_of("mark 2"), place_of("timeline", {0.8f, 0.5f}));
    save_as("moved.toml");
    const Scene moved = open_scene_file(at("moved.toml"));
    EXPECT_NEAR(moved.edits.at(0).step, 50, 2);
    EXPECT_NEAR(moved.cuts.at(0).step, 82, 4);
    EXPECT_EQ(number("age"), age) << "a mark does not scrub";

    click("mark 1");
    click("delete 1");
    wait_for("edits", "0");
    EXPECT_EQ(number("cuts"), 1);
    click("mark 1");
    press("Delete");
    wait_for("cuts", "0");
    press("ctrl+z");
    wait_for("cuts", "1");
}

TEST_F(Hands, ExplainTellsOfTheBranchUnderThePointer) {
    launch({"binary", "--steps", "5", "--size", "900x600"});
    scrub_to(0.99f);
    click("explain");
    settle();
    move_to(place_of("a limb"));
    wait_for("pointed", "yes");
    EXPECT_THAT(shown("branch"), testing::AnyOf("age 4 load 31", "age 3 load 15", "age 2 load 7"));
    xdotool({"click", "1"});
    save_as("a.toml");
    EXPECT_TRUE(open_scene_file(at("a.toml")).settings.explain.shown);
    EXPECT_EQ(number("cuts"), 0);
}

TEST_F(Hands, ADragOrbitsAndCutsNothing) {
    launch({"oak", "--size", "900x600"});
    scrub_to(0.5f);
    press("c");
    drag(place_of("a limb"), place_of("a limb") + vec2(-100, 50));
    save_as("a.toml");
    const Scene scene = open_scene_file(at("a.toml"));
    EXPECT_GT(scene.settings.camera.yaw, 15);
    EXPECT_GT(scene.settings.camera.pitch, 7);
    EXPECT_TRUE(scene.cuts.empty());
}

TEST_F(Hands, OnASlowRendererMotionIsADraftAndAPauseIsNot) {
    launch({"oak", "--size", "900x600", "--steps", "20"});
    wait_for("draft", "yes");
    press("space");
    wait_for("draft", "no");
}

TEST_F(Hands, WithNoThreadsTheWindowStillGrowsCutsAndExports) {
    launch({"oak", "--size", "900x600"}, {"SAPWOOD_THREADS=none"});
    scrub_to(0.5f);
    cut_a_limb();
    press("p");
    wait_for("notice", "sapwood-001.png");
    EXPECT_EQ(open_scene_file(at("sapwood-001.png")).cuts.size(), 1);
    EXPECT_EQ(load_png(at("sapwood-001.png")).size, ivec2(900, 600));
    click("presets");
    wait_for("picture of preset acacia", "yes");
}

// There a forest's step is spread over several slices of time.
TEST_F(Hands, WithNoThreadsAForestGrowsTheSame) {
    const Words wood{"woodland", "--steps", "70", "--set", "look.style=flat", "--set", "speed=0.1"};
    launch(wood, {"SAPWOOD_THREADS=none"});
    scrub_to(0.99f);
    EXPECT_EQ(number("segments"), living_segments(grown(scene_with("woodland", {"steps=70"}))));
}

TEST_F(Hands, ThePickerShowsThumbnailsAndOpensAPreset) {
    launch({"classic"});
    click("presets");
    wait_for("picture of preset birch", "yes");
    click("preset birch");
    wait_for("scene", "birch");
}

}  // namespace
}  // namespace sapwood::test
