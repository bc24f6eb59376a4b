// What must hold of the living rule.
#include <map>
#include <numeric>
#include <set>

#include "scene/parameters/relevance.hpp"
#include "support/living.hpp"
#include "support/measures.hpp"
#include "support/proportions.hpp"

namespace sapwood::test {
namespace {

struct Idea {
    const char* key;
    float low, high;
    float (*measure)(const Tree&);
};

float tips_per_length(const Tree& tree) {
    const Proportions found = proportions_of(tree);
    return static_cast<float>(found.tips) / found.length;
}

// The length of the shoots over the straight distance between their ends.
float shoot_tortuosity(const Tree& tree) {
    std::vector<vec3> far_ends(tree.end.begin(), tree.end.end());
    float path = 0, chord = 0;
    for (int i = tree.count() - 1; i >= 0; --i) {
        if (!tree.alive(i)) continue;
        path += tree.length[i] * tree.grown[i];
        if (tree.run[i] > 0)
            far_ends[tree.parent[i]] = far_ends[i];
        else
            chord += glm::distance(far_ends[i], tree.start(i));
    }
    return path / chord;
}

float lean_of(const Tree& tree) { return crown_centre(tree).x / crown_centre(tree).y; }

// How much of its thickness the wood keeps from the trunk to a twig, in doublings. It is of new twigs, since wood
// never thins.
float slenderness_of(const Tree& tree) { return -std::log2(tree.thickness[0] / tree.thickness[tree.count() - 1]); }

TEST(LivingIdeas, EachMovesItsMeasureByTwiceItsSpreadOverSeeds) {
    for (const Idea& idea : {Idea{"shoots.branch_chance", 0.25f, 1, tips_per_length},
                             {"shoots.wander", 0, 70, shoot_tortuosity},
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
        return count_of(grown, [&](int i) { return i > 0 && grown.size[i] == 1 && grown.size[grown.parent[i]] > 100; });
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

// The cubes of 1 m that hold a tip, for each tip.
float cubes_per_tip(const Tree& tree) {
    std::set<std::array<int, 3>> cubes;
    for (int i = 0; i < tree.count(); ++i) {
        const ivec3 cube(glm::floor(tree.end[i]));
        if (tree.size[i] == 1) cubes.insert({cube.x, cube.y, cube.z});
    }
    return static_cast<float>(cubes.size()) / static_cast<float>(proportions_of(tree).tips);
}

TEST(LivingCrown, BoughsGatherTheTips) {
    float most_with = 0, least_without = 1;
    for (int seed = 1; seed <= 3; ++seed) {
        most_with = std::max(most_with, cubes_per_tip(tree_of(living("oak", seed, 80))));
        least_without = std::min(least_without, cubes_per_tip(tree_of(living("oak", seed, 80, {"life.boughs=0"}))));
    }
    EXPECT_LT(most_with, least_without);
}

TEST(LivingCrown, ItStandsOverItsFoot) {
    for (const std::string preset : {"oak", "beech", "maple", "cherry", "apple"})
        for (int seed = 1; seed <= 2; ++seed) {
            const Proportions found = proportions_of(grown_tree(preset, {fmt::format("seed={}", seed)}));
            EXPECT_LT(std::hypot(found.centre.x, found.centre.z), 0.15 * found.width) << preset << " " << seed;
        }
}

TEST(LivingCrown, AWillowsShootsHangUnbranchedAndClearOfTheGround) {
    const Tree tree = tree_of(living("willow", 1, 40));
    const auto hangs = [&](int i) { return tree.alive(i) && tree.hangs(i); };
    const int plumb = count_of(tree, [&](int i) { return hangs(i) && tree.heading[i].y < -0.9f; });
    EXPECT_GT(plumb, tree.living() / 5);
    EXPECT_EQ(count_of(tree, [&](int i) { return i > 0 && tree.run[i] == 0 && hangs(tree.parent[i]); }), 0);
    EXPECT_EQ(count_of(tree, [&](int i) { return hangs(i) && tree.end[i].y < -0.01f; }), 0);
    const Tree upright = tree_of(living("willow", 1, 40, {"branches.weep=0"}));
    EXPECT_EQ(count_of(upright, [&](int i) { return upright.hangs(i); }), 0);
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
    const Scene wood =
        living("oak", 1, 90, {"forest.trees=40", "forest.width=30", "forest.depth=1", "forest.stagger=30"});
    Replay replay;
    // Most losers die as the canopy closes, and have rotted away by the end.
    const auto stands_dead = [](const Plant& plant) {
        const Tree& tree = plant.tree;
        return tree.living() == 0 &&
               count_of(tree, [&](int i) { return tree.falls_at(i) > tree.age && tree.end[i].y > 2; }) > 0;
    };
    EXPECT_GE(std::ranges::count_if(replay.seek(wood, step_of_year(wood.settings, 50)).plants, stands_dead), 1);

    const Stand& stand = replay.seek(wood, last_step(wood));
    const Proportions alone = proportions_of(tree_of(living("oak", 1, 90)));
    float inner_base = 0, inner = 0, outward = 0, edge = 0;
    for (const Plant& plant : stand.plants) {
        const Tree& tree = plant.tree;
        if (tree.living() == 0) continue;
        const Proportions found = proportions_of(tree);
        const float from_middle = std::max(std::abs(tree.foot.x), std::abs(tree.foot.z));
        if (from_middle < 9) inner_base += found.crown_base / found.height, ++inner;
        if (from_middle > 12) outward += glm::dot(found.centre - tree.foot, glm::normalize(tree.foot)), ++edge;
    }
    EXPECT_GT(inner_base / inner, 2 * alone.crown_base / alone.height);
    EXPECT_GT(outward / edge, 1.5);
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
