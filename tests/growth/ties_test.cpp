// Ties, and the rings that a life leaves.
#include "growth/terms/rings.hpp"
#include "plant/stature.hpp"
#include "scene/files/scene_file.hpp"
#include "support/living.hpp"
#include "view/explain/sections.hpp"

namespace sapwood::test {
namespace {

// From a segment's start to the end of the tenth along its axis.
vec3 course_of(const Tree& tree, Key key) {
    const int first = find_living(tree, key);
    if (first < 0) return vec3(0);
    int tip = first;
    for (int i = first + 1, length = 1; i < tree.count() && length < 10; ++i)
        if (tree.parent[i] == tip && tree.alive(i) && tree.order[i] == tree.order[tip]) tip = i, ++length;
    return glm::normalize(tree.end[tip] - tree.start(first));
}

TEST(Ties, ALimbStaysWhereItWasTiedAsItThickens) {
    for (int seed = 1; seed <= 4; ++seed) {
        const Tree young = tree_of(living("oak", seed, 18));
        const int limb = heaviest_limb(young);
        const Key key = young.key[limb];
        const vec3 direction = glm::normalize(glm::cross(course_of(young, key), up) + up * 0.1f);
        Scene scene = living("oak", seed, 18);
        add_tie(scene, {36, key, direction});
        Replay replay;
        const Tree tied = replay.seek(scene, 36).plants[0].tree;
        EXPECT_EQ(tied.living(), young.living());
        EXPECT_EQ(tied.end[young.parent[limb]], young.end[young.parent[limb]]);
        EXPECT_GT(glm::dot(course_of(tied, key), direction), 0.98) << seed;

        const Tree& old = replay.seek(scene, 76).plants[0].tree;
        EXPECT_GT(glm::dot(course_of(old, key), direction), 0.98) << seed;
        EXPECT_GT(old.thickness[find_living(old, key)], 1.2 * young.thickness[limb]) << seed;
    }
}

TEST(Ties, TheEspalierHasItsEightArmsOnAnySeed) {
    for (const char* seed : {"seed=1", "seed=2", "seed=3"}) {
        const Stand stand = grown(scene_with("espalier", {seed}));
        const Tree& tree = stand.plants[0].tree;
        ASSERT_EQ(tree.ties.size(), 8) << seed;
        std::array<Box, 8> arms;
        for (int i = 0; i < tree.count(); ++i)
            if (tree.is_tied(i) && tree.alive(i)) arms.at(tree.tissue[i].tie - 1).add(tree.end[i]);
        for (const Box& arm : arms) {
            EXPECT_GT(arm.high.x - arm.low.x, 0.5) << seed;
            EXPECT_LT(arm.high.y - arm.low.y, 0.2) << seed;
        }
    }
}

using TieFiles = InFolder;

TEST_F(TieFiles, TheyAreSavedAndTheirFaultsAreNamed) {
    const std::string text = write_scene(scene_with("espalier"));
    EXPECT_EQ(read_scene(text, "it").ties, scene_with("espalier").ties);
    const auto file = [&](std::string_view preset, std::string_view direction) {
        write("a.toml",
              fmt::format("preset = \"{}\"\nsteps = 8\n[[ties]]\nyear = 2\nbranch = \"wood-0123456789abcdef\"\n{}\n",
                          preset, direction));
        return Words{"render", "a.toml", "-o", "a.csv"};
    };
    expect_refusal(file("oak", "direction = [0, 0, 0]"), {"a.toml:6", "direction"});
    expect_refusal(file("oak", "direction = 3"), {"a.toml:6", "[x, y, z]"});
    expect_refusal(file("oak", ""), {"missing key 'direction'"});
    expect_refusal(file("classic", "direction = [1, 0, 0]"), {"tie", "living"});
    EXPECT_THAT(succeed(file("oak", "direction = [1, 0, 0]")).err, HasSubstr("skipped 1 of the ties"));
}

TEST(Rings, EachIsTheRadiusThatTheWoodHadInThatYear) {
    const Scene scene = living("oak", 2, 40, {"look.explain=true"});
    const Tree tree = tree_of(scene);
    for (const int i : {at_breast_height(tree, 1), heaviest_limb(tree)}) {
        std::vector<float> lived;
        Replay replay;
        for (int year = 1; year <= 40; ++year) {
            const Tree& then = replay.seek(scene, 2 * year).plants[0].tree;
            if (const int same = find_living(then, tree.key[i]); same >= 0) lived.push_back(then.thickness[same] / 2);
        }
        EXPECT_GT(lived.size(), 20);
        EXPECT_EQ(rings_of(tree, i), lived);
    }
}

TEST(Rings, TheYearsAfterAPollardingAreNarrow) {
    for (int seed = 1; seed <= 3; ++seed) {
        Scene scene = living("oak", seed, 45, {"look.explain=true"});
        scene.cuts = {{.step = 80, .confines = {.above = 5.f}}};
        const std::vector<float> radii = rings_of(tree_of(scene), 0);
        ASSERT_EQ(radii.size(), 45);
        EXPECT_LT(radii[42] - radii[39], 0.4 * (radii[39] - radii[36])) << seed;
    }
}

}  // namespace
}  // namespace sapwood::test
