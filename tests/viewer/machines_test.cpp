// Keyboards, screens and desktops that differ from the usual ones.
#include <thread>

#include "render/gl/gl.hpp"
#include "render/gl/headless.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class Machines : public OnDesktop {
protected:
    void launch_with_layout(const Words& layout) {
        ASSERT_EQ(run(Words{"setxkbmap"} + layout, on_display()).status, 0);
        launch({"classic", "--steps", "20", "--set", "speed=8", "--size", "900x600"});
    }

    double speed_after(const std::string& keys) const {
        press(keys);
        settle();
        return number("steps a second");
    }
};

// Numbers are X's codes for places on the keyboard: 34 and 35 are a US keyboard's brackets, and 24 its Q.
TEST_F(Machines, BracketsWorkWhereAGermanOrFrenchKeyboardHasThem) {
    for (const std::string layout : {"de", "fr"}) {
        launch_with_layout({layout});
        EXPECT_EQ(speed_after("35"), 8) << layout;
        EXPECT_EQ(speed_after("bracketright"), 16) << layout;
        EXPECT_EQ(speed_after("bracketleft"), 8) << layout;
    }
}

TEST_F(Machines, OnDvorakOnlyTheKeyMarkedQQuits) {
    launch_with_layout({"us", "-variant", "dvorak"});
    EXPECT_EQ(speed_after("ctrl+24"), 8);
    press("ctrl+53");
    EXPECT_EQ(viewer().wait().status, 0);
}

TEST_F(Machines, ARussianKeyboardHasTheShortcutsWhereAUsOneDoes) {
    launch_with_layout({"ru"});
    EXPECT_EQ(speed_after("35"), 16);
    press("37+24");
    EXPECT_EQ(viewer().wait().status, 0);
}

TEST_F(Machines, AtTwiceTheScaleTheWindowStillFitsTheScreen) {
    run({"xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.dpi: 192"}, on_display());
    launch({"classic", "--steps", "20"});
    ivec2 size{0};
    char times = 0;
    std::istringstream(shown("window")) >> size.x >> times >> size.y;
    EXPECT_THAT(size.x, testing::AllOf(testing::Gt(1600), testing::Le(1700)));
    EXPECT_THAT(size.y, testing::AllOf(testing::Gt(1000), testing::Le(1100)));
    EXPECT_EQ(bounds_of("help").z - bounds_of("help").x, 52);
}

TEST_F(Machines, TheWindowHasTheDesktopFilesNameAndOpensALink) {
    launch({"https://example.org/#classic", "--steps", "20"});
    EXPECT_THAT(run({"xprop", "-id", window(), "WM_CLASS"}, on_display()).out, HasSubstr(R"("sapwood", "sapwood")"));
    EXPECT_EQ(shown("scene"), "classic");
    write("#1.toml", "preset = 'classic'");
    launch({"#1.toml"});
    EXPECT_EQ(shown("scene"), "#1") << "it is a file";
}

using Driver = InFolder;

TEST_F(Driver, IsNamedWhenItHasDrawn) {
    const auto context = make_headless_context();
    EXPECT_THAT(succeed({"render", "classic", "--steps", "9", "-o", "a.png"}).err,
                HasSubstr("drawn by " + gl::renderer_name()));
    EXPECT_THAT(succeed({"render", "classic", "--steps", "9", "-o", "a.csv"}).err, testing::Not(HasSubstr("drawn by")));
}

TEST_F(Driver, SoftwareIsKnownByItsName) {
    for (const char* name :
         {"llvmpipe (LLVM 15.0.6, 256 bits)", "D3D12 (Microsoft Basic Render Driver)", "Apple Software Renderer"})
        EXPECT_TRUE(gl::is_software(name)) << name;
    for (const char* name : {"D3D12 (NVIDIA GeForce RTX 3060)", "AMD Radeon RX 6600 (radeonsi, navi23, LLVM 15.0.6)"})
        EXPECT_FALSE(gl::is_software(name)) << name;
}

TEST_F(Machines, ADriverThatFailsLeavesASimplerPictureAndOneLine) {
    launch({"oak", "--size", "900x600", "--steps", "60", "--set", "speed=200", "--set", "wind.strength=0"},
           spoil_tone_mapping(folder(), "no such thing"));
    wait_for("notice", "drawn simply (cannot compile tone_mapping.frag)");
    scrub_to(0.9f);
    press("Escape");
    press("Tab");
    settle();
    capture_window("window.png");
    const Image shown = load_png(at("window.png"));
    EXPECT_GT(mean_colour(shown, {0, 0}, {0.1f, 0.1f}).g, 0.8) << "paper";
    EXPECT_LT(mean_colour(shown, {0.4f, 0.3f}, {0.6f, 0.6f}).b, 0.7) << "the crown";
}

TEST_F(Machines, HelpShowsTheDoctorsReport) {
    launch({"binary", "--steps", "3"});
    press("h");
    click("show report");
    wait_for("report", "done");
    click("copy report");
    click("show report");
    EXPECT_TRUE(eventually([&] { return shown("report").empty(); }));
}

TEST_F(Machines, ASlowWindowDrawsFewerPixelsAndAMinimisedOneNone) {
    launch({"woodland", "--size", "1280x720", "--set", "speed=1000"}, {"LP_NUM_THREADS=1"});
    EXPECT_TRUE(eventually([&] { return number("quality level") > 2; }));
    xdotool({"windowminimize", "--sync", window()});
    EXPECT_TRUE(eventually([&] {
        const double frame = number("frame");
        std::this_thread::sleep_for(std::chrono::milliseconds(1500));
        return number("frame") == frame;
    }));
}

}  // namespace
}  // namespace sapwood::test
