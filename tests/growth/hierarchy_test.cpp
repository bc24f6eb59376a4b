// The terms that make limbs, branches and twigs.
#include <numeric>
#include <set>

#include <gmock/gmock.h>

#include "support/measures.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Changes = std::vector<std::string>;

// Long shoots with nothing to bend them.
Tree plain_tree(const Changes& more) {
    Changes changes{"shoots.wander=0",  "shoots.sun_pull=0", "light.shade=0",      "light.shedding=0",
                    "branches.kink=0",  "branches.sag=0",    "branches.pruning=0", "branches.shyness=0",
                    "trunk.whorl=0",    "trunk.fork_at=0",   "trunk.clear=0",      "trunk.wander=0",
                    "branches.reach=40"};
    changes.insert(changes.end(), more.begin(), more.end());
    return grown_tree("released/oak", changes);
}

// Of the side shoots at each node of the trunk, in degrees round it.
std::vector<std::vector<float>> bearings_on_trunk(const Tree& tree) {
    std::vector<std::vector<float>> nodes(40);
    for (int i = 1; i < tree.count(); ++i)
        if (tree.order[i] == 1 && tree.run[i] == 0)
            nodes.at(tree.run[tree.parent[i]]).push_back(std::atan2(tree.heading[i].x, tree.heading[i].z) / degree);
    return nodes;
}

float degrees_apart(float a, float b) { return std::abs(std::remainder(a - b, 360.f)); }

TEST(Hierarchy, AnOakHasAFewHeavyLimbsAtStaggeredHeightsAndMostlyTwigs) {
    for (int seed = 0; seed < 6; ++seed) {
        const Tree tree = grown_tree("released/oak", {fmt::format("seed={}", seed)});
        std::set<int> heights;
        int limbs = 0, branches = 0, twigs = 0;
        for (int i = 1; i < tree.count(); ++i) {
            if (!tree.alive(i) || tree.run[i] > 0) continue;
            const float share = tree.thickness[i] / tree.thickness[0];
            ++(share > 0.25f ? limbs : share > 0.05f ? branches : twigs);
            if (share > 0.25f && tree.order[i] == 1) heights.insert(tree.run[tree.parent[i]]);
        }
        EXPECT_GE(heights.size(), 3) << seed;
        EXPECT_LT(limbs, 20) << seed;
        EXPECT_GT(branches, 6 * limbs) << seed;
        EXPECT_GT(twigs, 15 * branches) << seed;
    }
}

TEST(Phyllotaxis, BudsFollowTheGoldenAngleOrStandInCrossedPairs) {
    const Changes upright{"shoots.branch_chance=1", "branches.twig=0.8", "branches.outward=0", "branches.rise=0"};
    for (const bool opposite : {false, true}) {
        Changes changes = upright;
        changes.emplace_back(opposite ? "branches.buds=opposite" : "branches.buds=spiral");
        const auto nodes = bearings_on_trunk(plain_tree(changes));
        int compared = 0;
        float turned = 0;
        for (std::size_t node = 1; node < nodes.size(); ++node) {
            if (nodes[node].empty() || nodes[node - 1].empty()) continue;
            ++compared;
            turned += degrees_apart(nodes[node][0], nodes[node - 1][0]);
            ASSERT_EQ(nodes[node].size(), opposite ? 2 : 1);
            EXPECT_NEAR(degrees_apart(nodes[node][0], nodes[node - 1][0]), opposite ? 90 : 137.5, 37);
            EXPECT_NEAR(degrees_apart(nodes[node].front(), nodes[node].back()), opposite ? 180 : 0, 1);
        }
        EXPECT_GT(compared, 15);
        EXPECT_NEAR(turned / compared, opposite ? 90 : 137.5, 6) << "each bud strays, but not their mean";
    }
}

TEST(Kinks, TurnAShootAndLeaveItsOldTipGoingStraightOn) {
    const auto kinks_in = [](const Tree& tree) {
        std::vector<int> turned(tree.count()), straight(tree.count());
        for (int i = 1; i < tree.count(); ++i) {
            const float cosine = glm::dot(tree.heading[i], tree.heading[tree.parent[i]]);
            turned[tree.parent[i]] |= tree.run[i] > 0 && cosine < std::cos(25 * degree);
            straight[tree.parent[i]] |= tree.run[i] == 0 && cosine > std::cos(17 * degree);
        }
        return std::inner_product(turned.begin(), turned.end(), straight.begin(), 0);
    };
    EXPECT_GT(kinks_in(plain_tree({"shoots.wander=25", "branches.kink=0.3"})), 20);
    EXPECT_LT(kinks_in(plain_tree({"shoots.wander=25"})), 3);
}

TEST(Sag, OldLimbsSinkAsTheyGainWeightAndTheirTipsTurnUp) {
    const Scene scene = scene_with("released/spruce", {"light.shedding=0", "trunk.clear=0"});
    const Tree young = Replay().seek(scene, 60).plants[0].tree, old = grown(scene).plants[0].tree;
    int limbs = 0;
    float sunk = 0, upturn = 0;
    for (int base = 1; base < young.count(); ++base) {
        if (young.order[base] != 1 || young.run[base] != 6 || young.end[base].y < 3) continue;
        const int now = find_living(old, young.key[base]);
        int tip = now;
        float steepest = 1;
        for (int i = now; i < old.count(); ++i)
            if (old.parent[i] == tip && old.run[i] > 0) steepest = std::min(steepest, old.heading[tip = i].y);
        ++limbs;
        sunk += young.heading[base].y - old.heading[now].y;
        upturn += old.heading[tip].y - steepest;
    }
    ASSERT_GT(limbs, 10);
    EXPECT_GT(sunk / limbs, 0.08);
    EXPECT_GT(upturn / limbs, 0.15);
}

TEST(Sag, KeepsWoodJoinedAndAboveTheGround) {
    const Tree tree = grown_tree("released/apple", {"branches.sag=10"});
    for (int i = 0; i < tree.count(); ++i) {
        ASSERT_NEAR(glm::distance(tree.start(i), tree.end[i]), tree.length[i] * tree.grown[i], 1e-5);
        ASSERT_GT(tree.end[i].y, 0);
    }
}

TEST(Stubs, StayWhereLimbsWereShedAsDeadWoodIsSweptUp) {
    const Tree pine = grown_tree("released/pine");
    const auto on_the_bare_trunk = std::ranges::count_if(pine.stubs, [&](const Stub& stub) {
        return pine.order.at(stub.segment) == 0 && pine.end[stub.segment].y < 0.45f * height_of(pine);
    });
    EXPECT_GT(on_the_bare_trunk, 8);
    for (const Stub& stub : pine.stubs) ASSERT_LE(pine.born.at(stub.segment), stub.age);
}

TEST(Topiary, AnOutlineClipsATreeWithAReachAndIsFilledWithTwigs) {
    const Tree ball =
        grown_tree("released/oak", {"crown.height=40", "crown.width=36", "crown.lumps=0", "sun.elevation=90"});
    const float segment = ball.length[0];
    EXPECT_THAT(height_of(ball) / segment, testing::AllOf(testing::Gt(30), testing::Lt(44)));
    EXPECT_GT(height_of(grown_tree("released/oak", {"sun.elevation=90"})) / segment, 48) << "without the outline";
    for (int i = 0; i < ball.count(); ++i) ASSERT_LT(std::hypot(ball.end[i].x, ball.end[i].z) / segment, 21);
    EXPECT_GT(std::ranges::count(ball.size, 1), ball.living() / 3);
}

TEST(Habits, AreTheSpeciesOwn) {
    const auto slenderness = [](const char* preset) {
        const Tree tree = grown_tree(preset);
        return height_of(tree) / spread_of(tree);
    };
    EXPECT_GT(slenderness("cypress"), 7);
    EXPECT_LT(slenderness("acacia"), 1.1);
    const Tree willow = grown_tree("released/willow"), pine = grown_tree("released/pine");
    EXPECT_GT(std::ranges::count_if(willow.heading, [](vec3 heading) { return heading.y < -0.9f; }),
              willow.count() / 3);
    EXPECT_GT(crown_centre(pine).y, 0.7 * height_of(pine));
}

class Stature : public testing::TestWithParam<std::string> {};

TEST_P(Stature, HoldsOverSeeds) {
    const Tree own = grown_tree(GetParam());
    for (int seed = 20; seed < 26; ++seed) {
        const Tree tree = grown_tree(GetParam(), {fmt::format("seed={}", seed)});
        EXPECT_NEAR(height_of(tree) / height_of(own), 1, 0.35) << seed;
        EXPECT_NEAR(spread_of(tree) / spread_of(own), 1, 0.45) << seed;
        EXPECT_NEAR(std::log2(1.0 * tree.living() / own.living()), 0, 1.3) << seed;
    }
}

INSTANTIATE_TEST_SUITE_P(Of, Stature, testing::ValuesIn(species_presets() + living_presets()),
                         [](const auto& name) { return test_name_of(name.param); });

}  // namespace
}  // namespace sapwood::test
