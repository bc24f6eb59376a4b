// The Windows program, unpacked from its zip and run by Wine, beside the Linux one.
#include <sys/personality.h>

#include <regex>

#include "scene/files/presets.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using testing::Not;

const fs::path built = SAPWOOD_SOURCE "/build-windows";
const fs::path prefix = built / "wine", unpacked = built / "unpacked ü";
const std::string program = unpacked / "sapwood.exe";

class Windows : public OnDesktop {
protected:
    void SetUp() override {
        OnDesktop::SetUp();
        // Wine needs fixed addresses, and now and then cannot start because Linux has put its heap on one.
        personality(ADDR_NO_RANDOMIZE);
        fs::remove_all(unpacked);
        ASSERT_EQ(run({"unzip", "-j", built / "sapwood-" SAPWOOD_VERSION "-windows.zip", "*/sapwood.???", "-x",
                       "*/docs/*", "-d", unpacked})
                      .status,
                  0);
        fs::create_directories(prefix);
        run({"wineserver", "--persistent=30"}, wine());  // or it would start anew for each command
        if (!fs::exists(prefix / "system.reg")) run({"wineboot", "--init"}, wine());
    }

    // Wine's server is tied to a display, and each test has its own.
    void TearDown() override {
        run({"wineserver", "--kill"}, wine());
        run({"wineserver", "--wait"}, wine());
    }

    Words wine() const {
        return on_display() + Words{"WINEPREFIX=" + prefix.string(), "WINEDEBUG=-all",
                                    "WINEDLLOVERRIDES=mscoree,mshtml=", "LC_ALL=C.UTF-8"};
    }

    Result on_windows(const Words& arguments, int status = 0) const {
        Result result = run(Words{"wine", program} + arguments, wine());
        EXPECT_EQ(result.status, status) << result.err;
        return result;
    }

    void set_dpi(int dots) const {
        ASSERT_EQ(run({"wine", "reg", "add", R"(HKCU\Control Panel\Desktop)", "/v", "LogPixels", "/t", "REG_DWORD",
                       "/d", std::to_string(dots), "/f"},
                      wine())
                      .status,
                  0);
        run({"wineserver", "--kill"}, wine());
        run({"wineserver", "--wait"}, wine());
    }

    static std::vector<fs::path> kept_scenes() {
        std::vector<fs::path> found;
        for (const auto& user : fs::directory_iterator(prefix / "drive_c/users"))
            if (const fs::path recent = user.path() / "AppData/Local/Sapwood/recent"; fs::exists(recent))
                found.insert(found.end(), fs::directory_iterator(recent), {});
        return found;
    }
};

TEST_F(Windows, GrowsEveryPresetToTheBit) {
    for (const Preset& preset : presets()) {
        const Words render{
            "render", std::string(preset.name), "--set", "limits.segments=60000", "--format", "csv", "-o", "-"};
        EXPECT_TRUE(on_windows(render).out == succeed(render).out) << preset.name;
    }
}

TEST_F(Windows, IsAWindowedProgramWithAnIconAndOnlyTheSystemsLibraries) {
    const std::string headers = run({"x86_64-w64-mingw32-objdump", "-p", program}).out;
    EXPECT_THAT(headers, HasSubstr("(Windows GUI)"));
    EXPECT_THAT(headers, HasSubstr("GLFW_ICON"));
    EXPECT_THAT(headers, HasSubstr("NvOptimusEnablement"));
    EXPECT_THAT(headers, HasSubstr("DLL Name: KERNEL32.dll"));
    EXPECT_THAT(headers, Not(HasSubstr("DLL Name: lib")));
}

TEST_F(Windows, PrintsInATerminalThatWaitsForIt) {
    const auto in_terminal = [&](const std::string& command) {
        Result result = run({"script", "-qec", "wine " + command, "/dev/null"}, wine());
        result.out = std::regex_replace(result.out, std::regex("\x1b\\[[?0-9;]*[A-Za-z]"), "");
        return result;
    };
    for (const char* name : {"sapwood.exe", "sapwood.com"}) fs::copy_file(unpacked / name, at(name));
    EXPECT_THAT(in_terminal("sapwood.com --version").out, HasSubstr(SAPWOOD_VERSION));
    const Result refused = in_terminal("sapwood.com scene wilow");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.out, HasSubstr("'willow'"));
    write("version.bat", "@sapwood.exe --version\r\n");
    EXPECT_THAT(in_terminal("cmd /c version.bat").out, HasSubstr(SAPWOOD_VERSION));
}

TEST_F(Windows, DrawsAndRecordsUnderNamesOfAnyScript) {
    const Words maple{"--steps", "40", "--size", "160x120"};
    write("клён 楓.toml", "preset = 'maple'\r\n");
    fs::create_directory(at("Bäume 🌳"));
    EXPECT_THAT(on_windows(Words{"render", "клён 楓.toml", "-o", "Bäume 🌳\\δέντρο.png"} + maple).err,
                HasSubstr("δέντρο.png"));
    succeed(Words{"render", "maple", "-o", "linux.png"} + maple);
    EXPECT_LT(difference(load_png(at("Bäume 🌳/δέντρο.png")), load_png(at("linux.png"))), 0.5);
    EXPECT_EQ(on_windows({"scene", "Bäume 🌳/δέντρο.png"}).out, succeed({"scene", "linux.png"}).out);

    const Words record = Words{"record", "maple", "--seconds", "0.4"} + maple;
    for (const std::string name : {"ü.gif", "ü.webp", "ü.apng", "ü.zip", "ü"}) on_windows(record + Words{"-o", name});
    EXPECT_EQ(list("ü").size(), 12);
    EXPECT_EQ(run({"pngcheck", "ü.apng"}).status, 0);
    EXPECT_THAT(run({"webpinfo", "ü.webp"}).out, testing::AllOf(HasSubstr("ANMF"), HasSubstr("No error detected")));
    EXPECT_TRUE(run({"unzip", "-p", "ü.zip", "frame-00011.png"}).out == read("ü/frame-00011.png"));
    EXPECT_THAT(on_windows(record + Words{"-o", "ü.gif"}, 2).err, HasSubstr("--force"));
    on_windows(record + Words{"--force", "--fps", "10", "-o", "ü.gif"});
    EXPECT_THAT(run({"gifsicle", "--info", "ü.gif"}).out, HasSubstr("4 images"));
    EXPECT_THAT(list(), Not(testing::Contains(HasSubstr(".part"))));
}

// Sapwood itself stands in for ffmpeg.exe: it takes -hide_banner for -h, prints its help and writes no film.
TEST_F(Windows, ReadsTheSameFontsAndPictures) {
    ASSERT_EQ(run({"convert", "-size", "90x60", "xc:white", "-fill", "#b63128", "-draw", "circle 40,30 40,5", "-write",
                   "a.png", "-write", "a.jpg", "-write", "a.gif", "a.webp"})
                  .status,
              0);
    fs::copy(SAPWOOD_SOURCE "/tests/fixtures/variable-bar.otf", at("bar.otf"));
    fs::copy("/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf", at("wide.ttf"));
    ASSERT_EQ(run({"woff2_compress", "wide.ttf"}).status, 0);
    for (const char* text :
         {"crown.text = \"Zoe\u0308 AVÆ\\nЖук\"", "crown = {text = 'I', font = 'bar.otf'}",
          "crown = {text = 'שלום محمد', font = 'wide.woff2'}",
          "crown.image = 'a.gif'\nfoliage.image = 'a.png'\nwood.image = 'a.jpg'", "foliage.image = 'a.webp'"}) {
        write("a.toml", text);
        EXPECT_TRUE(on_windows({"scene", "a.toml"}).out == succeed({"scene", "a.toml"}).out) << text;
    }
    write("a.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><circle cx='4' cy='4' r='3'/></svg>");
    EXPECT_THAT(on_windows({"scene", "--set", "crown.image=a.svg"}).out, HasSubstr("[[carried]]"));
    write("short.jpg", read("a.jpg").substr(0, 700));
    EXPECT_THAT(on_windows({"scene", "--set", "crown.image=short.jpg"}, 2).err, HasSubstr("cut short"));
    fs::copy("/usr/share/fonts/truetype/vlgothic/VL-Gothic-Regular.ttf", prefix / "drive_c/windows/Fonts",
             fs::copy_options::skip_existing);
    EXPECT_THAT(on_windows({"scene", "--set", "crown.text=桜"}).out, HasSubstr("[[carried]]"));
}

TEST_F(Windows, RunsTheFfmpegBesideItAndReportsItsFailure) {
    const Words record{"record", "classic", "--steps", "9", "-o", "a b.mp4"};
    EXPECT_THAT(on_windows(record, 1).err, HasSubstr("needs ffmpeg"));
    fs::copy_file(program, unpacked / "ffmpeg.exe");
    EXPECT_THAT(on_windows(record, 1).err, HasSubstr("ffmpeg failed, so nothing was written: 'Sapwood grows"));
    EXPECT_THAT(list(), testing::IsEmpty());
}

TEST_F(Windows, TheWindowSteersRecordsAndKeepsItsState) {
    for (const fs::path& earlier : kept_scenes()) fs::remove(earlier);
    launch_program({"wine", program, "classic", "--steps", "40", "--size", "320x240", "--set", "film.seconds=1"},
                   wine());
    click(place_of("shoots.wander", {0.8f, 0.5f}));
    settle();
    click("record");
    wait_for("notice", "sapwood-001.gif");
    EXPECT_THAT(run({"gifsicle", "--info", "sapwood-001.gif"}).out, HasSubstr("25 images"));
    press("ctrl+q");
    EXPECT_EQ(viewer().wait().status, 0);
    ASSERT_EQ(kept_scenes().size(), 1);
    EXPECT_THAT(succeed({"scene", kept_scenes().front()}).out, HasSubstr("steps = 40"));
}

TEST_F(Windows, FollowsTheMonitorsScale) {
    set_dpi(144);
    launch_program({"wine", program, "classic", "--steps", "20", "--size", "900x600"}, wine());
    EXPECT_EQ(shown("window"), "1350x900");
    EXPECT_EQ(bounds_of("help").z - bounds_of("help").x, 39);
    set_dpi(96);
}

}  // namespace
}  // namespace sapwood::test
