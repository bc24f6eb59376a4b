#include <cstdlib>

#include "render/gl/headless.hpp"
#include "scene/parameters/values.hpp"
#include "support/films.hpp"
#include "support/scenes.hpp"
#include "support/upload_counter.hpp"

namespace sapwood::test {
namespace {

TEST(Pipeline, AFrameInWhichNothingGrowsUploadsOnlyUniforms) {
    const auto context = make_headless_context();
    for (const char* preset : {"oak", "desert", "woodland"}) {
        const Scene scene =
            scene_with(preset, {"camera.turntable=40", "steps=5", "picture.width=200", "picture.height=120"});
        FrameBuilder builder;
        Renderer renderer;
        const UploadCounter counter;
        Shot shot = builder.final_shot(scene);
        const Image first = renderer.capture(builder.shoot(scene, shot));
        const std::size_t at_first = UploadCounter::take();
        for (int frame = 0; frame < 4; ++frame) {
            shot.clock += 1.3;
            EXPECT_GT(difference(renderer.capture(builder.shoot(scene, shot)), first), 0.5);
            EXPECT_LT(UploadCounter::take(), 16'000) << preset;
        }
        EXPECT_GT(at_first, 1'000'000);
    }
}

TEST(Pipeline, GeometryIsBuiltOnceAStepWhateverTheSeasonAndTheSun) {
    Scene scene = scene_with("birch");
    FrameBuilder builder;
    Shot shot = builder.final_shot(scene);
    const auto geometry_at = [&](double age) {
        shot.age = shot.clock = age;
        return builder.shoot(scene, shot).geometry;
    };
    const auto in_step_40 = geometry_at(39.1);
    EXPECT_EQ(geometry_at(39.9), in_step_40);
    scene.settings.season.time = 0.8f;
    add_edit(scene, {40, find_address("sun.azimuth"), 100.f});
    EXPECT_EQ(geometry_at(40), in_step_40);
    EXPECT_NE(geometry_at(40.1), in_step_40);
}

// What has been kept from earlier frames must never show.
TEST(Pipeline, EveryChangeOfLookGivesWhatAFreshStartGives) {
    const auto context = make_headless_context();
    Scene scene =
        scene_with("cherry", {"steps=30", "forest.trees=2", "forest.width=1", "picture.width=96", "picture.height=96"});
    FrameBuilder builder;
    Renderer renderer;
    const Shot shot = builder.final_shot(scene);
    Image last = renderer.capture(builder.shoot(scene, shot));
    for (const char* change : {"season.time=0.4",  "foliage.shape=lobed", "foliage.form=palmate", "foliage.scale=1",
                               "foliage.width=1",  "wood.colour=#ff0000", "forest.colours=2",     "land.roughness=0.8",
                               "wind.strength=0",  "wood.foot_height=90", "wood.gnarl=0",         "wood.pot=30",
                               "land.pond=30",     "table.width=2",       "camera.zoom=3",        "look.style=ink",
                               "look.ink=#0000ff", "look.style=flat",     "camera.yaw=170",       "seed=77"}) {
        assign(scene.settings, change);
        const Image kept = renderer.capture(builder.shoot(scene, shot));
        EXPECT_EQ(difference(kept, Renderer().capture(FrameBuilder().shoot(scene, shot))), 0) << change;
        EXPECT_GT(difference(kept, std::exchange(last, kept)), 0) << change;
    }
}

TEST(Pipeline, OpenGlEs3DrawsTheSamePictures) {
    setenv("MESA_GLES_VERSION_OVERRIDE", "3.0", 1);
    std::vector<std::tuple<std::string, Frame, Image>> on_desktop;
    std::optional<ReusedRenderer> renderer(std::in_place);
    for (const auto& [preset, change] : {std::pair{"cherry", "season.time=0.22"},
                                         {"maple", "season.time=0.85"},
                                         {"coast", "sky.stars=50"},
                                         {"bonsai", "camera.zoom=2"},
                                         {"willow", "season.time=0"},
                                         {"apple", "steps=90"},
                                         {"spruce", "land.snow=1"},
                                         {"oak", "look.style=ink"},
                                         {"oak", "look.style=silhouette"},
                                         {"painted", "steps=6"}}) {
        const Frame frame = frame_of(preset, {160, 120}, {"steps=30", change});
        on_desktop.emplace_back(fmt::format("{} {}", preset, change), frame, renderer->draw(frame));
    }
    ASSERT_FALSE(gl::is_es());
    renderer.reset();
    const auto context = make_headless_es_context();
    ASSERT_TRUE(context && gl::is_es());
    Renderer embedded;
    for (const auto& [name, frame, image] : on_desktop)
        EXPECT_LT(difference(embedded.capture(frame), image), 0.3) << name;
}

using OneThread = InFolder;

TEST_F(OneThread, RecordsTheSameGif) {
    const Words record{"record", "birch", "--steps", "30", "--size", "80x80", "--seconds", "0.3", "-o"};
    succeed(record + Words{"many.gif"});
    succeed(record + Words{"one.gif"}, {"SAPWOOD_THREADS=none"});
    EXPECT_EQ(decode_gif(at("one.gif")).size(), 8);
    EXPECT_TRUE(read("many.gif") == read("one.gif"));
}

}  // namespace
}  // namespace sapwood::test
