#include "scene/files/open.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class Hands : public OnDesktop {
protected:
    void scrub_to(float share) {
        click(place_of("timeline", {share, 0.5f}));
        settle();
    }

    void cut_a_limb() {
        const vec2 limb = place_of("a limb");
        move_to(limb);
        wait_for("highlight", "yes");
        click(limb);
        wait_for("cuts", "1");
        wait_for("playing", "no");  // it plays until the limb has fallen
        settle();
    }
};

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
    succeed({"render", "cut.toml", "-o", "cut.png"});
    EXPECT_TRUE(eventually([&] {
        settle();
        capture_window("window.png");
        return difference(load_png(at("window.png")), load_png(at("cut.png"))) < 0.01;
    }));
}

TEST_F(Hands, ACutIsShownAsSkippedAfterARegrow) {
    launch({"oak", "--size", "900x600"});
    scrub_to(0.6f);
    cut_a_limb();
    EXPECT_EQ(shown("skipped cuts"), "0");
    click("seed");
    type_line("77");
    wait_for("skipped cuts", "1");
    wait_for("growth notice", "skipped");
}

TEST_F(Hands, ADragOrbitsAndCutsNothing) {
    launch({"oak", "--size", "900x600"});
    scrub_to(0.5f);
    drag(place_of("a limb"), place_of("a limb") + vec2(-100, 50));
    save_as("a.toml");
    const Scene scene = open_scene_file(at("a.toml"));
    EXPECT_GT(scene.settings.camera.yaw, 15);
    EXPECT_GT(scene.settings.camera.pitch, 7);
    EXPECT_TRUE(scene.cuts.empty());
}

TEST_F(Hands, OnASoftwareRendererMotionIsADraftAndAPauseIsNot) {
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
    click("presets");
    wait_for("thumbnail acacia", "yes");
}

TEST_F(Hands, ThePickerShowsThumbnailsAndOpensAPreset) {
    launch({"classic"});
    click("presets");
    wait_for("thumbnail birch", "yes");
    click("preset birch");
    wait_for("scene", "birch");
}

}  // namespace
}  // namespace sapwood::test
