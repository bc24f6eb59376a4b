// The Export page and the film, in the real window.
#include "scene/files/open.hpp"
#include "support/desktop.hpp"
#include "support/films.hpp"
#include "support/glb_file.hpp"
#include "support/scenes.hpp"
#include "view/film/film.hpp"

namespace sapwood::test {
namespace {

using ViewerExport = OnDesktop;

TEST_F(ViewerExport, RecordingGoesOnWhileMinimised) {
    launch({"classic", "--size", "320x240"});
    press("ctrl+r");
    place_of("cancel export");
    xdotool({"windowminimize", "--sync", window()});
    EXPECT_TRUE(eventually([&] { return fs::exists(at("sapwood-001.gif")); }));
    xdotool({"windowactivate", "--sync", window()});
    wait_for("notice", "Wrote");
    ASSERT_EQ(run({"gifsicle", "--unoptimize", "sapwood-001.gif", "#-1", "-o", "last.gif"}).status, 0);
    EXPECT_LT(difference(decode_gif(at("last.gif")).at(0), draw(frame_of("classic", {320, 240}))), 1)
        << "it goes on to the finished tree";
}

TEST_F(ViewerExport, RecordComesBackWithoutThePointerMoving) {
    launch({"binary", "--steps", "4", "--size", "64x64", "--set", "speed=100"});
    click("record");
    wait_for("notice", "Wrote");
    EXPECT_EQ(shown("can record"), "yes");
}

TEST_F(ViewerExport, ACancelledRecordingLeavesNothing) {
    launch({"classic", "--size", "4000x3000"});
    press("ctrl+r");
    click("cancel export");
    wait_for("notice", "cancelled");
    EXPECT_THAT(list(), testing::Each(testing::Not(HasSubstr("sapwood"))));
}

TEST_F(ViewerExport, QuittingAsksFirstAndCanFinish) {
    launch({"classic", "--size", "640x480", "--set", "film.seconds=40"});
    press("space");
    press("ctrl+r");
    place_of("cancel export");
    press("ctrl+q");
    wait_for("quitting", "asking");
    click("stay");
    EXPECT_TRUE(eventually([&] { return shown("quitting").empty(); }));
    press("alt+F4");
    click("finish and quit");
    EXPECT_EQ(viewer().wait().status, 0);
    EXPECT_THAT(run({"gifsicle", "--info", "sapwood-001.gif"}).out, HasSubstr("1000 images"));
}

TEST_F(ViewerExport, QuittingAtOnceLeavesNoPartOfAFile) {
    launch({"classic", "--size", "4000x3000"});
    press("ctrl+r");
    place_of("cancel export");
    press("ctrl+q");
    click("quit now");
    EXPECT_EQ(viewer().wait().status, 0);
    EXPECT_THAT(list(), testing::Each(testing::Not(HasSubstr("sapwood"))));
}

TEST_F(ViewerExport, TheOutlineFramesAYoungTreeAsTheFilmDoes) {
    launch({"classic", "--size", "640x480"});
    press("space");
    scrub_to(0);
    for (int step = 0; step < 6; ++step) press("Right");
    click("Export");
    settle();
    FrameBuilder builder;
    const Film film(scene_with("classic", {"picture.width=640", "picture.height=480"}), 25, builder);
    const float close = film.framing_at_age(number("age")).extent().y;
    ASSERT_LT(close, 0.3f * film.framing_at_age(1e3).extent().y);
    EXPECT_NEAR(number("framed height"), close, 0.01 * close);
}

TEST_F(ViewerExport, CameraKeysAreMadeWithKAndTheFilmPassesThroughThem) {
    launch({"maple", "--steps", "40", "--size", "900x600"});
    press("space");
    scrub_to(0.2f);
    press("k");
    wait_for("camera keys", "1");
    const double first = std::stod(shown("yaw"));
    scrub_to(0.8f);
    drag({800, 400}, {700, 400});
    press("k");
    wait_for("camera keys", "2");
    settle();
    const double second = std::stod(shown("yaw"));
    ASSERT_GT(std::abs(second - first), 10);
    FrameBuilder builder;
    const Film film(saved(), 25, builder);
    EXPECT_NEAR(film.scene_of(0).settings.camera.yaw, first, 0.01);
    EXPECT_NEAR(film.scene_of(film.frames() - 1).settings.camera.yaw, second, 0.01);
    press("ctrl+z");
    wait_for("camera keys", "1");
}

TEST_F(ViewerExport, ThePanelExportsEveryFormatInTheChosenShape) {
    launch({"binary", "--steps", "5", "--size", "1000x1000", "--set", "speed=20", "--set", "film.hold=0"});
    click("Export");
    click("picture.height");
    xdotool({"keydown", "ctrl", "click", "1", "keyup", "ctrl"});
    type_line("90");
    click("9:16");
    const auto export_as = [&](const std::string& format, const std::string& button, const std::string& name) {
        click(format);
        click(button);
        wait_for("notice", "Wrote " + at(name).string());
    };
    for (const auto& [format, extension] :
         {std::pair{"GIF", "gif"}, {"WebP", "webp"}, {"APNG", "apng"}, {"3D", "glb"}, {"MP4", "mp4"}, {"WebM", "webm"}})
        export_as(format, "record", std::string("sapwood-001.") + extension);
    click("heading Recording");
    click("heading Film");
    for (const auto& [format, name] : {std::pair{"PNG", "1.png"},
                                       {"JPEG", "1.jpg"},
                                       {"Still WebP", "2.webp"},
                                       {"SVG", "1.svg"},
                                       {"glTF", "2.glb"},
                                       {"OBJ", "1.obj"},
                                       {"STL", "1.stl"},
                                       {"CSV", "1.csv"}})
        export_as(format, "screenshot", std::string("sapwood-00") + name);
    EXPECT_EQ(load_png(at("sapwood-001.png")).size, ivec2(90, 160));
    for (const auto& [name, codec] :
         {std::pair{"1.gif", "gif"}, {"1.apng", "apng"}, {"1.mp4", "h264"}, {"1.webm", "vp9"}, {"1.jpg", "mjpeg"}})
        EXPECT_EQ(run({"ffprobe", "-v", "error", "-show_entries", "stream=codec_name,width,height", "-of", "csv=p=0",
                       std::string("sapwood-00") + name})
                      .out,
                  std::string(codec) + ",90,160\n");
    for (const bool moves : {true, false}) {
        const std::string stem = moves ? "sapwood-001" : "sapwood-002";
        EXPECT_THAT(run({"webpinfo", stem + ".webp"}).out,
                    HasSubstr(moves ? "Canvas size 90 x 160" : "Width: 90\n  Height: 160"));
        EXPECT_EQ(read(stem + ".webp").find("ANMF") != std::string::npos, moves);
        const GlbFile model(at(stem + ".glb"));
        EXPECT_GT(model.triangles(), 63);
        EXPECT_EQ(model.gltf.animations.size(), moves ? 1 : 0);
    }
    EXPECT_THAT(read("sapwood-001.svg"), testing::AllOf(HasSubstr(R"(viewBox="0 0 90 160")"), HasSubstr("<path")));
    EXPECT_THAT(read("sapwood-001.obj"), HasSubstr("\nf "));
    EXPECT_GT(read("sapwood-001.stl").size(), 84 + 50 * 63) << "a header, and a triangle a segment at the least";
    EXPECT_EQ(std::ranges::count(read("sapwood-001.csv"), '\n'), 1 + 63);
    click("SVG");
    export_as("plotter", "screenshot", "sapwood-002.svg");
    EXPECT_THAT(read("sapwood-002.svg"), HasSubstr(R"(width="210mm" height="297mm")"));
}

TEST_F(ViewerExport, ASweepChosenInThePanelIsPlayedSavedAndRecorded) {
    launch({"binary", "--steps", "4", "--size", "64x64", "--set", "speed=100", "--set", "film.seconds=2", "--set",
            "film.hold=0.5", "--set", "film.fps=10"});
    click("Export");
    click("PNG frames");
    for (const char* name : {"heading Recording", "heading Film", "add sweep", "choice Angle (Forks)"}) click(name);
    click(place_of("To", {0.5f, 0.5f}));
    EXPECT_TRUE(eventually([&] { return number("film frame") > 3; }));
    save_as("a.toml");
    EXPECT_EQ(open_scene_file(at("a.toml")).sweeps.size(), 1);
    press("ctrl+r");
    wait_for("notice", "Wrote");
    const auto angle_in = [&](const std::string& frame) {
        return open_scene_file(at("sapwood-001") / frame).settings.species.habit.forks.angle;
    };
    EXPECT_EQ(angle_in("frame-00000.png"), 0);
    EXPECT_NEAR(angle_in("frame-00019.png"), 90, 5);
    EXPECT_NEAR(angle_in("frame-00007.png"), angle_in("frame-00019.png") / 2, 0.01) << "half way to the hold";
    EXPECT_EQ(list("sapwood-001").size(), 20);

    click("Start");
    click("presets");
    click("preset classic");
    wait_for("scene", "classic");
    press("space");  // or `settle` would wait for the tree to finish growing
    settle();
    EXPECT_EQ(shown("remove sweep"), "") << "it would spoil the next recording";
    EXPECT_EQ(shown("film frame"), "none");
    drop(at("a.toml"));
    EXPECT_TRUE(eventually([&] { return number("film frame") > 3; })) << "it reopens playing";
}

TEST_F(ViewerExport, TheFilmOnShowIsTheOneRecorded) {
    const Words scene{"maple", "--steps", "40", "--size", "200x150", "--set", "camera.turntable=30"};
    launch(scene);
    press("v");
    ASSERT_TRUE(eventually([&] { return number("film frame") > 0; }));
    click(place_of("timeline", {0.25f, 0.5f}));
    press("Right");
    settle();
    const int frame = static_cast<int>(number("film frame"));
    EXPECT_NEAR(frame, 26, 3);
    press("p");
    wait_for("notice", "sapwood-001.png");
    succeed(Words{"record", "--fps", "25", "--frames", fmt::format("{0}:{0}", frame), "-o", "f"} + scene);
    EXPECT_EQ(difference(load_png(at("sapwood-001.png")), load_png(at("f") / list("f").at(0))), 0);
    click("leave film");
    wait_for("film frame", "none");
}

TEST_F(ViewerExport, TheSizeIsShownBeforeAndAfterAndTheFolderOpens) {
    fs::create_directory(at("bin"));
    write("bin/xdg-open", "#!/bin/sh\nprintf %s \"$1\" >opened\n");
    fs::permissions(at("bin/xdg-open"), fs::perms::owner_all);
    launch({"fractal", "--steps", "7", "--size", "200"}, {"PATH=" + at("bin").string()});
    click("Export");
    wait_for("expected size", "about");
    const double expected = std::stod(shown("expected size").substr(6));
    click("record");
    wait_for("notice", "Wrote");
    const auto bytes = static_cast<double>(fs::file_size(at("sapwood-001.gif")));
    EXPECT_THAT(shown("notice"), HasSubstr(describe_size(bytes)));
    EXPECT_NEAR(1e3 * expected / bytes, 1, 0.3);
    click("open folder");
    EXPECT_TRUE(eventually([&] { return read("opened") == folder().string(); }));
}

}  // namespace
}  // namespace sapwood::test
