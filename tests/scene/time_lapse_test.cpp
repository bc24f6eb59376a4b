// The default film of a life, a steered take, and camera keys.
#include "output/vector/drawing.hpp"
#include "scene/files/scene_file.hpp"
#include "support/films.hpp"
#include "support/scenes.hpp"
#include "view/film/film.hpp"

namespace sapwood::test {
namespace {

Film film_at_25(const Scene& scene) {
    FrameBuilder builder;
    return {scene, 25, builder};
}

Film typed_film(const std::string& text) { return film_at_25(read_scene(text, "the test")); }
double age_in(const Film& film, int frame) { return film.scene_of(frame).shot->age; }
float framed_height(const Film& film, int frame) { return film.scene_of(frame).shot->framing.extent().y; }

Settings shown_in(const Film& film, int frame) {
    const Scene scene = film.scene_of(frame);
    return settings_at(scene, step_at(scene.shot->age));
}

// The largest change of a value between two frames, the seam of a loop included.
float largest_step(const Film& film, bool loops, const std::function<float(const Settings&)>& value_of) {
    float largest = 0, last = value_of(shown_in(film, loops ? film.frames() - 1 : 0));
    for (int frame = 0; frame < film.frames(); ++frame) {
        const float value = value_of(shown_in(film, frame));
        largest = std::max(largest, std::abs(value - std::exchange(last, value)));
    }
    return largest;
}

float elevation_of(const Settings& settings) { return settings.sun.elevation; }

constexpr std::array six_species{"oak", "birch", "spruce", "willow", "cherry", "pine"};

TEST(TimeLapse, StartsSlowlyQuickensAndSlowsAgainInTheSameLength) {
    const Scene scene = scene_with("oak");
    const Film film = film_at_25(scene), even = film_at_25(scene_with("oak", {"film.pace=even"}));
    ASSERT_EQ(film.frames(), even.frames());
    EXPECT_NEAR(film_at_25(scene_with("oak", {"speed=10"})).seconds(), scene.settings.steps / 10. + 1.5, 0.04);
    const int end = film.poster_frame();
    std::vector<double> speeds;  // years a second
    speeds.reserve(end);
    for (int frame = 0; frame < end; ++frame)
        speeds.push_back(25 * (age_in(film, frame + 1) - age_in(film, frame)) / scene.settings.steps_per_year);
    EXPECT_GT(std::ranges::min(speeds), 0);
    EXPECT_LT(speeds[75], 0.5) << "after three seconds";
    EXPECT_GT(std::ranges::max(speeds), 10);
    EXPECT_LT(speeds.back(), 1);
    EXPECT_EQ(age_in(film, end), scene.settings.steps);
}

TEST(TimeLapse, SeasonsPassOnlyWhileAYearTakesTwoSeconds) {
    for (const char* preset : six_species) {
        const Scene scene = scene_with(preset);
        const Film film = film_at_25(scene);
        const auto season_in = [&](int frame) {
            const Scene shown = film.scene_of(frame);
            const Settings settings = shown_in(film, frame);
            return settings.season.time - settings.season.years * (1 - shown.shot->age / last_step(shown));
        };
        double passed = 0;
        for (int frame = 1; frame < film.frames(); ++frame) {
            const double years = std::remainder(season_in(frame) - season_in(frame - 1), 1);
            ASSERT_LE(25 * std::abs(years), 0.5) << preset << ", frame " << frame;
            passed += years;
        }
        EXPECT_GT(passed, 0.9) << preset;
    }
}

TEST(TimeLapse, TheBrightnessDoesNotSwingOnceASecond) {
    constexpr float swing = 0.02f;  // of white
    ReusedRenderer renderer;
    for (const char* preset : {"oak", "spruce", "pollard"}) {
        const Film film = film_at_25(scene_with(preset, {"film.fps=8", "picture.width=64", "picture.height=36"}));
        FrameBuilder builder;
        std::vector<int> turns;  // frames by which it has turned from rising to falling, or back
        float extreme = 0, heading = 1;
        for (int frame = 0; frame < film.frames(); ++frame) {
            const Scene scene = film.scene_of(frame);
            const float light =
                glm::dot(mean_colour(renderer.draw(builder.shoot(scene, *scene.shot))), vec3(0.3f, 0.6f, 0.1f));
            if (heading * (light - extreme) < -swing) heading = -heading, turns.push_back(frame);
            if (heading * (light - extreme) > 0) extreme = light;
        }
        for (std::size_t i = 2; i < turns.size(); ++i)
            EXPECT_GT(turns[i] - turns[i - 2], 8) << preset << ", frame " << turns[i];
    }
}

TEST(TimeLapse, TheCameraStartsOnTheSeedAndRestsWhileTheTreeGrowsIntoTheFrame) {
    for (const char* preset : six_species) {
        SCOPED_TRACE(preset);
        const Scene scene = scene_with(preset);
        const Film film = film_at_25(scene);
        FrameBuilder builder;
        const int last = film.frames() - 1;
        EXPECT_EQ(film.scene_of(last).shot->age, builder.final_shot(scene).age);
        EXPECT_LT(framed_height(film, 0) * scene.settings.land.unit, 0.5) << "metres";
        int rest = 0;
        for (int frame = 1; frame <= last; ++frame) {
            const float zoom = std::log(framed_height(film, frame) / framed_height(film, frame - 1));
            ASSERT_TRUE(zoom >= 0 && zoom < 0.15) << frame << ": " << zoom;
            if (zoom > 0) rest = frame;
        }
        EXPECT_LT(rest, 0.76 * film.poster_frame());
        const Stand& young = builder.grow(scene, age_in(film, rest));
        EXPECT_LT(builder.framing(scene, young, state_at(scene, young, {age_in(film, rest), 0})).extent().y,
                  0.85f * framed_height(film, last));
        const auto horizon_in = [&](int frame) { return frame_of(film.scene_of(frame)).view.horizon_row(); };
        if (scene.settings.land.pond > 0) continue;  // which is left out at first
        EXPECT_NEAR(horizon_in(0), horizon_in(last), 0.1) << "so the sky is still";
    }
}

TEST(TimeLapse, TheTreeFillsEveryShapeOfPicture) {
    for (const ivec2 size : {ivec2(640, 360), ivec2(360, 360), ivec2(360, 640)}) {
        const Frame frame = frame_of("oak", size);
        vec2 low(1e9f), high(-1e9f);
        for (const ScreenLine& line : flat_shapes_of(frame)) low = glm::min(low, line.b), high = glm::max(high, line.b);
        const vec2 filled = (high - low) / vec2(size);
        EXPECT_GT(std::max(filled.x, filled.y), size.y > size.x ? 0.85 : 0.7) << size.x << "x" << size.y;
        EXPECT_TRUE(low.x > 0 && low.y > 0 && high.x < size.x) << size.x << "x" << size.y;
        EXPECT_GT(high.y, 0.65 * size.y) << "it stands low, under the spare sky";
    }
}

TEST(TimeLapse, ACaptionKeepsToACornerAndChangesWithTheYear) {
    ReusedRenderer renderer;
    const auto captioned = [&](const char* steps) {
        const auto picture = [&](const char* caption) {
            return renderer.draw(frame_of("oak", {320, 180}, {steps, caption, "look.background=transparent"}));
        };
        const Image with = picture("film.caption=true"), without = picture("film.caption=false");
        std::vector<ivec2> changed;
        for (int y = 0; y < 180; ++y)
            for (int x = 0; x < 320; ++x)
                if (with.at(x, y) != without.at(x, y)) changed.emplace_back(x, y);
        return changed;
    };
    const std::vector<ivec2> young = captioned("steps=8");
    EXPECT_GT(young.size(), 100);
    for (const ivec2 pixel : young) ASSERT_GT(glm::length(vec2(pixel) - vec2(160, 90)), 70);
    EXPECT_NE(young, captioned("steps=60"));
}

const std::string steered = "preset = 'maple'\nsteps = 100\n[[edits]]\nstep = 50\nkey = 'sun.elevation'\nvalue = 8\n";

TEST(SteeredTake, AnEditGlidesInOnlyIfItSaysSoAndIsSavedSo) {
    const float change = scene_with("maple").settings.sun.elevation - 8;
    EXPECT_EQ(largest_step(typed_film(steered), false, elevation_of), change);
    const Scene gliding = read_scene(write_scene(read_scene(steered + "glide = 0.5\n", "typed")), "saved");
    EXPECT_NEAR(largest_step(film_at_25(gliding), false, elevation_of), 1.5 * change / 12.5, 0.2)
        << "a smoothstep's slope";
    EXPECT_EQ(fingerprint(grown(gliding)), fingerprint(grown(read_scene(steered, "typed"))));
}

TEST(SteeredTake, TimeSlowsRoundAnEditOrACut) {
    const auto frames_after_50 = [](const std::string& text) {
        const Film film = typed_film(text);
        int count = 0;
        for (int frame = 0; frame < film.frames(); ++frame)
            count += age_in(film, frame) > 49 && age_in(film, frame) < 54;
        return count;
    };
    const std::string plain = "preset = 'maple'\nsteps = 100\n";
    EXPECT_GT(frames_after_50(steered), 3 * frames_after_50(plain));
    EXPECT_GT(frames_after_50(plain + "cuts = [{step = 50, above = 4}]"), 3 * frames_after_50(plain));
}

TEST(SteeredTake, ALoopOfALifePlaysNothingBackwards) {
    const Film film = typed_film(steered + "glide = 0.5\n[[cuts]]\nstep = 60\nabove = 4\n[film]\nloop = 'life'\n");
    for (int frame = 1; frame < film.frames(); ++frame)
        ASSERT_TRUE(age_in(film, frame) >= age_in(film, frame - 1) || age_in(film, frame) == 0) << frame;
    EXPECT_EQ(age_in(film, film.frames() - 1), 0);
    EXPECT_LT(largest_step(film, true, elevation_of), 6);
}

TEST(CameraKeys, TheCameraGlidesThroughThemAndTheyAreSaved) {
    const Scene typed = read_scene(
        "preset = 'maple'\nsteps = 40\nfilm.seconds = 4.04\ncamera_keys = [{time = 1, zoom = 2},"
        "{time = 0, yaw = 0, zoom = 1}, {time = 0.5, yaw = 90}]",
        "typed");
    const Scene saved = read_scene(write_scene(typed), "saved");
    ASSERT_EQ(saved.camera_keys.size(), 3);
    const Film film = film_at_25(saved);
    EXPECT_EQ(shown_in(film, 0).camera.yaw, 0);
    EXPECT_EQ(shown_in(film, 50).camera.yaw, 90);
    EXPECT_EQ(shown_in(film, 100).camera.yaw, 90);
    EXPECT_EQ(shown_in(film, 50).camera.zoom, 1);
    EXPECT_FLOAT_EQ(shown_in(film, 100).camera.zoom, 2);
    EXPECT_LT(largest_step(film, false, [](const Settings& settings) { return settings.camera.yaw; }), 3);
}

TEST(CameraKeys, ABadOneIsRefusedByName) {
    for (const auto& [key, cause] : {std::pair{"{yaw = 3}", "time"},
                                     {"{time = 2}", "time"},
                                     {"{time = 0, yow = 3}", "yaw"},
                                     {"{time = 0, zoom = -1}", "camera.zoom"}}) {
        const std::string text = fmt::format("camera_keys = [{}]", key);
        EXPECT_THAT([&] { read_scene(text, "typed"); }, testing::ThrowsMessage<InputError>(HasSubstr(cause))) << key;
    }
}

TEST(CameraKeys, NoMoveLosesTheTree) {
    for (const char* move : {"sweeps = [{key = 'camera.zoom', from = 4, to = 1, ease = true, grow = true}]",
                             "camera_keys = [{time = 0, zoom = 5, pan_x = 1}, {time = 1, zoom = 1, pan_x = 0}]"}) {
        for (const char* camera : {"still", "follow", "settle"}) {
            const Film film = typed_film(fmt::format(
                "preset = 'birch'\nsteps = 60\n{}\nfilm = {{fps = 4, seconds = 4, camera = '{}'}}", move, camera));
            FrameBuilder builder;
            for (int frame = 1; frame < film.frames(); ++frame) {
                const Scene scene = film.scene_of(frame);
                const Frame shown = builder.shoot(scene, *scene.shot);
                const auto is_seen = [&](const ScreenLine& line) {
                    return glm::clamp(line.b, vec2(0), shown.view.size) == line.b;
                };
                EXPECT_TRUE(std::ranges::any_of(flat_shapes_of(shown), is_seen))
                    << move << ", " << camera << ", frame " << frame;
            }
        }
    }
}

}  // namespace
}  // namespace sapwood::test
