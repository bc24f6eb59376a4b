#include <gtest/gtest.h>

#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

struct Known {
    double mean, deviation;
};

// The logarithms of the counts of segments and of tips, the highest point, and the RMS of the tips' angles from
// vertical.
std::array<double, 4> measure(const Tree& tree) {
    double tips = 0, highest = 0, squares = 0;
    for (int i = 0; i < tree.count(); ++i) {
        highest = std::max<double>(highest, tree.end[i].y);
        if (tree.size[i] > 1) continue;
        ++tips;
        squares += std::pow(std::atan2(tree.heading[i].x, tree.heading[i].y) / degree, 2);
    }
    return {std::log(tree.count()), std::log(tips), highest, std::sqrt(squares / tips)};
}

// The answers come from an independent implementation, over `their_seeds` seeds.
void expect_known_answers(int steps, int their_seeds, const std::array<Known, 4>& known) {
    constexpr int seeds = 6000;
    std::array<double, 4> sum{}, squares{};
    Scene scene = scene_with("classic", {fmt::format("steps={}", steps)});
    for (scene.settings.seed = 0; scene.settings.seed < seeds; ++scene.settings.seed) {
        const auto values = measure(grown(scene).plants[0].tree);
        for (int k = 0; k < 4; ++k) sum[k] += values[k], squares[k] += values[k] * values[k];
    }
    for (int k = 0; k < 4; ++k) {
        const double mean = sum[k] / seeds, error = known[k].deviation * std::sqrt(1. / seeds + 1. / their_seeds);
        EXPECT_NEAR(mean, known[k].mean, 3.5 * error) << "measure " << k;
        EXPECT_NEAR(std::sqrt(squares[k] / seeds - mean * mean), known[k].deviation, 0.12 * known[k].deviation) << k;
    }
}

TEST(Classic, MatchesKnownAnswersAfter50Steps) {
    expect_known_answers(50, 6000, {{{4.798, 0.536}, {1.614, 0.752}, {481.3, 24.1}, {23.5, 9.7}}});
}

TEST(Classic, MatchesKnownAnswersAfter100Steps) {
    expect_known_answers(100, 3000, {{{6.915, 0.734}, {3.707, 0.818}, {949.8, 37.3}, {27.4, 5.2}}});
}

TEST(Classic, StartsAsOneUprightSegment) {
    const Tree tree = grown_tree("classic", {"steps=0"});
    ASSERT_EQ(tree.count(), 1);
    EXPECT_EQ(tree.end[0], vec3(0, 10, 0));
    EXPECT_EQ(tree.thickness[0], 1);
}

TEST(Classic, ThicknessSquaredIsSubtreeSize) {
    const Tree tree = grown_tree("classic");
    std::vector<int> below(tree.count());
    for (int i = 0; i < tree.count(); ++i)
        for (int ancestor = i; ancestor >= 0; ancestor = tree.parent[ancestor]) ++below[ancestor];
    ASSERT_GT(tree.count(), 1000);
    for (int i = 0; i < tree.count(); ++i) {
        ASSERT_EQ(std::lround(tree.thickness[i] * tree.thickness[i]), below[i]);
        ASSERT_EQ(tree.end[i].z, 0);
        ASSERT_NEAR(glm::distance(tree.start(i), tree.end[i]), 10, 1e-3);
    }
}

TEST(Classic, HeadingsDoNotChangeTopology) {
    const Tree plain = grown_tree("classic");
    for (const char* change : {"shoots.wander=170", "shoots.sun_pull=0.3", "sun.elevation=5"}) {
        const Tree bent = grown_tree("classic", {change});
        EXPECT_EQ(bent.parent, plain.parent) << change;
        EXPECT_NE(bent.end, plain.end) << change;
    }
}

TEST(Classic, SunPullClosesItsShareOfTheAngle) {
    const Tree tree = grown_tree("classic", {"shoots.wander=0", "shoots.branch_chance=0", "shoots.sun_pull=0.25",
                                             "sun.elevation=10", "sun.azimuth=90", "steps=6"});
    ASSERT_EQ(tree.count(), 7);
    for (int i = 0; i < tree.count(); ++i)
        EXPECT_NEAR(std::atan2(tree.heading[i].x, tree.heading[i].y) / degree, 80 * (1 - std::pow(0.75, i)), 1e-3);
}

TEST(Classic, StopsAtTheSegmentBudget) {
    const Stand stand = grown(scene_with("classic", {"steps=5000", "limits.segments=3000"}));
    EXPECT_TRUE(stand.full);
    EXPECT_EQ(living_segments(stand), 3000);
    EXPECT_LT(stand.step, 200);
}

// Fails on any compiler or platform whose arithmetic grows another tree from the same seed.
TEST(Classic, GrowsTheSameTreeEverywhere) {
    EXPECT_EQ(fingerprint(grown(scene_with("classic"))), 11936949698658524807ULL);
}

TEST(PortableMath, AgreesWithTheStandardLibrary) {
    for (int i = -2000; i <= 2000; ++i) {
        const double x = i * 0.0137, positive = std::exp(x);
        ASSERT_NEAR(portable::sin_cos(x).sin, std::sin(x), 1e-7);
        ASSERT_NEAR(portable::sin_cos(x).cos, std::cos(x), 1e-7);
        ASSERT_NEAR(portable::angle(std::abs(std::sin(x)), std::cos(x)), std::acos(std::cos(x)), 3e-7);
        ASSERT_NEAR(portable::exp(x) / positive, 1, 2e-7);
        ASSERT_NEAR(portable::log(positive), x, 1e-8);
    }
}

}  // namespace
}  // namespace sapwood::test
