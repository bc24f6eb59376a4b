#include "output/film/take.hpp"
#include "output/vector/drawing.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

const Host host{.make_context = make_headless_context};

TEST(Sweeps, GiveOneFrameADegreeUnderOneCameraThatHoldsThemAll) {
    const Job job{.scene = scene_with("fractal", {"steps=7", "picture.width=160", "picture.height=120"}),
                  .take = {.fps = 19, .seconds = 19, .sweeps = {parse_sweep("forks.angle=0:360")}}};
    const Take take(job, host, 30);
    ASSERT_EQ(take.frames(), 361);
    for (int frame = 0; frame < 361; ++frame) {
        const Scene scene = take.scene_of(frame);
        ASSERT_EQ(scene.settings.species.habit.forks.angle, frame);
        ASSERT_EQ(scene.shot->framing, take.scene_of(0).shot->framing);
        ASSERT_EQ(scene.shot->age, 7);
        for (const Mark& mark : draw_figures(frame_of(scene)))
            ASSERT_EQ(glm::clamp(mark.b, vec2(0), vec2(160, 120)), mark.b);
    }
}

TEST(Sweeps, BendTheSameRandomTree) {
    const std::vector sweeps{parse_sweep("forks.angle=10:50"), parse_sweep("forks.length_ratio=0.7:0.8")};
    const Tree first = grown(swept(scene_with("random"), sweeps, 0.5)).plants[0].tree;
    const Tree next = grown(swept(scene_with("random"), sweeps, 0.501)).plants[0].tree;
    ASSERT_EQ(first.key, next.key);
    for (int i = 0; i < first.count(); ++i) ASSERT_LT(glm::distance(first.end[i], next.end[i]), 0.02);
}

using SweepFlag = InFolder;

TEST_F(SweepFlag, RecordsAndRefusesWhatCannotBeSwept) {
    succeed({"record", "binary", "--steps", "5", "--size", "80x80", "--sweep", "forks.angle=-40:40", "--fps", "3",
             "--seconds", "1", "-o", "f"});
    const Image left = load_png(at("f/frame-00000.png"));
    EXPECT_LT(difference(left, load_png(at("f/frame-00002.png"))), 0.5);
    EXPECT_GT(difference(left, load_png(at("f/frame-00001.png"))), 1);
    expect_refusal({"record", "--sweep", "wood.colour=1:2", "-o", "g"}, {"cannot be swept"});
    expect_refusal({"record", "--sweep", "forks.angle=5", "-o", "g"}, {"FROM:TO"});
    expect_refusal({"record", "--sweep", "wind.strength=0:99", "-o", "g"}, {"0 to 4"});
}

TEST_F(SweepFlag, AKindIsSetAloneOrWithAll) {
    const Settings settings = scene_with("desert", {"forks.angle=11", "kinds.2.forks.angle=12"}).settings;
    EXPECT_EQ(settings.kinds[0].habit.forks.angle, 11);
    EXPECT_EQ(settings.kinds[1].habit.forks.angle, 12);
    expect_refusal({"scene", "desert", "--set", "kinds.7.forks.angle=1"}, {"this scene has 6"});
}

}  // namespace
}  // namespace sapwood::test
