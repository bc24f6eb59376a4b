#include "scene/film/sweep.hpp"

#include "output/vector/drawing.hpp"
#include "scene/files/open.hpp"
#include "scene/files/scene_file.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "view/film/film.hpp"

namespace sapwood::test {
namespace {

Scene with_sweeps(Scene scene, const Words& sweeps) {
    for (const std::string& sweep : sweeps) scene.sweeps.push_back(parse_sweep(sweep));
    return scene;
}

TEST(Sweeps, GiveOneFrameADegreeUnderOneCameraThatHoldsThemAll) {
    FrameBuilder builder;
    const Film film(with_sweeps(scene_with("fractal", {"steps=7", "picture.width=160", "picture.height=120",
                                                       "film.seconds=19", "film.hold=0"}),
                                {"forks.angle=0:360"}),
                    19, builder);
    ASSERT_EQ(film.frames(), 361);
    for (int frame = 0; frame < 361; ++frame) {
        const Scene scene = film.scene_of(frame);
        ASSERT_EQ(scene.settings.species.habit.forks.angle, frame);
        ASSERT_EQ(scene.shot->framing, film.scene_of(0).shot->framing);
        ASSERT_EQ(scene.shot->age, 7);
        const std::vector<FlatShape> marks = flat_shapes_of(frame_of(scene));
        ASSERT_FALSE(marks.empty()) << frame;
        for (const ScreenLine& mark : marks) ASSERT_EQ(glm::clamp(mark.b, vec2(0), vec2(160, 120)), mark.b);
    }
}

TEST(Sweeps, BendTheSameRandomTree) {
    const Scene scene = with_sweeps(scene_with("random"), {"forks.angle=10:50", "forks.length_ratio=0.7:0.8"});
    const Tree first = grown(swept(scene, 0.5)).plants[0].tree;
    const Tree next = grown(swept(scene, 0.501)).plants[0].tree;
    ASSERT_EQ(first.key, next.key);
    for (int i = 0; i < first.count(); ++i) ASSERT_LT(glm::distance(first.end[i], next.end[i]), 0.02);
    const Tree last = grown(swept(scene, 1)).plants[0].tree;
    ASSERT_EQ(first.key, last.key);
    EXPECT_GT(glm::distance(first.end.back(), last.end.back()), 0.2) << "the sweep does bend it";
}

TEST(Sweeps, EaseMoveColoursAndKnowSeasons) {
    EXPECT_EQ(value_at(parse_sweep("forks.angle=0:64:ease"), 0.25), Value(10.f));
    EXPECT_EQ(value_at(parse_sweep("wood.color=red:#0000ff"), 0.5), Value(hex(0x7f007f)));
    EXPECT_EQ(value_at(parse_sweep("look.background=black:white"), 1),
              Value(Background{Background::Kind::plain, hex(0xffffff)}));
    EXPECT_EQ(value_at(parse_sweep("season.time=summer:winter"), 0.5), Value(0.7f));
}

TEST(Sweeps, DuringGrowthSteerOneTreeThatEachFrameReopens) {
    const Scene plain = scene_with("classic", {"steps=60", "film.seconds=2", "film.hold=0"});
    FrameBuilder builder;
    const Film film(with_sweeps(plain, {"shoots.wander=0:60:grow", "wood.colour=red:blue:grow"}), 25, builder);
    const Scene early = film.scene_of(20), last = film.scene_of(49);
    const int step = step_at(early.shot->age);
    EXPECT_EQ(step, 25);
    EXPECT_NEAR(settings_at(early, step).species.habit.shoots.wander, 60 * 20 / 49., 1e-4);
    EXPECT_EQ(last.settings.species.appearance.wood.colour, hex(0x0000ff));
    EXPECT_EQ(fingerprint(Replay().seek(read_scene(write_scene(early), "frame"), step)),
              fingerprint(Replay().seek(last, step)));
    EXPECT_NE(fingerprint(grown(last)), fingerprint(grown(scene_with("classic", {"steps=60", "shoots.wander=60"}))));
}

using SweepFlag = InFolder;

TEST_F(SweepFlag, RecordsAndRefusesWhatCannotBeSwept) {
    succeed({"record", "binary", "--steps", "5", "--size", "80x80", "--sweep", "forks.angle=-40:40", "--fps", "3",
             "--seconds", "1", "-o", "f"});
    const Image left = load_png(at("f/frame-00000.png"));
    EXPECT_LT(difference(left, load_png(at("f/frame-00002.png"))), 0.5);
    EXPECT_GT(difference(left, load_png(at("f/frame-00001.png"))), 1);
    expect_refusal({"record", "--sweep", "look.style=ink:flat", "-o", "g"}, {"--sweep", "cannot be swept"});
    expect_refusal({"record", "--sweep", "forks.angle=5", "-o", "g"}, {"FROM:TO"});
    expect_refusal({"record", "--sweep", "wind.strength=0:99", "-o", "g"}, {"0 to 4"});
}

TEST_F(SweepFlag, EndsOnTheLastFrameOrLoopsJustShortOfIt) {
    const Words record{"record", "binary", "--steps",   "3", "--size",  "16", "--sweep", "forks.angle=0:360",
                       "--fps",  "4",      "--seconds", "1", "--force", "-o", "f"};
    const auto angle_in = [&](const std::string& frame) {
        return open_scene_file(at("f") / frame).settings.species.habit.forks.angle;
    };
    succeed(record);
    EXPECT_EQ(angle_in("frame-00002.png"), 240) << "the preset's hold gives way";
    succeed(record + Words{"--loop", "sweep"});
    EXPECT_EQ(angle_in("frame-00003.png"), 270);
}

TEST_F(SweepFlag, AKindIsSetAloneOrWithAll) {
    const Settings settings = scene_with("desert", {"forks.angle=11", "kinds.2.forks.angle=12"}).settings;
    EXPECT_EQ(settings.kinds[0].habit.forks.angle, 11);
    EXPECT_EQ(settings.kinds[1].habit.forks.angle, 12);
    expect_refusal({"scene", "desert", "--set", "kinds.7.forks.angle=1"}, {"this scene has 6"});
}

}  // namespace
}  // namespace sapwood::test
