// The film that a scene describes: its camera, its loops, and what flags do to it.
#include "view/film/film.hpp"
#include "output/vector/drawing.hpp"
#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "support/films.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

Film film_of(const Scene& scene) {
    FrameBuilder builder;
    return {scene, 25, builder};
}

float height_of(const Film& film, int frame) { return film.scene_of(frame).shot->framing.extent().y; }

TEST(FollowingCamera, StartsCloseDrawsBackSmoothlyAndEndsOnTheStill) {
    for (const char* preset : {"oak", "spruce", "bonsai", "classic", "fractal", "joshua-1"}) {
        SCOPED_TRACE(preset);
        const Scene scene =
            scene_with(preset, {"film.seconds=10", "film.hold=2", "film.camera=follow", "film.pace=even"});
        const Film film = film_of(scene);
        FrameBuilder builder;
        const Shot last = builder.final_shot(scene);
        EXPECT_EQ(film.scene_of(249).shot, last);
        EXPECT_EQ(film.scene_of(200).shot->age, last.age) << "it rests";
        EXPECT_LT(height_of(film, 0), 0.6f * height_of(film, 249));
        for (int frame = 1; frame < 249; ++frame) {
            const float zoom = std::log(height_of(film, frame) / height_of(film, frame - 1));
            ASSERT_GT(zoom, -1e-5) << frame;
            ASSERT_NEAR(std::log(height_of(film, frame + 1) / height_of(film, frame)), zoom, 0.004) << frame;
        }
    }
}

TEST(FollowingCamera, NeverLosesTheTreeEvenOnATurntable) {
    for (const auto& [turntable, camera] : {std::pair{"camera.turntable=0", "film.camera=settle"},
                                            {"camera.turntable=40", "film.camera=settle"},
                                            {"camera.turntable=40", "film.camera=follow"}}) {
        for (const char* preset : {"birch", "classic", "random"}) {
            const Film film = film_of(scene_with(preset, {"film.seconds=1", "film.hold=0", "picture.width=200",
                                                          "picture.height=200", turntable, camera}));
            FrameBuilder builder;
            for (int frame = 0; frame < film.frames(); frame += 2) {
                const Scene scene = film.scene_of(frame);
                const std::vector<FlatShape> marks = flat_shapes_of(builder.shoot(scene, *scene.shot));
                EXPECT_TRUE(frame == 0 || !marks.empty()) << preset << ", frame " << frame;
                for (const ScreenLine& mark : marks)
                    ASSERT_TRUE(mark.b.y > 0 && mark.b.x > 0 && mark.b.x < 200) << preset << ", frame " << frame;
            }
        }
    }
}

TEST(MovingCamera, IsEveryPresetsAndNoSavedScenes) {
    for (const Preset& preset : presets()) {
        const FilmSettings film = load_preset(preset.name).settings.film;
        EXPECT_TRUE(film.camera != FilmSettings::Camera::still && film.hold > 0 && film.poster) << preset.name;
    }
    const Film saved = film_of(scene_with(saved_oak));
    EXPECT_EQ(saved.scene_of(0).shot->framing, saved.scene_of(saved.frames() - 1).shot->framing);
    EXPECT_EQ(saved.frames(), std::lround(25 * 150 / 14.));
    EXPECT_EQ(saved.poster_frame(), 0);
    for (const int frame : {10, 100, 200})
        EXPECT_NEAR(saved.scene_of(frame).shot->age, 150. * frame / (saved.frames() - 1), 1e-9) << "an even pace";
}

using Films = WithFilms;

TEST_F(Films, AHoldIsWithinTheSeconds) {
    const Words record{"record", "classic", "--size", "80x80", "--fps", "5", "--seconds", "2", "--once", "-o", "a.gif"};
    succeed(record + Words{"--hold", "1"});
    const std::vector<Image> frames = decode("a.gif");
    ASSERT_EQ(frames.size(), 10);
    EXPECT_EQ(difference(frames[4], frames[9]), 0);
    EXPECT_GT(difference(frames[3], frames[9]), 1);
    expect_refusal(record + Words{"--hold", "2", "--force"}, {"shorter"});
}

TEST_F(Films, LoopsHaveNoJumpAtTheEndOrAnywhereElse) {
    for (const Words& loop : {Words{"wind"},
                              {"turntable"},
                              {"year"},
                              {"day"},
                              {"life"},
                              {"sweep", "--sweep", "camera.yaw=0:360"},
                              {"year", "--turntable", "-50"}}) {
        succeed(Words{"record", "cherry", "--steps", "50", "--size", "64x48", "--fps", "30", "--seconds", "4",
                      "--force", "-o", "f", "--loop"} +
                loop);
        const std::vector<Image> frames = frames_in("f");
        ASSERT_EQ(frames.size(), 120);
        const auto change_at = [&](int i) { return difference(frames[(i + 119) % 120], frames[i % 120]); };
        EXPECT_GT(change_at(0), 0) << loop[0] << " shows its end twice";
        EXPECT_LT(change_at(0), 1.5 * std::max(change_at(119), change_at(1)) + 0.05) << loop[0];
        for (int i = 1; i < 120; ++i)
            EXPECT_LT(change_at(i), 2 * std::max(change_at(i - 1), change_at(i + 1)) + 0.3) << loop[0] << i;
    }
}

TEST(Loops, ADayHasDuskAndStarsAndLeavesTheTreeAlone) {
    ReusedRenderer renderer;
    const Scene scene =
        scene_with("maple", {"steps=60", "film.loop=day", "film.fps=3", "picture.width=320", "picture.height=200"});
    const Film film = film_of(scene);
    const Key tree = fingerprint(grown(scene));
    int nights = 0, dusks = 0;
    for (int frame = 0; frame < film.frames(); ++frame) {
        ASSERT_EQ(fingerprint(grown(film.scene_of(frame))), tree);
        const Image image = renderer.draw(frame_of(film.scene_of(frame)));
        const vec3 sky = mean_colour(image, {0, 0}, {0.2f, 0.2f}), low = mean_colour(image, {0, 0.5f}, {0.1f, 0.6f});
        const auto stars = std::count_if(&image.at(0, 0), &image.at(0, 12), [](Colour pixel) { return pixel.r > 40; });
        nights += sky.r < 0.1f && stars > 0;
        dusks += low.r > low.b + 0.15f;
    }
    EXPECT_GE(nights, 2);
    EXPECT_GE(dusks, 2);
}

TEST(Loops, AYearStartsAtTheScenesOwnSeasonAndPassesThemAll) {
    const Film film = film_of(scene_with("oak", {"steps=9", "season.time=0.7", "film.loop=year"}));
    const auto time_at = [&](int frame) { return time_of_year(frame_of(film.scene_of(frame % film.frames())).state); };
    EXPECT_NEAR(time_at(0), 0.7, 1e-4);
    float passed = 0;
    for (int frame = 0; frame < film.frames(); ++frame) passed += glm::fract(time_at(frame + 1) - time_at(frame));
    EXPECT_NEAR(passed, 1, 1e-3);
}

TEST(Loops, ALifeGoesFromBareGroundThroughLeavesToBareWood) {
    ReusedRenderer renderer;
    const Film film =
        film_of(scene_with("oak", {"film.loop=life", "film.seconds=4", "film.camera=still",
                                   "look.background=transparent", "picture.width=160", "picture.height=120"}));
    const auto cover_at = [&](int frame) { return coverage(renderer.draw(frame_of(film.scene_of(frame)))); };
    EXPECT_LT(std::max(cover_at(0), cover_at(99)), 0.01 * cover_at(55));
    EXPECT_GT(film.scene_of(87).shot->age, 120);
    EXPECT_LT(cover_at(87), 0.6 * cover_at(55));
}

TEST(Loops, NoLeavesLieOnTheGroundBeforeAnyHasFallen) {
    ReusedRenderer renderer;
    const auto ground_at = [&](const char* time, const char* litter) {
        return renderer.draw(frame_of("cherry", {200, 150}, {"steps=60", time, litter}));
    };
    EXPECT_LT(
        difference(ground_at("season.time=0.74", "land.litter=1"), ground_at("season.time=0.74", "land.litter=0")),
        0.02);
    EXPECT_GT(
        difference(ground_at("season.time=0.88", "land.litter=1"), ground_at("season.time=0.88", "land.litter=0")),
        0.1);
}

TEST_F(Films, AFileAndFlagsMakeTheSameFilmAndItSurvivesSaving) {
    write("a.toml",
          "preset = 'binary'\nsteps = 4\n[film]\nseconds = 0.7\nfps = 25\nhold = 0.2\nbounce = true\n"
          "[[sweeps]]\nkey = 'wood.color'\nfrom = 'red'\nto = '#00f'\nease = true\n");
    write("b.toml", succeed({"scene", "a.toml"}).out);
    for (const std::string name : {"a", "b"}) succeed({"record", name + ".toml", "--size", "40", "-o", name + ".gif"});
    succeed({"record", "binary", "--steps", "4", "--size", "40", "--seconds", "0.7", "--fps", "25", "--hold", "0.2",
             "--bounce", "--sweep", "wood.colour=red:blue:ease", "-o", "c.gif"});
    EXPECT_TRUE(read("a.gif") == read("b.gif") && read("a.gif") == read("c.gif"));
    EXPECT_EQ(probe("a.gif", "stream=nb_read_frames"), "nb_read_frames=18\n") << "17.5 rounds up";
}

TEST_F(Films, FlagsWinAndAScenesFilmRefusesNone) {
    write("a.toml",
          "preset = 'binary'\nsteps = 3\nfilm = {seconds = 3, fps = 2, hold = 2, loop = 'wind', bounce = true}\n");
    write("short.toml", "preset = 'binary'\nfilm.seconds = 1\n");
    const auto frames_of = [&](const Words& flags) {
        succeed(Words{"record", "--size", "16", "--force", "-o", "f"} + flags);
        return list("f").size();
    };
    EXPECT_EQ(frames_of({"a.toml"}), 6);
    EXPECT_EQ(frames_of({"a.toml", "--fps", "4", "--seconds", "1"}), 4);
    EXPECT_EQ(frames_of({"a.toml", "--hold", "4"}), 14);
    EXPECT_EQ(frames_of({"a.toml", "--loop", "turntable"}), 6);
    EXPECT_EQ(frames_of({"short.toml", "--steps", "3"}), 30);
    EXPECT_EQ(frames_of({"binary", "--steps", "3", "--loop", "wind", "--fps", "1"}), 8);
    EXPECT_EQ(frames_of({"binary", "--steps", "3", "--seconds", "0.5"}), 15);
    EXPECT_LT(open_scene_file(at("f/frame-00004.png")).shot->age, 3) << "the hold has shrunk with the film";
    expect_refusal({"record", "--loop", "year", "--hold", "1", "-o", "g"}, {"--loop", "--hold"});
    expect_refusal({"record", "--loop", "sweep", "-o", "g"}, {"needs a sweep"});
}

}  // namespace
}  // namespace sapwood::test
