#include <gmock/gmock.h>

#include "growth/rules/shape/targets.hpp"
#include "support/films.hpp"
#include "support/measures.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using enum Obstacle::Shape;

// Worked out apart from the product's own distances: whether a ball of wood reaches into an obstacle.
bool touches(const Obstacle& obstacle, vec3 centre, float radius) {
    const vec3 half = obstacle.size / 2.f, offset = centre - obstacle.centre;
    if (obstacle.shape == box) return glm::distance(offset, glm::clamp(offset, -half, half)) < 0.99f * radius;
    return glm::length(offset / (half + 0.9f * radius)) < 1;
}

int segments_inside(const Tree& tree, const Obstacles& obstacles) {
    int count = 0;
    for (int i = 0; i < tree.count(); ++i)
        count += tree.alive(i) && std::ranges::any_of(obstacles, [&](const Obstacle& obstacle) {
                     return std::ranges::any_of(std::array{0.f, 0.25f, 0.5f, 0.75f, 1.f}, [&](float along) {
                         return touches(obstacle, glm::mix(tree.start(i), tree.end[i], along), tree.thickness[i] / 2);
                     });
                 });
    return count;
}

// A thin wall, a ball in the crown, and a slab right over the seedling.
Obstacles in_the_way_of(const Tree& tree, Key seed) {
    const float height = height_of(tree);
    const auto jitter = [&](int salt) { return uniform(seed, salt, 0.8f, 1.2f) * height; };
    return {{box, vec3(0.2f, 0.3f, 0) * jitter(0), vec3(0.004f, 0.7f, 0.6f) * height},
            {ball, vec3(-0.15f, 0.7f, 0) * jitter(1), vec3(0.3f, 0.2f, 0.25f) * height},
            {box, vec3(0, 0.3f, 0) * jitter(2), vec3(0.12f, 0.03f, 0.12f) * height}};
}

using AmongObstacles = testing::TestWithParam<const char*>;

TEST_P(AmongObstacles, NoWoodEntersAtAnyAgeAndTheTreeGoesRound) {
    Scene scene = scene_with(GetParam(), {"seed=6"});
    const Tree free = grown(scene).plants[0].tree;
    const Obstacles obstacles = scene.settings.obstacles = in_the_way_of(free, free.key[0] + free.count());
    ASSERT_GT(segments_inside(free, obstacles), 0);
    Replay replay;
    for (const int percent : {20, 40, 70, 100})
        EXPECT_EQ(segments_inside(replay.seek(scene, last_step(scene) * percent / 100).plants[0].tree, obstacles), 0)
            << percent;
    const Tree& tree = replay.seek(scene, last_step(scene)).plants[0].tree;
    EXPECT_GT(height_of(tree), 0.7 * height_of(free));
    EXPECT_GT(tree.living(), free.living() / 4);
}

INSTANTIATE_TEST_SUITE_P(Of, AmongObstacles, testing::Values("oak", "willow", "apple", "classic", "word", "fractal"),
                         [](const auto& preset) { return preset.param; });

TEST(Obstacles, OneMovedIntoTheCrownTakesTheWoodThatItMeets) {
    Scene scene = scene_with("oak");
    const Tree before = Replay().seek(scene, 90).plants[0].tree;
    const Obstacles obstacles{{ball, crown_centre(before) + vec3(2, 0, 0), vec3(4)}};
    ASSERT_GT(segments_inside(before, obstacles), 50);
    add_edit(scene, {90, find_address("obstacles"), obstacles});
    Replay replay;
    EXPECT_EQ(replay.seek(scene, 90).plants[0].tree.end, before.end);
    EXPECT_EQ(segments_inside(replay.seek(scene, 91).plants[0].tree, obstacles), 0);
    EXPECT_GT(replay.seek(scene, 150).plants[0].tree.living(), before.living());
}

// The roof is far out of reach, so only its shade can tell.
TEST(Obstacles, TheTreeIsThinnerInTheirShade) {
    const auto on_the_right = [](const Obstacles& obstacles) {
        Scene scene = scene_with("maple", {"sun.elevation=90"});
        scene.settings.obstacles = obstacles;
        int count = 0;
        for (int seed = 1; seed <= 3; ++seed) {
            scene.settings.seed = seed;
            const Tree tree = grown(scene).plants[0].tree;
            for (int i = 0; i < tree.count(); ++i) count += tree.alive(i) && tree.end[i].x > 1;
        }
        return count;
    };
    EXPECT_LT(on_the_right({{box, {51, 60, 0}, {100, 1, 100}}}), 0.6 * on_the_right({}));
}

TEST(Obstacles, OneOnTheFootIsNamed) {
    Scene scene = scene_with("oak");
    scene.settings.obstacles = {{ball, vec3(0), vec3(1)}};
    EXPECT_THAT(growth_notice(scene, grown(scene)), testing::HasSubstr("covers the foot of the tree"));
    const View view = frame_of(scene).view;
    EXPECT_GT(view.pixel(0.5f * up).y, 0) << "it is in the picture, to be dragged away";
}

TEST(Obstacles, ASeedUnderOneGrowsOnceItIsTakenAway) {
    Scene scene = scene_with("oak", {"steps=30"});
    scene.settings.obstacles = {{ball, vec3(0), vec3(1)}};
    add_edit(scene, {10, find_address("obstacles"), Obstacles()});
    EXPECT_EQ(grown(scene).plants[0].tree.age, 19);
    EXPECT_EQ(growth_notice(scene, grown(scene)), "");
}

TEST(Obstacles, AreDrawnInEveryStyleAndShadeTheGround) {
    ReusedRenderer renderer;
    for (const char* style : {"natural", "flat", "ink", "silhouette"}) {
        Scene scene =
            scene_with("oak", {"steps=40", "look.style=" + std::string(style), "look.background=transparent"});
        scene.settings.picture_size = {200, 200};
        const double without = coverage(renderer.draw(frame_of(scene)));
        scene.settings.obstacles = {{box, {1.8f, 2, -3}, {1, 2, 1}}};
        EXPECT_GT(coverage(renderer.draw(frame_of(scene))), without + 25) << style;
    }
    Scene scene = scene_with("oak", {"steps=40", "sun.elevation=90", "camera.pitch=30"});
    scene.settings.picture_size = {200, 200};
    const auto lawn = [&] { return mean_colour(renderer.draw(frame_of(scene)), {0.2f, 0.8f}, {0.8f, 1}).g; };
    const float sunlit = lawn();
    scene.settings.obstacles = {{box, {0, 20, 0}, {14, 1, 14}}};
    EXPECT_LT(lawn(), 0.8 * sunlit);
}

using Rooted = testing::TestWithParam<std::pair<const char*, float>>;

TEST_P(Rooted, FillTheirDepthMatchTheTrunkAndKeepOutOfStones) {
    const auto [preset, depth] = GetParam();
    const Scene scene = scene_with(preset, {fmt::format("roots.depth={}", depth)});
    Replay replay;
    for (const int percent : {30, 100}) {
        const Stand& stand = replay.seek(scene, last_step(scene) * percent / 100);
        ASSERT_EQ(stand.plants.size(), 2);
        const Tree& roots = stand.plants[1].tree;
        EXPECT_FLOAT_EQ(roots.thickness[0], stand.plants[0].tree.thickness[0]);
        EXPECT_EQ(segments_inside(roots, stand.plants[1].stones), 0);
        Box box;
        for (int i = 0; i < roots.count(); ++i)
            if (roots.alive(i)) box.add(roots.end[i]);
        EXPECT_LT(box.high.y, 0);
        EXPECT_GE(box.low.y, -depth);
        if (percent == 100) {
            EXPECT_LT(box.low.y, -0.6 * depth);
            EXPECT_EQ(stand.plants[0].tree.end, grown_tree(preset).end) << "the crown is as it was";
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Of, Rooted,
                         testing::Values(std::pair{"oak", 5.f}, std::pair{"birch", 0.5f}, std::pair{"classic", 200.f},
                                         std::pair{"fractal", 2.f}),
                         [](const auto& trial) { return trial.param.first; });

TEST(Roots, CanBeStartedLateAndCut) {
    Scene scene = scene_with("oak");
    add_edit(scene, {50, find_address("roots.depth"), 4.f});
    EXPECT_EQ(Replay().seek(scene, 50).plants.size(), 1);
    const Tree roots = Replay().seek(scene, 120).plants[1].tree;
    const auto limb = std::ranges::find(roots.order, 1) - roots.order.begin();
    add_cut(scene, {120, roots.key[limb]});
    EXPECT_EQ(Replay().seek(scene, 120).plants[1].tree.living(), roots.living() - roots.size[limb]);
}

TEST(Roots, AndShapesOfNextToNoSizeStayFinite) {
    const Stand stand = grown(scene_with("word", {"roots.depth=1e-36", "crown.size=1e-36"}));
    ASSERT_EQ(stand.plants.size(), 2) << "the tree and its roots";
    for (const Plant& plant : stand.plants)
        for (const vec3 end : plant.tree.end) ASSERT_TRUE(std::isfinite(end.x + end.y + end.z));
}

TEST(Roots, ShowPaleOnTheCutSoil) {
    const Frame frame = frame_of("tree-of-life", {320, 240}, {"sun.elevation=45"});
    const float surface = frame.view.pixel(vec3(0)).y / 240;
    const auto below = [&](Layers layers) {
        return mean_colour(draw(frame, {.layers = layers}), {0.35f, surface + 0.03f}, {0.65f, surface + 0.2f});
    };
    const vec3 soil = below({.wood = false});
    EXPECT_GT(soil.r, 1.1 * soil.g);
    EXPECT_GT(below({}).g, soil.g + 0.08);
}

}  // namespace
}  // namespace sapwood::test
