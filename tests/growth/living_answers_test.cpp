// How a living tree answers to light, neighbours and cuts.
#include <map>
#include <set>

#include "support/living.hpp"
#include "support/measures.hpp"
#include "support/proportions.hpp"

namespace sapwood::test {
namespace {

// How far a change at 60 has moved the crown toward +x by 85, as a share of its width.
float shift_after(const Scene& left_alone, const Scene& changed, int tree = 0) {
    const Proportions before = proportions_of(grown(left_alone).plants[tree].tree);
    return (proportions_of(grown(changed).plants[tree].tree).centre.x - before.centre.x) / before.width;
}

TEST(LivingAnswers, TheCrownMovesTowardALowSunAndAwayFromAWall) {
    for (int seed = 1; seed <= 3; ++seed) {
        const Scene alone = living("oak", seed, 85);
        Scene lit = alone, walled = alone;
        edit_in(lit, 60, "sun.elevation", 12.f);
        edit_in(lit, 60, "sun.azimuth", 90.f);
        EXPECT_GE(shift_after(alone, lit), 0.1) << seed;
        edit_in(walled, 60, "obstacles", Obstacles{{.centre = {-6, 15, 0}, .size = {1, 30, 60}}});
        EXPECT_GE(shift_after(alone, walled), 0.1) << seed;
    }
}

TEST(LivingAnswers, TheCrownMovesIntoTheRoomOfAFelledNeighbour) {
    for (int seed = 1; seed <= 3; ++seed) {
        const Scene pair =
            living("oak", seed, 85, {"forest.trees=2", "forest.width=6", "forest.depth=0", "forest.smallest=1"});
        const Stand standing = grown(pair);
        const auto pushed_aside = [&](int k) {
            const Tree& tree = standing.plants[k].tree;
            return std::abs(proportions_of(tree).centre.x - tree.foot.x);
        };
        const int kept = pushed_aside(0) > pushed_aside(1) ? 0 : 1, winner = 1 - kept;
        Scene felled = pair;
        felled.cuts = {{.step = 120, .confines = {.above = 0.f}, .tree = winner, .every = 1}};
        const float toward = standing.plants[winner].tree.foot.x > standing.plants[kept].tree.foot.x ? 1 : -1;
        EXPECT_LT(height_of(grown(felled).plants[winner].tree), 0.1);
        EXPECT_GE(toward * shift_after(pair, felled, kept), 0.1) << seed;
    }
}

TEST(LivingAnswers, ACutTakesOnlyWhatIsBeyondItAndTheGapFills) {
    for (int seed = 1; seed <= 3; ++seed) {
        const Tree before = tree_of(living("oak", seed, 60));
        int limb = 1;  // the largest with under a quarter of the tree
        for (int i = 1; i < before.count(); ++i)
            if (before.size[i] < before.living() / 4 &&
                (before.size[i] > before.size[limb] || before.size[limb] >= before.living() / 4))
                limb = i;
        Scene scene = living("oak", seed, 80);
        const Tree uncut = tree_of(scene);
        scene.cuts = {{.step = before.age, .branch = before.key[limb], .of_living_wood = true}};
        Replay replay;
        const Tree just_cut = replay.seek(scene, before.age).plants[0].tree;
        EXPECT_EQ(just_cut.living(), before.living() - before.size[limb]);

        std::set<std::array<int, 3>> gap;  // cubes of 2 m
        const auto cube_of = [](vec3 place) {
            const ivec3 cube(glm::floor(place / 2.f));
            return std::array{cube.x, cube.y, cube.z};
        };
        for (int i = 0; i < before.count(); ++i)
            if (before.size[i] == 1 && !just_cut.alive(i)) gap.insert(cube_of(before.end[i]));
        const auto tips_in_the_gap = [&](const Tree& tree) {
            return count_of(tree, [&](int i) { return tree.size[i] == 1 && gap.contains(cube_of(tree.end[i])); });
        };
        const Tree& healed = replay.seek(scene, scene.settings.steps).plants[0].tree;
        EXPECT_GE(2 * tips_in_the_gap(healed), tips_in_the_gap(uncut)) << seed;
        const auto is_water_sprout = [&](int i) {
            return healed.alive(i) && healed.tissue[i].from_wound && healed.run[i] == 0 && healed.size[i] > 100;
        };
        EXPECT_GE(count_of(healed, is_water_sprout), 1) << seed;
        EXPECT_GE(find_living(healed, before.key[before.parent[limb]]), 0) << "what bore it lives";
    }
}

// Shoots of wood that was there at `age`, which have reached half of the tree's height.
int stems_since(const Tree& tree, int age) {
    std::vector<float> tops(tree.count());
    for (int i = tree.count() - 1; i > 0; --i) {
        if (tree.alive(i)) tops[i] = std::max(tops[i], tree.end[i].y);
        tops[tree.parent[i]] = std::max(tops[tree.parent[i]], tops[i]);
    }
    return count_of(tree, [&](int i) {
        return i > 0 && tree.born[i] > age && tree.born[tree.parent[i]] <= age && tops[i] > tops[0] / 2;
    });
}

TEST(LivingCuts, ABroadleafsStumpSendsUpStemsAndAConifersDies) {
    for (const std::string preset : {"oak", "beech", "maple", "birch", "willow", "spruce", "pine"}) {
        Scene scene = living(preset, 1, 36);
        const int step = step_of_year(scene.settings, 30);
        scene.cuts = {{.step = step, .confines = {.above = 0.4f}}};
        Replay replay;
        EXPECT_NEAR(height_of(replay.seek(scene, step).plants[0].tree), 0.4, 1e-3)
            << preset << ": cut just at the surface";
        const Tree& tree = replay.seek(scene, scene.settings.steps).plants[0].tree;
        if (preset == "spruce" || preset == "pine")
            EXPECT_LT(height_of(tree), 0.401) << preset;
        else
            EXPECT_GE(stems_since(tree, step), 5) << preset;
    }
}

TEST(LivingCuts, APollardSwellsWhereItIsCut) {
    const Tree tree = tree_of(living("pollard", 1, 60));
    const auto swollen = [&](int i) {
        return i > 0 && tree.alive(i) && tree.thickness[i] > 1.15f * tree.thickness[tree.parent[i]] &&
               tree.thickness[i] > 0.3f * tree.thickness[0];
    };
    EXPECT_GE(count_of(tree, swollen), 2);
}

// Seen from above: the tips within half a metre of the top of their column, for each column of one square metre.
double tips_per_area(const Tree& tree) {
    std::map<std::pair<float, float>, float> tops;
    const auto top_over = [&](int i) -> float& { return tops[{std::floor(tree.end[i].x), std::floor(tree.end[i].z)}]; };
    for (int i = 0; i < tree.count(); ++i)
        if (tree.size[i] == 1) top_over(i) = std::max(top_over(i), tree.end[i].y);
    const int tips = count_of(tree, [&](int i) { return tree.size[i] == 1 && tree.end[i].y > top_over(i) - 0.5f; });
    return tips / static_cast<double>(tops.size());
}

TEST(LivingCuts, AClippedBallKeepsItsStemAndHasTwiceTheTipsForItsArea) {
    const Obstacle ball{Obstacle::Shape::ball, {0, 6, 0}, vec3(5)};
    Scene scene = living("oak", 1, 40);
    const Tree free = tree_of(scene);
    scene.cuts = {{.step = 30, .confines = {.outside = ball}, .every = 1}};
    const Tree clipped = tree_of(scene);
    EXPECT_EQ(
        count_of(clipped, [&](int i) { return clipped.size[i] == 1 && distance_to(ball, clipped.end[i]) > 1e-3f; }), 0);
    EXPECT_GT(tips_per_area(clipped), 2 * tips_per_area(free));
}

TEST(LivingCuts, OtherRulesAreClippedAtAStep) {
    for (const char* preset : {"released/oak", "classic", "fractal"}) {
        Scene scene = scene_with(preset);
        const float half = height_of(tree_of(scene)) / 2;
        scene.cuts = {{.step = last_step(scene), .confines = {.above = half}}};
        EXPECT_NEAR(height_of(Replay().seek(scene, scene.cuts[0].step).plants[0].tree), half, 1e-3 * half) << preset;
    }
}

}  // namespace
}  // namespace sapwood::test
