#include <gtest/gtest.h>

#include "plant/wood/skeleton.hpp"
#include "shape/backdrop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

TEST(Wind, KeepsJointsClosedLengthsTrueAndTheFootInPlace) {
    const Scene scene = scene_with("oak", {"wind.strength=3"});
    const Stand stand = grown(scene);
    const Tree& tree = stand.plants[0].tree;
    for (const double clock : {0.3, 7.7, 1e5}) {
        const auto joints = pose(stand.plants[0], staging_of(scene, stand, stand.step, clock)).joints;
        EXPECT_EQ(joints[0].start, tree.foot);
        float farthest = 0;
        for (int i = 1; i < tree.count(); ++i) {
            if (!tree.alive(i)) continue;
            ASSERT_EQ(joints[i].start, joints[tree.parent[i]].end);
            ASSERT_NEAR(glm::distance(joints[i].start, joints[i].end), glm::distance(tree.start(i), tree.end[i]), 1e-4);
            farthest = std::max(farthest, glm::distance(joints[i].end, tree.end[i]));
        }
        EXPECT_GT(farthest, 0.2);
    }
}

TEST(Wind, ThinWoodSwaysMoreAndFaster) {
    const Scene scene = scene_with("oak");
    const Stand stand = grown(scene);
    const Tree& tree = stand.plants[0].tree;
    int twig = tree.count() - 1;
    while (tree.grown[twig] < 1) --twig;
    const std::array watched{1, twig};  // the trunk and a twig
    std::array<std::vector<float>, 2> bends;
    for (int tick = 0; tick < 200; ++tick) {
        const auto joints = pose(stand.plants[0], staging_of(scene, stand, stand.step, tick / 10.)).joints;
        for (int k = 0; k < 2; ++k)
            bends[k].push_back(joints[watched[k]].bend.x - joints[tree.parent[watched[k]]].bend.x);
    }
    std::array<int, 2> turns{};
    for (int k = 0; k < 2; ++k)
        for (int t = 1; t < 199; ++t) turns[k] += (bends[k][t] > bends[k][t - 1]) != (bends[k][t + 1] > bends[k][t]);
    EXPECT_GT(std::ranges::max(bends[1]), 5 * std::ranges::max(bends[0]));
    EXPECT_GT(turns[1], 2 * turns[0]);
}

Image frame_at(Scene scene, double age, double clock) {
    scene.settings.picture_size = {240, 200};
    Replay replay;
    return draw(shoot(replay, scene, {age, clock, final_shot(replay, scene).framing}));
}

TEST(Wind, RepeatsOverItsLoopWithFallingLeaves) {
    const Scene scene = scene_with("birch", {"wind.loop=3.7", "season.time=0.84"});
    const Image first = frame_at(scene, 150, 1);
    EXPECT_LT(difference(first, frame_at(scene, 150, 4.7)), 0.002);
    EXPECT_GT(difference(first, frame_at(scene, 150, 2.5)), 0.1);
}

TEST(Falling, ACutLimbNeverPops) {
    Scene scene = scene_with("classic", {"steps=90", "shoots.lifespan=90", "look.background=transparent"});
    const Tree tree = grown(scene).plants[0].tree;
    const int limb = static_cast<int>(
        std::ranges::find_if(tree.size, [&](int size) { return size < tree.size[0] / 2; }) - tree.size.begin());
    add_cut(scene, {90, tree.key[limb]});
    const Image before = frame_at(scene, 90, 0);
    const double whole_change = difference(before, frame_at(scene, 96, 0));
    ASSERT_GT(whole_change, 0.3);
    EXPECT_LT(difference(frame_at(scene, 89.99, 0), before), 0.02 * whole_change);
    for (const double age : {90., 91., 93., 95., 95.59})
        EXPECT_LT(difference(frame_at(scene, age, 0), frame_at(scene, age + 0.02, 0)), 0.1 * whole_change) << age;
}

struct Canopy {
    int leaves = 0, flowers = 0;
    vec3 colour{0};
};

Canopy canopy_of(std::string_view preset, const std::vector<std::string>& assignments) {
    Canopy canopy;
    for (const Mark& mark : picture_of(scene_with(preset, assignments)).marks) {
        if (mark.part != Part::foliage) continue;
        ++(mark.profile == Profile::blossom ? canopy.flowers : canopy.leaves);
        canopy.colour += rgb(mark.colour_b);
    }
    return canopy;
}

TEST(Seasons, RunFromBlossomToBare) {
    const Canopy spring = canopy_of("cherry", {"season.time=0.14"}), summer = canopy_of("cherry", {"season.time=0.45"});
    const Canopy autumn = canopy_of("cherry", {"season.time=0.74"}), winter = canopy_of("cherry", {"season.time=1"});
    EXPECT_GT(spring.flowers, 5 * spring.leaves);
    EXPECT_EQ(summer.flowers, 0);
    EXPECT_GT(summer.colour.g, summer.colour.r);
    EXPECT_GT(autumn.colour.r, autumn.colour.g);
    EXPECT_EQ(winter.leaves + winter.flowers, 0);
    EXPECT_EQ(canopy_of("spruce", {"season.time=1"}).leaves, canopy_of("spruce", {}).leaves);
}

TEST(Foliage, IsBrighterTowardTheSun) {
    for (const int side : {-1, 1}) {
        Scene scene = scene_with("oak");
        add_edit(scene, {150, find_address("sun.azimuth"), 90.f * side});
        const Picture picture = picture_of(scene);
        std::array<double, 2> green{}, leaves{};
        for (const Mark& mark : picture.marks) {
            const bool sunward = (mark.a.x - picture.view.origin.x) * side > 0;
            green[sunward] += mark.part == Part::foliage ? mark.colour_b.g : 0;
            leaves[sunward] += mark.part == Part::foliage;
        }
        EXPECT_GT(green[1] / leaves[1], 1.1 * green[0] / leaves[0]);
    }
}

TEST(Dome, DraggingPutsTheSunUnderThePointer) {
    const Dome dome(picture_of(scene_with("oak", {"steps=5", "camera.yaw=70"})).view);
    for (const vec2 pixel : {vec2(400, 200), vec2(1000, 380), vec2(640, 90)})
        EXPECT_LT(glm::distance(dome.pixel_of(dome.direction_at(pixel)), pixel), 0.1);
}

class EverySpecies : public testing::TestWithParam<const char*> {};

TEST_P(EverySpecies, IsATreeInsideTheFrameAtEveryAge) {
    for (int seed = 1; seed <= 3; ++seed) {
        for (const int steps : {25, 75, 400}) {
            SCOPED_TRACE(fmt::format("seed {}, {} steps", seed, steps));
            const Scene scene = scene_with(GetParam(), {fmt::format("seed={}", seed), fmt::format("steps={}", steps),
                                                        "picture.width=600", "season.time=0.4"});
            const Tree tree = grown(scene).plants[0].tree;
            EXPECT_GT(std::ranges::count(tree.size, 1), steps == 25 ? 4 : 200) << "a stick";
            EXPECT_LT(tree.living(), 80'000) << "a blob";
            for (const Mark& mark : picture_of(scene).marks)
                ASSERT_TRUE(mark.part == Part::scenery || glm::clamp(mark.b, vec2(2), vec2(598, 718)) == mark.b);
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Presets, EverySpecies,
                         testing::Values("acacia", "birch", "bonsai", "cherry", "maple", "oak", "pine", "poplar",
                                         "spruce", "willow", "windswept"),
                         [](const auto& test) { return test.param; });

}  // namespace
}  // namespace sapwood::test
