#include <set>

#include <gtest/gtest.h>

#include "support/measures.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

std::set<Key> living_keys(const Tree& tree) {
    std::set<Key> keys;
    for (int i = 0; i < tree.count(); ++i)
        if (tree.alive(i)) keys.insert(tree.key[i]);
    return keys;
}

// The first limb that carries about a fifth of the tree.
int a_limb(const Tree& tree) {
    for (int i = 0; i < tree.count(); ++i)
        if (tree.size[i] < tree.living() / 3 && tree.size[i] > tree.living() / 10) return i;
    throw std::runtime_error("no such limb");
}

TEST(ShadeGrid, ShadeFallsAwayFromTheSun) {
    const std::array casters{std::vector<Occluder>{{{0, 0, 0}, 5}, {{-9, -9, -9}, 0}, {{9, 9, 9}, 0}, {{-9, 9, 0}, 0}}};
    for (const vec3 sun : {up, vec3(1, 0, 0), glm::normalize(vec3(-1, 1, 1))}) {
        const ShadeGrid grid(casters, sun, 1, 0.9f);
        EXPECT_NEAR(grid.shade(-sun), 5 * 0.9 / 9, 1e-5);
        EXPECT_GT(grid.shade(-sun * 4.f), 0.05);
        EXPECT_EQ(grid.shade(sun * 2.f), 0);
    }
}

TEST(Light, TheCrownMovesTowardALowSun) {
    for (const std::string seed : {"seed=1", "seed=2", "seed=3"}) {
        EXPECT_GT(crown_centre(grown_tree(saved_oak, {seed, "sun.elevation=15", "sun.azimuth=90"})).x, 3);
        EXPECT_LT(crown_centre(grown_tree(saved_oak, {seed, "sun.elevation=15", "sun.azimuth=180"})).z, -3);
        EXPECT_LT(std::abs(crown_centre(grown_tree(saved_oak, {seed, "sun.elevation=90"})).x), 2);
    }
}

TEST(Light, ShadeAloneMovesTheCrownTowardTheSun) {
    float shift = 0;
    for (int seed = 0; seed < 6; ++seed) {
        for (const int side : {-1, 1}) {
            shift +=
                side * crown_centre(grown_tree(saved_oak, {fmt::format("seed={}", seed), "steps=80",
                                                           "shoots.sun_pull=0", "crown.height=0", "sun.elevation=5",
                                                           fmt::format("sun.azimuth={}", 90 * side)}))
                           .x;
        }
    }
    EXPECT_GT(shift / 12, 0.5);
}

TEST(Light, ShadedBranchesAreShedAndWoodNeverThins) {
    const Scene scene = scene_with(saved_oak, {"trunk.clear=0", "sun.elevation=90"});
    const Shoots& shoots = scene.settings.species.habit.shoots;
    const Tree before = Replay().seek(scene, 72).plants[0].tree, after = Replay().seek(scene, 78).plants[0].tree;
    const std::array occluders{twig_occluders(before, twig_shade(scene.settings.species.habit))};
    const ShadeGrid grid(occluders, up, 2 * shoots.segment_length, 0.93f);
    std::array<double, 2> light{}, tips{};
    for (int i = 0; i < before.count(); ++i) {
        ASSERT_EQ(after.key[i], before.key[i]);
        ASSERT_GE(after.thickness[i], before.thickness[i]);
        if (before.size[i] != 1) continue;
        light[after.alive(i)] += grid.light(before.end[i]);
        ++tips[after.alive(i)];
    }
    ASSERT_GT(tips[0], 50);
    EXPECT_LT(light[0] / tips[0], 0.75 * light[1] / tips[1]);

    const Tree unshed = grown_tree(saved_oak, {"trunk.clear=0", "light.shedding=0", "steps=78"});
    EXPECT_EQ(unshed.living(), unshed.count());
}

TEST(Light, ThicknessFollowsThePipeExponent) {
    const Tree tree = grown_tree("classic", {"shoots.pipe_exponent=2.6"});
    ASSERT_GT(tree.count(), 1000);
    for (int i = 0; i < tree.count(); ++i) ASSERT_NEAR(tree.thickness[i], std::pow(tree.size[i], 1 / 2.6), 1e-4);
}

TEST(Maturity, GrowthEndsByItself) {
    const Scene scene = scene_with("released/oak", {"steps=5000"});
    Stand stand = grown(scene);
    EXPECT_EQ(stand.step, scene.settings.species.habit.shoots.lifespan);
    const Key mature = fingerprint(stand);
    for (int more = 0; more < 30; ++more) grow(stand, conditions_of(scene.settings));
    EXPECT_EQ(fingerprint(stand), mature);
}

TEST(Cutting, RemovesExactlyItsSubtree) {
    for (const char* preset : {"oak", "classic"}) {
        Scene scene = scene_with(preset, {"steps=100"});
        const Tree whole = grown(scene).plants[0].tree;
        const int limb = a_limb(whole);
        std::set<Key> expected = living_keys(whole);
        ASSERT_EQ(std::ssize(expected), whole.living()) << "keys are unique";
        for (int i = 0; i < whole.count(); ++i)
            for (int ancestor = i; ancestor >= 0; ancestor = whole.parent[ancestor])
                if (ancestor == limb) expected.erase(whole.key[i]);
        scene.cuts = {{100, whole.key[limb]}};
        EXPECT_EQ(living_keys(grown(scene).plants[0].tree), expected);
    }
}

TEST(Cutting, AMatureTreeFillsTheGap) {
    // The reach oak's limbs carry so many twigs that new growth has time to replace only a smaller share of them.
    for (const auto& [preset, share] : {std::pair{"released/oak", 0.2}, {saved_oak, 0.33}}) {
        Scene scene = scene_with(preset);
        const Tree whole = grown(scene).plants[0].tree;
        const int limb = a_limb(whole);
        add_cut(scene, {whole.age, whole.key[limb]});
        const Tree healed = grown(scene).plants[0].tree;
        int in_the_gap = 0;
        for (int i = 0; i < healed.count(); ++i)
            in_the_gap += healed.alive(i) && healed.born[i] > whole.age &&
                          glm::clamp(healed.end[i], healed.pruned.low, healed.pruned.high) == healed.end[i];
        EXPECT_GT(in_the_gap, share * whole.size[limb]) << preset;
    }
}

TEST(Cutting, ACutWhoseBranchIsGoneIsSkippedAndReported) {
    Scene scene = scene_with("oak", {"steps=60"});
    const Tree whole = grown(scene).plants[0].tree;
    scene.cuts = {{60, whole.key[a_limb(whole)]}};
    EXPECT_EQ(growth_notice(scene, grown(scene)), "");
    scene.settings.seed += 1;
    EXPECT_EQ(fingerprint(grown(scene)), fingerprint(grown({scene.settings})));
    EXPECT_TRUE(growth_notice(scene, grown(scene)).starts_with("skipped 1 of the cuts"));
}

TEST(Scrubbing, ToAStepEqualsGrowingToIt) {
    Scene scene = scene_with("oak");
    Replay scrubbed(8 << 20);  // small enough that checkpoints are thinned
    const auto expect_same_at = [&](std::initializer_list<int> steps) {
        for (const int step : steps)
            EXPECT_EQ(fingerprint(scrubbed.seek(scene, step)), fingerprint(Replay().seek(scene, step))) << step;
    };
    expect_same_at({150, 40, 97, 96, 0, 64});
    const Tree young = scrubbed.seek(scene, 64).plants[0].tree;
    add_cut(scene, {64, young.key[a_limb(young)]});
    expect_same_at({64, 130, 63});
    add_edit(scene, {32, find_address("sun.elevation"), 20.f});
    expect_same_at({130, 32, 33});
    scene.edits.clear();
    expect_same_at({100});
}

}  // namespace
}  // namespace sapwood::test
