// The window beside a text editor that has the same file open.
#include "support/desktop.hpp"

namespace sapwood::test {
namespace {

using BesideAnEditor = OnDesktop;

TEST_F(BesideAnEditor, ASaveIsTakenInAndAMistakeLeavesTheTreeStanding) {
    const std::string start = "preset = 'classic'\nsteps = 60\nspeed = 1\n";
    write("mine.toml", start + "seed = 1");
    launch({"mine.toml", "--set", "camera.zoom=2"});
    scrub_to(0.5f);
    click(place_of("shoots.wander", {0.8f, 0.5f}));
    wait_for("edits", "1");
    settle();
    const std::string age = shown("age"), segments = shown("segments");

    write("mine.toml", start + "sede = 2");
    wait_for("notice", "mine.toml:4:");
    EXPECT_EQ(shown("segments"), segments);

    write("mine.toml", start + "seed = 2");
    wait_for("notice", "Reloaded mine.toml");
    settle();
    EXPECT_NE(shown("segments"), segments);
    EXPECT_EQ(shown("age"), age);
    EXPECT_EQ(number("zoom"), 2);
    EXPECT_EQ(number("edits"), 1);
    EXPECT_THAT(title(), HasSubstr("*"));

    press("ctrl+z");
    settle();
    EXPECT_EQ(shown("segments"), segments);
}

}  // namespace
}  // namespace sapwood::test
