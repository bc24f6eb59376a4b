// What must hold of the living rule.
#include <map>
#include <numeric>
#include <set>

#include "scene/parameters/values.hpp"
#include "support/measures.hpp"
#include "support/process.hpp"
#include "support/proportions.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

Scene living(std::string_view preset, int seed, double years, const Words& assignments = {}) {
    Scene scene = scene_with(preset, assignments);
    scene.settings.seed = seed;
    scene.settings.steps = step_of_year(scene.settings, years);
    return scene;
}

Tree tree_of(const Scene& scene) { return grown(scene).plants[0].tree; }

void edit_in(Scene& scene, double year, std::string_view key, const Value& value) {
    add_edit(scene, {step_of_year(scene.settings, year), find_address(key), value});
}

int count_of(const Tree& tree, auto test) {
    int count = 0;
    for (int i = 0; i < tree.count(); ++i) count += static_cast<int>(test(i));
    return count;
}

struct Idea {
    const char* key;
    float low, high;
    float (*measure)(const Tree&);
};

float tips_per_length(const Tree& tree) {
    const Proportions found = proportions_of(tree);
    return static_cast<float>(found.tips) / found.length;
}

float lean_of(const Tree& tree) { return crown_centre(tree).x / crown_centre(tree).y; }

// How much of its thickness the wood keeps from the trunk to a twig, in doublings. It is of new twigs, since wood
// never thins.
float slenderness_of(const Tree& tree) { return -std::log2(tree.thickness[0] / tree.thickness[tree.count() - 1]); }

TEST(LivingIdeas, EachMovesItsMeasureByTwiceItsSpreadOverSeeds) {
    for (const Idea& idea : {Idea{"shoots.branch_chance", 0.25f, 1, tips_per_length},
                             {"shoots.wander", 0, 70, tortuosity_of},
                             {"shoots.sun_pull", 0, 0.3f, lean_of},
                             {"shoots.pipe_exponent", 2.3f, 3.5f, slenderness_of}}) {
        for (const int year : {0, 12}) {
            std::array<float, 2> means{}, spreads{};
            for (int end = 0; end < 2; ++end) {
                std::vector<float> measures;
                for (int seed = 1; seed <= 4; ++seed) {
                    Scene scene = living("oak", seed, 40, {"sun.elevation=20", "sun.azimuth=90"});
                    const float value = end == 0 ? idea.low : idea.high;
                    year == 0 ? set_throughout(scene, find_address(idea.key), value)
                              : edit_in(scene, year, idea.key, value);
                    measures.push_back(idea.measure(tree_of(scene)));
                }
                means[end] = std::accumulate(measures.begin(), measures.end(), 0.f) / 4;
                for (const float measure : measures)
                    spreads[end] += (measure - means[end]) * (measure - means[end]) / 3;
            }
            EXPECT_GT(means[1] - means[0], 2 * std::sqrt(std::max(spreads[0], spreads[1])))
                << idea.key << " from year " << year;
        }
    }
}

TEST(LivingIdeas, OldWoodSproutsAndWithNoFalloffSoDoesATrunk) {
    const Tree tree = tree_of(living("oak", 1, 40));
    const auto is_side_shoot = [&](int i) { return i > 0 && tree.alive(i) && tree.run[i] == 0; };
    const auto from_old_wood = [&](int i) {
        return is_side_shoot(i) && tree.years(tree.born[i] - tree.tissue[tree.parent[i]].finished) > 1;
    };
    EXPECT_GT(count_of(tree, from_old_wood), count_of(tree, is_side_shoot) / 10);

    const auto on_thick_wood = [](const Tree& grown) {
        return count_of(grown, [&](int i) { return i > 0 && grown.size[i] == 1 && grown.size[grown.parent[i]] > 300; });
    };
    EXPECT_GT(on_thick_wood(tree_of(living("oak", 1, 40, {"shoots.branch_falloff=0"}))),
              10 * (on_thick_wood(tree) + 1));
    EXPECT_GT(grown_tree("classic", {"steps=60", "shoots.branch_falloff=0"}).living(),
              3 * grown_tree("classic", {"steps=60"}).living());
}

TEST(LivingAges, ItNeverStopsAndStaysBounded) {
    const Scene scene = living("oak", 2, 1000, {"life.steps_per_year=1"});
    Replay replay;
    std::map<int, Proportions> at;
    int most_segments = 0;
    for (const int year : {20, 40, 80, 160, 400, 1000}) {
        const Tree& tree = replay.seek(scene, year).plants[0].tree;
        EXPECT_GT(count_of(tree, [&](int i) { return tree.born[i] == year; }), 50) << year;
        EXPECT_GT(count_of(tree, [&](int i) { return tree.died[i] == year; }), 10) << year;
        EXPECT_GT(proportions_of(tree).diameter, at.empty() ? 0 : 1.1f * at.rbegin()->second.diameter) << year;
        at[year] = proportions_of(tree);
        if (year <= 160) most_segments = std::max(most_segments, tree.count());
        EXPECT_LE(tree.count(), most_segments) << year;
        if (year < 400) continue;
        const auto stands_dead = [&](int i) {
            return !tree.alive(i) && tree.falls_at(i) > year && tree.thickness[i] > 0.05f;
        };
        EXPECT_GT(count_of(tree, stands_dead), 0) << year;
    }
    EXPECT_LT(at[160].height - at[80].height, 2 * (at[80].height - at[40].height)) << "its height levels off";
    EXPECT_LT(at[1000].width, 0.9 * at[160].width) << "its crown draws in";
}

TEST(LivingAges, AYearIsTheSamePictureHoweverLongTheLife) {
    Scene brief = living("pollard", 1, 20), longer = living("pollard", 1, 50);
    brief.settings.picture_size = longer.settings.picture_size = {160, 120};
    longer.shot = brief.shot = FrameBuilder().final_shot(brief);
    EXPECT_EQ(difference(draw(frame_of(brief)), draw(frame_of(longer))), 0);
}

TEST(LivingAges, ALongerLifeKeepsWhatWasGrown) {
    Replay replay;
    replay.seek(living("oak", 1, 20), 40);
    const std::uint64_t revision = replay.revision();
    replay.seek(living("oak", 1, 300), 41);
    EXPECT_EQ(replay.revision(), revision + 1);
}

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
        Scene felled = pair;
        felled.cuts = {{.step = 120, .confines = {.above = 0.f}, .tree = 1, .every = 1}};
        const Stand stand = grown(felled);
        const float toward = stand.plants[1].tree.foot.x > stand.plants[0].tree.foot.x ? 1 : -1;
        EXPECT_LT(height_of(stand.plants[1].tree), 0.1);
        EXPECT_GE(toward * shift_after(pair, felled), 0.05) << seed;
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

// The ranges are those of laser scans and of the US Urban Tree Database; see docs/growth.md.
TEST(LivingProportions, AreThoseOfRealTrees) {
    struct Real {
        const char* preset;
        Range slenderness;  // height over diameter
    };
    for (const auto& [preset, slenderness] :
         {Real{"oak", {19, 35}}, {"beech", {19, 40}}, {"maple", {19, 40}}, {"birch", {35, 55}}}) {
        float ratio = 0, slender = 0, wide = 0;
        constexpr int seeds = 6;
        for (int seed = 1; seed <= seeds; ++seed) {
            const Proportions found = proportions_of(grown_tree(preset, {fmt::format("seed={}", seed)}));
            ratio += found.bifurcation / seeds, slender += found.height / found.diameter / seeds,
                wide += found.width / found.diameter / seeds;
        }
        EXPECT_THAT(ratio, testing::AllOf(testing::Ge(3.2), testing::Le(4))) << preset;
        EXPECT_THAT(slender, testing::AllOf(testing::Ge(slenderness.low), testing::Le(slenderness.high))) << preset;
        EXPECT_THAT(wide, testing::AllOf(testing::Ge(16), testing::Le(30))) << preset;
    }
}

TEST(LivingForest, InnerTreesAreBareEdgesLeanOutAndLosersDieStanding) {
    const Stand stand =
        grown(living("oak", 1, 90, {"forest.trees=40", "forest.width=30", "forest.depth=1", "forest.stagger=30"}));
    const Proportions alone = proportions_of(tree_of(living("oak", 1, 90)));
    float inner_base = 0, inner = 0, outward = 0, edge = 0, standing_dead = 0;
    for (const Plant& plant : stand.plants) {
        const Tree& tree = plant.tree;
        if (tree.living() == 0) {
            standing_dead += static_cast<float>(
                count_of(tree, [&](int i) { return tree.falls_at(i) > tree.age && tree.end[i].y > 2; }) > 0);
            continue;
        }
        const Proportions found = proportions_of(tree);
        const float from_middle = std::max(std::abs(tree.foot.x), std::abs(tree.foot.z));
        if (from_middle < 9) inner_base += found.crown_base / found.height, ++inner;
        if (from_middle > 12) outward += glm::dot(found.centre - tree.foot, glm::normalize(tree.foot)), ++edge;
    }
    EXPECT_GT(inner_base / inner, 2 * alone.crown_base / alone.height);
    EXPECT_GT(outward / edge, 1.5);
    EXPECT_GE(standing_dead, 1);
}

TEST(LivingForest, ACoarseTreeKeepsItsForm) {
    const Tree fine = tree_of(living("oak", 1, 80)), coarse = tree_of(living("oak", 1, 80, {"life.coarseness=2"}));
    EXPECT_LT(coarse.living(), fine.living() / 3);
    const Proportions a = proportions_of(fine), b = proportions_of(coarse);
    EXPECT_NEAR(b.height / a.height, 1, 0.3);
    EXPECT_NEAR(b.width / a.width, 1, 0.3);
    EXPECT_NEAR(b.diameter / a.diameter, 1, 0.3);
}

// The species take turns.
TEST(LivingSliders, EveryEndGivesALivingPlant) {
    const Words names = living_presets();
    std::size_t turn = 0;
    for (const Parameter& parameter : parameters()) {
        const Address address{&parameter};
        const Scene usual = scene_with(names[turn % names.size()]);
        if (!parameter.shapes_wood() || parameter.section().empty() || parameter.section() == "forest" ||
            !number_in(get(usual.settings, address)) || !relevant(usual.settings, address))
            continue;
        const Range range = useful_range(usual.settings, address);
        for (const double end : {range.low, range.high}) {
            Scene scene = usual;
            set(scene.settings, address, nearest_value(parameter, end));
            const Tree tree = tree_of(scene);
            SCOPED_TRACE(fmt::format("{} with {} = {}", names[turn % names.size()], parameter.key, end));
            EXPECT_GT(tree.living(), 300);
            EXPECT_LT(tree.living(), 200'000);
        }
        ++turn;
    }
    EXPECT_GT(turn, 40);
}

}  // namespace
}  // namespace sapwood::test
