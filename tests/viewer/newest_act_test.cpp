// What the user sets in the real window is what the tree gets, in one framing, with one act for a gesture.
#include "scene/files/link.hpp"
#include "scene/files/scene_file.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class Acts : public OnDesktop {
protected:
    // In the flat style, which is quick to draw.
    void open(const Words& scene) { launch(scene + Words{"--size", "1000x900", "--set", "look.style=flat"}); }
    void open_oak() { open({"oak", "--steps", "60", "--set", "wind.strength=0"}); }

    void double_click(vec2 point) const {
        move_to(point);
        xdotool({"click", "--repeat", "2", "--delay", "40", "1"});
    }

    static Shoots last_shoots(const Scene& scene) { return settings_at(scene, 5000).species.habit.shoots; }
};

TEST_F(Acts, TheNewerShapeWins) {
    ASSERT_EQ(run({"convert", "-size", "60x60", "xc:white", "-draw", "circle 30,30 30,5", "disc.png"}).status, 0);
    open_oak();
    click("Shape");
    const auto type_word = [&] {
        click("crown.text");
        type_line("O");
        wait_for("value of crown.text", "O");
    };
    scrub_to(0.4f);
    type_word();
    wait_for("notice", "Press play");
    scrub_to(0.99f);
    click("crown.image");
    type_line("disc.png");
    wait_for("notice", "removed 1 edit");
    EXPECT_EQ(last_shoots(saved()).shape.chosen().text, "disc.png");

    scrub_to(0.3f);
    click("Paint");
    settle();
    drag(place_of("foot") + vec2(-60, -250), place_of("foot") + vec2(100, -300));
    wait_for("value of crown.image", "painting");
    click("put tool away");
    scrub_to(0.99f);
    type_word();
    EXPECT_EQ(last_shoots(saved()).shape.chosen().text, "O");
}

TEST_F(Acts, AWordOverrulesALaterOneFromALink) {
    Scene scene = scene_with("word", {"speed=1"});
    add_edit(scene, {107, find_address("crown.text"), Asset{"Old"}});
    open({fragment_of(scene)});
    scrub_to(0.12f);
    click("Shape");
    click("crown.text");
    type_line("New");
    wait_for("notice", "removed 1 edit of Word");
    EXPECT_EQ(last_shoots(saved()).shape.chosen().text, "New");
}

TEST_F(Acts, AHeldSliderIsOneMarkAndAnEarlierValueOverrulesIt) {
    open({"classic", "--steps", "100", "--set", "speed=20"});
    scrub_to(0.3f);
    const vec2 low = place_of("shoots.sun_pull", {0.01f, 0.5f});
    move_to(place_of("shoots.sun_pull"));
    press("space");
    xdotool({"mousedown", "1"});
    wait_for("edits", "1");
    wait_for("age", "100.0");
    move_to(place_of("shoots.sun_pull", {0.8f, 0.5f}));  // after growth has ended
    xdotool({"mouseup", "1"});
    const Scene held = saved();
    ASSERT_EQ(held.edits.size(), 1);
    EXPECT_NEAR(std::get<float>(held.edits[0].value), 0.24, 0.01);

    scrub_to(0.2f);
    click(low);
    wait_for("notice", "removed 1 edit");
    click("undo it");
    EXPECT_EQ(saved().edits, held.edits);
    press("ctrl+y");
    EXPECT_EQ(last_shoots(saved()).sun_pull, 0);
}

TEST_F(Acts, ANudgeOfTheSunAtTheEndKeepsItsEarlierMoves) {
    open_oak();
    for (const float share : {0.3f, 0.6f}) {
        scrub_to(share);
        drag(place_of("sun"), {500 + 500 * share, 200});
    }
    const std::vector<Edit> moves = saved().edits;
    ASSERT_EQ(moves.size(), 4);
    scrub_to(0.99f);
    drag(place_of("sun"), place_of("sun") + vec2(30, 20));
    wait_for("edits", "6");
    EXPECT_THAT(saved().edits, testing::AllOf(testing::IsSupersetOf(moves), testing::SizeIs(6)));
}

TEST_F(Acts, AVariationGivesTheValuesInItsCaption) {
    open_oak();
    scrub_to(0.5f);
    click("shoots.sun_pull");
    click("variations");
    click("by values");
    wait_for("flags of variation 1", "--set");
    std::string name, flags;
    for (int number = 0; flags.find("sun_pull=") == flags.npos; ++number) {
        if (number > 0 && number % 9 == 0) click("nine more"), bounds_of("nine more");
        flags = shown("flags of " + (name = fmt::format("variation {}", number % 9 + 1)));
    }
    click(name);
    wait_for("notice", "removed 1 edit");
    EXPECT_EQ(last_shoots(saved()).sun_pull, std::stof(flags.substr(flags.find("sun_pull=") + 9)));
}

TEST_F(Acts, ANewSeedDropsCutsByBranch) {
    open_oak();
    scrub_to(0.9f);
    cut_a_limb();
    double_click(place_of("new seed"));
    bounds_of("new seed");
    wait_for("notice", "removed 1 cut");
    scrub_to(0.99f);
    EXPECT_EQ(number("cuts"), 0);
    EXPECT_EQ(shown("growth notice"), "");
}

TEST_F(Acts, WhatIsTypedIsTakenOnAClickElsewhere) {
    open({"classic", "--steps", "20", "--set", "speed=500"});
    const auto type_and_leave = [&](const std::string& text, const std::string& page) {
        wait_for("typing", "yes");
        xdotool({"type", text});
        click(page);
        wait_for("typing", "no");
    };
    click("seed");
    type_and_leave("4711", "Start");
    double_click(place_of("shoots.wander"));
    type_and_leave("33", "Shape");
    click("crown.text");
    type_and_leave("A", "Look");
    const Scene scene = saved();
    EXPECT_EQ(scene.settings.seed, 4711);
    EXPECT_EQ(last_shoots(scene).wander, 33);
    EXPECT_EQ(last_shoots(scene).shape.text.text, "A");
}

TEST_F(Acts, ForksGetASensibleNumberOfLevels) {
    open({"spruce", "--set", "speed=0.1"});
    for (const char* name : {"Growth", "rule", "choice Forks"}) click(name);
    scrub_to(0.99f);
    EXPECT_THAT(number("segments"), testing::AllOf(testing::Gt(200), testing::Lt(20'000)));
    EXPECT_EQ(shown("growth notice"), "");
}

TEST_F(Acts, AfterAZoomTheScreenAStillAndALinkAgree) {
    launch({"classic", "--steps", "80", "--size", "900x600", "--set", "speed=60"});
    scrub_to(0.3f);
    move_to({700, 300});
    xdotool({"click", "--repeat", "10", "--delay", "5", "5"});
    drag({700, 300}, {680, 320}, "3");
    press("space");
    wait_for("age", "80.0");
    succeed({"render", fragment_of(saved()), "-o", "link.png"});
    succeed({"render", fragment_of(saved()), "--quality", "best", "-o", "best.png"});
    settle();
    press("p");
    wait_for("notice", "sapwood-001.png");
    EXPECT_LT(difference(load_png(at("sapwood-001.png")), load_png(at("link.png"))), 0.01);
    press("Tab");
    press("Escape");
    EXPECT_TRUE(eventually([&] {
        settle();
        capture_window("window.png");
        return difference(load_png(at("window.png")), load_png(at("best.png"))) < 0.01;
    }));
}

TEST_F(Acts, AWordTypedAfterOrbitingFacesTheEye) {
    open_oak();
    drag({900, 700}, {643, 700});
    click("Shape");
    click("crown.text");
    type_line("WWW");
    const Scene scene = saved();
    ASSERT_NEAR(scene.settings.camera.yaw, 90, 2);
    const Stand stand = grown(scene);
    Box crown;
    for (const vec3 place : stand.plants[0].tree.assignment.targets->places) crown.add(place);
    EXPECT_GT(crown.high.z - crown.low.z, 5 * (crown.high.x - crown.low.x));
}

TEST_F(Acts, ADoubleClickPicksOnce) {
    open({"binary", "--steps", "5"});
    double_click(place_of("presets"));
    EXPECT_EQ((bounds_of("close gallery"), shown("scene")), "binary");
    click("Fractals");
    double_click(place_of("preset fractal"));
    wait_for("scene", "fractal");
    EXPECT_EQ(write_scene(saved()).find("[[edits]]"), std::string::npos);
    EXPECT_EQ(shown("can record"), "yes");
    press("ctrl+z");
    wait_for("scene", "binary");

    click("variations");
    const vec2 fifth = place_of("variation 5");
    EXPECT_EQ(shown("timeline") + shown("sun") + shown("hints card"), "");
    const std::string flags = shown("flags of variation 5");
    double_click(fifth);
    bounds_of("variation 5");
    press("ctrl+z");
    wait_for("flags of variation 5", flags);
}

TEST_F(Acts, SpacePlaysAFinishedTreeThatSways) {
    open({"classic", "--steps", "30", "--set", "shoots.lifespan=30", "--set", "wind.strength=1", "--set", "speed=20"});
    wait_for("age", "30.0");
    press("space");
    EXPECT_TRUE(eventually([&] { return number("age") < 25; }));
}

}  // namespace
}  // namespace sapwood::test
