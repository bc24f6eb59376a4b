// What a newcomer meets: the first page, hints, search, variations, and windows of any shape.
#include "scene/files/open.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Newcomer = OnDesktop;

const Words young_oak{"oak", "--steps", "60", "--size", "900x600", "--set", "wind.strength=0"};

TEST_F(Newcomer, OnlyGrowthSteersUnlessTheLookIsAskedTo) {
    launch(young_oak);
    scrub_to(0.5f);
    for (const char* name : {"Autumn", "sky.hour", "wind.strength", "shoots.sun_pull"}) click(name);
    save_as("a.toml");
    const Scene scene = open_scene_file(at("a.toml"));
    EXPECT_EQ(scene.settings.season.time, 0.72f);
    EXPECT_NEAR(scene.settings.sky.hour, 12, 1);
    EXPECT_NEAR(scene.settings.wind.strength, 1, 0.1);
    ASSERT_EQ(scene.edits.size(), 1);
    EXPECT_EQ(key_of(scene.edits[0].address), "shoots.sun_pull");
    for (const char* name : {"Look", "time changes", "season.time"}) click(name);
    wait_for("edits", "2");
}

TEST_F(Newcomer, EachHintGoesWhenItIsDoneAndStaysGone) {
    const Words scene{"classic", "--size", "1200x700"};
    const auto hints = [&] {
        settle();
        std::string left;
        for (const std::string hint : {"sun", "cut", "scrub", "record"})
            left += shown("hint " + hint).empty() ? "" : hint + " ";
        return left;
    };
    launch(scene);
    press("space");
    EXPECT_EQ(hints(), "sun cut scrub record ");
    scrub_to(0.6f);
    EXPECT_EQ(hints(), "sun cut record ");
    cut_a_limb();
    drag(place_of("sun"), {500, 200});
    EXPECT_EQ(hints(), "record ");
    launch(scene);
    press("space");
    EXPECT_EQ(hints(), "record ");
    click("record");
    EXPECT_EQ(hints(), "");
}

TEST_F(Newcomer, SearchFindsASettingOnAnyPageAndADoubleClickTypesIt) {
    launch(young_oak);
    scrub_to(0.5f);
    press("ctrl+f");
    type_line("leaf color");
    place_of("foliage.colour");
    press("ctrl+f");
    type_line("Branch angle");
    move_to(place_of("shoots.branch_angle", {0.9f, 0.5f}));
    EXPECT_EQ(shown("shoots.wander"), "");
    xdotool({"click", "--repeat", "2", "--delay", "60", "1"});
    wait_for("typing", "yes");
    EXPECT_EQ(number("edits"), 0) << "the first click is taken back";
    type_line("33");
    save_as("a.toml");
    EXPECT_EQ(std::get<float>(open_scene_file(at("a.toml")).edits.at(0).value), 33);
}

TEST_F(Newcomer, ATypedValueIsReadWholeOrRefused) {
    launch(young_oak);
    scrub_to(0.5f);
    const auto type_into = [&](const std::string& slider, const std::string& text) {
        wait_for("typing", "no");
        wait_for("up to date", "yes");
        move_to(place_of(slider));
        xdotool({"click", "--repeat", "2", "--delay", "60", "1"});
        type_line(text);
    };
    type_into("sky.hour", "6:30");
    type_into("wind.strength", "0,3");
    wait_for("notice", "comma");
    save_as("a.toml");
    const Settings settings = open_scene_file(at("a.toml")).settings;
    EXPECT_EQ(settings.sky.hour, 6.5f);
    EXPECT_EQ(settings.wind.strength, 0);
}

TEST_F(Newcomer, OneDragOfTheSunIsOneMark) {
    launch(young_oak);
    scrub_to(0.5f);
    drag(place_of("sun"), {700, 200});
    drag(place_of("mark 1"), place_of("timeline", {0.2f, 0.5f}));
    save_as("a.toml");
    const std::vector<Edit> edits = open_scene_file(at("a.toml")).edits;
    ASSERT_EQ(edits.size(), 2);
    EXPECT_LT(edits[1].step, 15);
    press("Delete");
    wait_for("edits", "0");
}

TEST_F(Newcomer, AVariationIsAdoptedBredFromAndUndone) {
    launch(young_oak);
    click("variations");
    wait_for("picture of variation 9", "yes");
    const std::string fifth = shown("flags of variation 5");
    EXPECT_THAT(succeed(Words{"render", "--variations", "9", "-o", "sheet.png"} + young_oak).err,
                HasSubstr("5: " + fifth));
    click("variation 5");
    ASSERT_TRUE(eventually([&] { return shown("flags of variation 5") != fifth; }));
    save_as("a.toml");
    EXPECT_EQ("--seed " + std::to_string(open_scene_file(at("a.toml")).settings.seed), fifth);
    press("ctrl+z");
    wait_for("flags of variation 5", fifth);
    click("stray");
    wait_for("flags of variation 5", "--set");
}

TEST_F(Newcomer, PresetsComeInGroups) {
    launch({"classic"});
    press("space");
    click("presets");
    for (const auto& [group, preset] :
         {std::pair{"Fractals", "binary"}, {"Joshua trees", "joshua-2"}, {"Forests", "grove"}}) {
        click(group);
        settle();
        EXPECT_NE(shown(std::string("preset ") + preset), "") << group;
        EXPECT_EQ(shown("preset acacia"), "") << group;
    }
}

TEST_F(Newcomer, SmallAndTallWindowsKeepTheirControlsApartAndInside) {
    launch(young_oak);
    press("ctrl+c");
    for (const ivec2 size : {ivec2(640, 480), ivec2(500, 860)}) {
        resize(size);
        std::vector<vec4> placed;
        for (const char* name : {"help", "Start", "Export", "search", "presets", "variations", "record", "restart",
                                 "timeline", "tools", "frame tree", "notices card"}) {
            const vec4 box = bounds_of(name);
            EXPECT_TRUE(box.x >= 0 && box.y >= 0 && box.z <= size.x && box.w <= size.y && box.z - box.x >= 24 &&
                        box.w - box.y >= 20)
                << name;
            for (const vec4& other : placed)
                EXPECT_FALSE(box.x < other.z && other.x < box.z && box.y < other.w && other.y < box.w) << name;
            placed.push_back(box);
        }
        EXPECT_GT(bounds_of("timeline").z - bounds_of("timeline").x, 120);
        EXPECT_LT(bounds_of("notices card").w, size.y / 4) << "it stays clear of the trunk";
    }
}

TEST_F(Newcomer, F11FillsTheScreenAndGoesBack) {
    launch({"classic", "--size", "900x600"});
    press("F11");
    wait_for("window", "1700x1100");
    press("F11");
    wait_for("window", "900x600");
    EXPECT_GT(number("segments"), 0);
}

}  // namespace
}  // namespace sapwood::test
