// Tending a tree in the real window.
#include "scene/files/open.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Gardener = OnDesktop;

TEST_F(Gardener, PlayGoesOnAndIsRecordedUpToHere) {
    launch({"oak", "--age", "4", "--size", "640x480", "--set", "look.style=flat", "--set", "film.fps=1"});
    ASSERT_TRUE(eventually([&] { return number("age") > 11; }));
    press("space");
    settle();
    const int step = step_at(number("age"));
    EXPECT_THAT(shown("measures"), testing::MatchesRegex(fmt::format("{} years, .* tall, .* round", step / 2)));
    EXPECT_EQ(saved().settings.steps, 8);
    press("p");
    wait_for("notice", "sapwood-001.png");
    EXPECT_EQ(living_segments(grown(open_scene_file(at("sapwood-001.png")))), number("segments"));
    click("record up to here");
    wait_for("notice", "sapwood-001.gif");
    EXPECT_EQ(saved().settings.steps, step);
}

TEST_F(Gardener, AnEditIsForetoldTintedAndGhosted) {
    launch({"oak", "--age", "30", "--size", "900x600", "--set", "look.style=flat", "--set", "foliage.shape=none",
            "--set", "speed=2"});
    const auto pixels_of = [&](auto test) {
        settle();
        capture_window("window.png");
        const Image image = load_png(at("window.png"));
        int count = 0;
        for (int y = 0; y < 480; ++y)
            for (int x = 340; x < 900; ++x) count += test(image.at(x, y));
        return count;
    };
    const auto is_pink = [](Colour c) { return c.r > c.g + 70 && c.b > c.g + 20; };
    const auto is_ghostly = [](Colour c) { return c.b > c.r + 12 && c.b > c.g + 12; };
    scrub_to(0.8f);
    EXPECT_EQ(pixels_of(is_pink), 0);
    click(place_of("shoots.wander", {0.9f, 0.5f}));
    wait_for("tracings", "New shoots twist more. Pink wood will grow next.");
    EXPECT_GT(pixels_of(is_pink), 300);
    for (int step = 0; step < 4; ++step) press("Right");
    wait_for("playing", "no");
    wait_for("tracings", "has grown since");
    EXPECT_GT(pixels_of(is_pink), 300);
    scrub_to(0.99f);
    EXPECT_EQ(pixels_of(is_pink), 0) << "the tint wears off";
    EXPECT_GT(pixels_of(is_ghostly), 300);
    press("b");
    EXPECT_EQ(pixels_of(is_ghostly), 0);
}

TEST_F(Gardener, ATieTheShearsAndTheSawEachLeaveAnEvent) {
    launch({"oak", "--age", "40", "--size", "1000x700", "--set", "look.style=flat", "--set", "foliage.shape=none",
            "--set", "camera.span=16"});
    const auto at_height = [&](float x, float y) { return place_of("foot") + vec2(x, -y) * (652.f / 16); };
    scrub_to(0.6f);
    press("i");
    settle();
    move_to(place_of("a limb"));
    wait_for("pointed", "yes");
    drag(place_of("a limb"), at_height(7, 3));
    wait_for("ties", "1");

    scrub_to(0.7f);
    const double whole = number("segments");
    click("Shears");
    drag(at_height(0, 7), at_height(2.5f, 7));
    wait_for("cuts", "1");
    settle();
    EXPECT_LT(number("segments"), 0.7 * whole);

    scrub_to(0.8f);
    press("s");
    click("every");
    click("choice Every 5 years");
    drag(at_height(-2, 2), at_height(2, 2));
    wait_for("cuts", "2");
    drag(place_of("mark 3"), place_of("timeline", {0.45f, 0.5f}));
    const Scene scene = saved();
    EXPECT_EQ(scene.settings.camera.yaw, 0) << "a tool's drag does not orbit";
    EXPECT_GT(scene.ties.at(0).direction.x, 0.7);
    EXPECT_EQ(scene.ties[0].year, scene.ties[0].step / 2.);
    const Obstacle ball = *scene.cuts.at(0).confines.outside;
    EXPECT_NEAR(ball.centre.y, 7, 0.3);
    EXPECT_NEAR(ball.size.x, 5, 0.3);
    EXPECT_EQ(scene.cuts[0].every, 1);
    EXPECT_NEAR(*scene.cuts.at(1).confines.above, 2, 0.1);
    EXPECT_EQ(scene.cuts[1].every, 5);
    for (int undone = 0; undone < 4; ++undone) press("ctrl+z");
    wait_for("ties", "0");
    EXPECT_EQ(number("cuts"), 0);
}

TEST_F(Gardener, TheSawFellsOneTreeOfAForest) {
    launch({"oak", "--age", "15", "--size", "1000x700", "--set", "look.style=flat", "--set", "forest.trees=3", "--set",
            "forest.depth=0", "--set", "forest.evenness=20"});
    scrub_to(0.99f);
    press("s");
    const vec2 foot = place_of("foot of tree 1");
    drag(foot + vec2(-14, -6), foot + vec2(14, -6));
    wait_for("cuts", "1");
    const Scene scene = saved();
    EXPECT_EQ(scene.cuts.at(0).tree, 1);
    EXPECT_LT(scene.cuts[0].confines.above, 1);
}

TEST_F(Gardener, CompareTheRulerAndTheLessonAreOnTheStartPage) {
    launch({"classic", "--steps", "40", "--size", "900x700"});
    scrub_to(0.9f);
    click("compare");
    click(place_of("first tree", {0.5f, 0.5f}));
    click("ruler");
    click("fixed scale");
    const Scene scene = saved();
    EXPECT_NEAR(std::get<float>(scene.compared.at(0).value), 35, 3);
    EXPECT_TRUE(scene.settings.explain.ruler);
    EXPECT_GT(scene.settings.camera.span, 0);

    launch({"sketch"});
    click("lesson next");
    wait_for("lesson", "Every tip grows");
    click("lesson next");
    wait_for("scene", "lesson-2");
    scrub_to(0.5f);
    click(place_of("shoots.branch_chance", {0.1f, 0.5f}));
    const Scene tried = saved();
    EXPECT_TRUE(tried.edits.empty());
    EXPECT_LT(tried.settings.species.habit.shoots.branch_chance, 0.02);
    EXPECT_EQ(tried.settings.picture_size, ivec2(1280, 720));
}

}  // namespace
}  // namespace sapwood::test
