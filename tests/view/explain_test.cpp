// The overlay tells the truth about growth, and changes none of it.
#include <numeric>

#include "support/films.hpp"
#include "support/scenes.hpp"
#include "view/overlay/lettering.hpp"

namespace sapwood::test {
namespace {

using Explained = InFolder;

std::string words_of(const Frame& frame) {
    std::string words;
    for (const Overlay::Label& label : frame.overlay->labels) words += label.text + " ";
    return words;
}

TEST(Explain, ATracedTreeIsTheSameTree) {
    for (const char* preset : {"classic", "birch", "random", saved_oak})
        EXPECT_EQ(fingerprint(grown(scene_with(preset, {"steps=12", "forest.trees=2", "look.explain=true"}))),
                  fingerprint(grown(scene_with(preset, {"steps=12", "forest.trees=2"}))))
            << preset;
    EXPECT_EQ(fingerprint(grown(scene_with("oak", {"look.explain=true"}))), fingerprint(grown(scene_with("oak"))));
}

TEST(Explain, AsManyBudsBreakAsTheirChancesSay) {
    for (const Scene& scene :
         {scene_with("classic", {"look.explain=true"}), scene_with(saved_oak, {"look.explain=true"}),
          scene_with("oak", {"look.explain=true", "branches.kink=0", "shoots.branch_chance=0.7"})}) {
        Replay replay;
        double expected = 0, broke = 0;
        for (int step = 1; step <= 130; ++step) {
            const Plant& plant = replay.seek(scene, step).plants[0];
            expected += std::accumulate(plant.chances.begin(), plant.chances.end(), 0.);
            for (int i = 0; i < plant.tree.count(); ++i) broke += plant.tree.born[i] == step && plant.tree.run[i] == 0;
        }
        EXPECT_GT(broke, 200);
        EXPECT_NEAR(broke / expected, 1, 0.15);
    }
}

TEST(Explain, TheArrowsAddUpToTheHeadingThatASegmentGot) {
    const Scene scene =
        scene_with("classic", {"steps=60", "sun.elevation=30", "shoots.sun_pull=0.1", "shoots.wander=25"});
    const Tree tree = grown(scene).plants[0].tree;
    const auto angle = [](vec3 heading) { return std::atan2(heading.x, heading.y); };
    for (int i = 1; i < tree.count(); ++i) {
        if (tree.run[i] == 0) continue;
        const Shoots& shoots = scene.settings.species.habit.shoots;
        const TurnParts turns = parts_of(classic_rule.random_turn(tree, shoots, tree.parent[i]), tree, shoots,
                                         growing_direction(scene.settings.sun));
        ASSERT_NEAR(angle(tree.heading[i]), glm::mix(angle(turns.wandered), angle(turns.toward_sun), shoots.sun_pull),
                    1e-3)
            << i;
    }
}

TEST(Explain, ThePlotHasTheWholeLifeWhenItIsTurnedOnLate) {
    Replay replay(1 << 20);
    replay.seek(scene_with("classic"), 40);
    const Stand stand = replay.seek(scene_with("classic", {"look.explain=true"}), 50);
    ASSERT_EQ(stand.history.size(), 51);
    const Tree young = grown_tree("classic", {"steps=30"});
    EXPECT_EQ(stand.history[30].segments, young.living());
    EXPECT_EQ(stand.history[30].tips, std::ranges::count(young.size, 1));
}

TEST(Explain, TheLegendCountsWhatIsThere) {
    const Frame frame = frame_of("binary", {640, 480}, {"steps=6", "look.explain=true"});
    for (const char* words : {"tips still growing: 64", "buds that sprouted: 64", "127 segments", "step 6 of 6"})
        EXPECT_THAT(words_of(frame), HasSubstr(words));
}

TEST(Explain, ItSpeaksOfTheTreesOwnRuleWithItsValues) {
    const auto said = [](const char* preset, const std::string& topic) {
        return words_of(frame_of(preset, {640, 360},
                                 {"steps=8", "look.explain=true", "look.topic=" + topic, "shoots.branch_chance=0.5"}));
    };
    for (const char* topic : {"all", "growth", "branching", "thickness", "sun"})
        EXPECT_THAT(said("classic", topic), testing::Not(testing::ContainsRegex("reach|[Ll]ight|vigour"))) << topic;
    EXPECT_THAT(said("classic", "branching"), HasSubstr("chance = 0.5 / load^1"));
    EXPECT_THAT(said("oak", "branching"), HasSubstr("2.7 × 0.5 × light"));
    EXPECT_THAT(said("released/oak", "growth"), HasSubstr("reach"));
    EXPECT_THAT(said("classic", "rings"), HasSubstr("no rings"));
    EXPECT_THAT(said("oak", "rings"), HasSubstr("rings,"));
}

TEST(Explain, PipesCountTheHeaviestLimbsTipsAndAddUpItsFork) {
    const Scene scene = scene_with(
        "binary", {"steps=6", "look.explain=true", "look.topic=pipes", "forks.widths=pipe", "forks.width=2"});
    // Each limb carries 63 segments, and so has a section of 63π.
    EXPECT_THAT(words_of(frame_of(scene)),
                testing::AllOf(HasSubstr("feeds 32 tips"), HasSubstr("198 + 198 = 396"), HasSubstr("399 below")));
}

TEST(Explain, ItsTextIsLargeAndInsideThePicture) {
    for (const ivec2 size : {ivec2(640, 360), ivec2(640, 480), ivec2(1170, 1000), ivec2(1080, 1920), ivec2(1920, 1080)})
        for (const std::string topic : {"all", "growth", "branching", "pipes"}) {
            const Frame frame = frame_of("oak", size, {"steps=30", "look.explain=true", "look.topic=" + topic});
            for (const Overlay::Label& label : frame.overlay->labels) {
                EXPECT_GE(label.height, size.x / 43.f) << label.text;
                EXPECT_LT(label.corner.x + width_of(label), size.x) << label.text;
                EXPECT_LT(label.corner.y + label.height, size.y) << label.text;
            }
        }
}

TEST(Explain, EachTopicIsAnotherPictureAndTilesJoin) {
    ReusedRenderer renderer;
    std::vector<Image> images{renderer.draw(frame_of("oak", {300, 200}, {"steps=60"}))};
    for (const std::string topic : {"all", "growth", "branching", "thickness", "sun", "light", "pipes", "rings"}) {
        const Frame frame = frame_of("oak", {300, 200}, {"steps=60", "look.explain=true", "look.topic=" + topic});
        const Image image = renderer.draw(frame);
        for (const Image& other : images) EXPECT_GT(difference(image, other), 1) << topic;
        EXPECT_LT(difference(image, renderer.draw(frame, {.tile_side = 128})), 0.1) << topic;
        images.push_back(image);
    }
}

TEST(Explain, ItCopesWithSeedsForestsAndCloseCameras) {
    ReusedRenderer renderer;
    for (const char* preset : {"classic", "spruce", "joshua-1", "coast"})
        for (const char* odd :
             {"steps=0", "camera.distance=0.2", "camera.pitch=89", "camera.zoom=500", "limits.segments=1"}) {
            const Frame frame = frame_of(preset, {64, 48}, {"steps=8", "look.explain=true", odd});
            EXPECT_THAT(words_of(frame), HasSubstr("tips still growing")) << preset << odd;
            EXPECT_THAT(words_of(frame), testing::Not(testing::ContainsRegex("nan|inf"))) << preset << odd;
            EXPECT_LT(mean_colour(renderer.draw(frame)).g, 0.9) << preset << odd;
        }
}

TEST_F(Explained, RecordingsHaveItAndModelsSayThatTheyDoNot) {
    const Words scene{"classic", "--steps", "40", "--size", "200x150", "--set", "look.explain=true"};
    succeed(Words{"record", "--seconds", "1", "--fps", "2", "-o", "f"} + scene);
    EXPECT_LT(mean_colour(load_png(at("f/frame-00001.png"))).g, 0.3);
    EXPECT_THAT(succeed(Words{"render", "-o", "a.svg"} + scene).err, HasSubstr("look.explain"));
}

}  // namespace
}  // namespace sapwood::test
