#include <complex>

#include <gtest/gtest.h>

#include "base/thread_pool.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Samples = std::vector<double>;

// Degrees to the left of the parent.
double turn_of(const Tree& tree, int i) {
    const vec3 from = tree.heading[tree.parent[i]], to = tree.heading[i];
    return std::atan2(glm::cross(from, to).z, glm::dot(from, to)) / degree;
}

double ratio_of(const Tree& tree, int i) { return tree.length[i] / tree.length[tree.parent[i]]; }

Samples sample(Words assignments, const std::function<double(const Tree&, int)>& measure) {
    assignments.emplace_back("steps=11");
    const Tree tree = grown_tree("binary", assignments);
    Samples samples;
    for (int i = 1; i < tree.count(); ++i) samples.push_back(measure(tree, i));
    return samples;
}

// Kolmogorov-Smirnov, at the 0.1 % level.
bool follows(Samples samples, const std::function<double(double)>& cumulative) {
    std::ranges::sort(samples);
    const auto count = static_cast<double>(samples.size());
    double worst = 0;
    for (int i = 0; i < count; ++i) worst = std::max(worst, std::abs(cumulative(samples[i]) - (i + 0.5) / count));
    return count > 1000 && (worst + 0.5 / count) * std::sqrt(count) < 1.95;
}

auto even(double low, double high) {
    return [=](double x) { return std::clamp((x - low) / (high - low), 0., 1.); };
}

auto bell(double mean, double deviation) {
    return [=](double x) { return std::erfc((mean - x) / deviation / std::sqrt(2)) / 2; };
}

// Chi-square, at the 0.1 % level, for up to six classes.
bool fits(const Samples& counts, const Samples& shares) {
    constexpr std::array limits{10.83, 13.82, 16.27, 18.47, 20.52};
    double total = 0, statistic = 0, classes = 0;
    for (const double count : counts) total += count;
    for (std::size_t k = 0; k < counts.size(); ++k) {
        const double expected = k < shares.size() ? total * shares[k] : 0;
        if (expected == 0 && counts[k] > 0) return false;
        if (expected > 0) statistic += std::pow(counts[k] - expected, 2) / expected, ++classes;
    }
    return total > 300 && statistic < limits.at(static_cast<int>(classes) - 2);
}

// How many of a level's segments have 0, 1, 2... children, over many seeds.
Samples families(Words assignments, int level) {
    Samples counts(10);
    assignments.push_back(fmt::format("steps={}", level + 1));
    Scene scene = scene_with("binary", assignments);
    for (scene.settings.seed = 0; scene.settings.seed < 300; ++scene.settings.seed) {
        const Tree tree = grown(scene).plants[0].tree;
        for (int i = 0; i < tree.count(); ++i)
            if (tree.born[i] == level) ++counts.at(tree.size[i] - 1);
    }
    return counts;
}

void expect_closed_form(const Tree& tree, int levels, std::complex<double> left, std::complex<double> right) {
    ASSERT_EQ(tree.count(), (2 << levels) - 1);
    for (int i = 0; i < tree.count(); ++i) {
        // The bits of i + 1 spell the path from the trunk.
        std::complex<double> segment(0, 1), end = segment;
        for (int bit = tree.born[i] - 1; bit >= 0; --bit) end += segment *= ((i + 1) >> bit & 1) != 0 ? right : left;
        ASSERT_NEAR(tree.length[i], std::abs(segment), 1e-6);
        ASSERT_LT(glm::distance(tree.end[i], vec3(end.real(), end.imag(), 0)), 1e-5) << i;
    }
}

TEST(Forks, BinaryTreesMatchTheClosedForm) {
    expect_closed_form(grown_tree("binary"), 15, std::polar(0.75, pi / 8.), std::polar(0.75, -pi / 8.));
    expect_closed_form(
        grown_tree("binary", {"steps=9", "forks.unlike=true", "forks.right_angle=250", "forks.right_ratio=0.5"}), 9,
        std::polar(0.75, pi / 8.), std::polar(0.5, -250. * degree));
}

TEST(Forks, CountsFollowTheirDefinitions) {
    EXPECT_TRUE(fits(families({"forks.count=weighted"}, 4), {0, 0.6, 0.3, 0.07, 0.03}));
    EXPECT_FALSE(fits(families({"forks.count=weighted"}, 4), {0, 0.5, 0.4, 0.07, 0.03}));
    EXPECT_TRUE(fits(families({"forks.count=logarithmic", "forks.bushiness=1.5"}, 3), {0, 0, 0.25, 0.25, 0.25, 0.25}));
    const double p = 0.9 * 0.8 * 0.8;
    EXPECT_TRUE(fits(families({"forks.count=survival", "forks.survival_decay=0.8"}, 2),
                     {(1 - p) * (1 - p), 2 * p * (1 - p), p * p}));
}

TEST(Forks, AnglesFollowTheirDefinitions) {
    const auto to_own_side = [](const Tree& tree, int i) { return turn_of(tree, i) * (i % 2 == 1 ? 1 : -1); };
    EXPECT_TRUE(follows(sample({"forks.angle=30", "forks.angle_vary=0.4"}, to_own_side), even(24, 36)));
    EXPECT_TRUE(follows(sample({"forks.angle=36", "forks.spread=uniform"}, turn_of), even(-36, 36)));
    EXPECT_TRUE(follows(sample({"forks.angle=36", "forks.spread=alternating"}, to_own_side), even(0, 36)));
    EXPECT_TRUE(follows(sample({"forks.angle=20", "forks.spread=normal"}, turn_of), bell(0, 20)));
    EXPECT_FALSE(follows(sample({"forks.angle=36", "forks.spread=uniform"}, turn_of), bell(0, 20.8)));
    Samples wild(2);
    for (const double turn : sample({"forks.wild_chance=0.2"}, to_own_side)) ++wild[std::abs(turn - 60) < 0.01];
    EXPECT_TRUE(fits(wild, {0.8, 0.2}));
    EXPECT_NEAR(turn_of(grown_tree("binary", {"steps=1", "forks.bias=10"}), 2), -32.5, 1e-3);
}

TEST(Forks, LengthsFollowTheirDefinitions) {
    EXPECT_TRUE(follows(sample({"forks.length_vary=0.4"}, ratio_of), even(0.6, 0.9)));
    EXPECT_TRUE(follows(sample({"forks.lengths=normal_by_parent"}, ratio_of), bell(0.75, 0.15)));
    const auto of_nominal = [](const Tree& tree, int i) { return tree.length[i] / std::pow(0.75, tree.born[i]); };
    EXPECT_TRUE(follows(sample({"forks.lengths=normal_by_level"}, of_nominal), bell(1, 0.2)));
    EXPECT_EQ(grown_tree("binary", {"forks.min_length=0.3"}).count(), 31);
    EXPECT_GT(
        std::ranges::min(grown_tree("binary", {"forks.lengths=normal_by_parent", "forks.length_deviation=2"}).length),
        0);
}

TEST(Forks, WidthsFollowTheirDefinitions) {
    const auto width_at_level_2 = [](const char* widths) {
        return grown_tree("binary", {"steps=5", "forks.width=0.2", "forks.width_power=1.3", widths}).thickness[3];
    };
    EXPECT_NEAR(width_at_level_2("forks.widths=length"), 0.2 * std::pow(0.75 * 0.75, 1.3), 1e-6);
    EXPECT_NEAR(width_at_level_2("forks.widths=ratio"), 0.2 * 0.7 * 0.7, 1e-6);
    EXPECT_NEAR(width_at_level_2("forks.widths=levels_left"), 0.2 * 4 * 4 / 8, 1e-6);
    EXPECT_NEAR(width_at_level_2("forks.widths=pipe"), 0.2 * std::sqrt(15), 1e-6);
}

TEST(Forks, In3DChildrenStandEvenlyRoundTheirParent) {
    const auto bearing = [](const Tree& tree, int i) {
        const vec3 parent = tree.heading[tree.parent[i]], left = left_of(parent);
        EXPECT_NEAR(glm::dot(parent, tree.heading[i]), std::cos(pi / 8), 1e-5);
        return std::atan2(glm::dot(tree.heading[i], glm::cross(parent, left)), glm::dot(tree.heading[i], left));
    };
    EXPECT_TRUE(follows(sample({"forks.flat=false"}, bearing), even(-pi, pi)));
}

TEST(Forks, StopAtTheLastWholeLevelInTheBudget) {
    const Stand stand = grown(scene_with("binary", {"steps=60", "limits.segments=3000"}));
    EXPECT_TRUE(stand.full);
    EXPECT_EQ(living_segments(stand), 2047);
}

TEST(Forks, ACutAtTheEndFallsWithoutAddingLevels) {
    Scene scene = scene_with("binary", {"steps=6"});
    add_cut(scene, {6, grown(scene).plants[0].tree.key[1]});
    EXPECT_GT(last_step(scene), 6);
    EXPECT_EQ(living_segments(grown(scene)), 64);
}

TEST(Forests, FollowTheirWeightsAreaSizesAndStarts) {
    const Settings settings = scene_with("desert", {"forest.trees=2000", "forest.evenness=1"}).settings;
    Samples kinds(6), starts(4), across, scales;
    const Conditions conditions = conditions_of(settings);
    for (const Plant& plant :
         lay_out(1, conditions.forest, conditions.kinds, conditions.steps, conditions.steps_per_year)) {
        ++kinds.at(plant.kind), ++starts.at(plant.start);
        across.push_back(plant.tree.foot.x / settings.forest.width);
        scales.push_back(plant.scale);
    }
    EXPECT_TRUE(fits(kinds, {0.1, 0.1, 0.2, 0.2, 0.2, 0.2}));
    EXPECT_TRUE(fits(starts, {0.25, 0.25, 0.25, 0.25}));
    EXPECT_TRUE(follows(across, even(-0.5, 0.5)));
    EXPECT_TRUE(follows(scales, even(settings.forest.smallest, settings.forest.largest)));
}

TEST(Forests, TwoCloseTreesGrowAwayFromEachOther) {
    const Conditions conditions = conditions_of(scene_with("oak", {"sun.elevation=90"}).settings);
    const auto leans_in = [&](Stand stand) {
        while (stand.step < 110) grow(stand, conditions);
        std::vector<float> leans;
        for (const Plant& plant : stand.plants) {
            const Tree& tree = plant.tree;
            float sum = 0;
            for (int i = 0; i < tree.count(); ++i) sum += tree.alive(i) ? tree.end[i].x - tree.foot.x : 0;
            leans.push_back(sum / tree.living());
        }
        return leans;
    };
    for (int seed = 0; seed < 3; ++seed) {
        const Stand left = plant_stand(seed, conditions), right = plant_stand(seed + 10, conditions);
        Stand pair = left;
        pair.plants.push_back(right.plants[0]);
        pair.plants[1].tree.foot.x = pair.plants[1].tree.end[0].x = 4;
        const std::vector<float> together = leans_in(pair);
        EXPECT_LT(together[0], leans_in(left)[0] - 0.6) << seed;
        EXPECT_GT(together[1], leans_in(right)[0] + 0.6) << seed;
    }
}

TEST(Threads, AnyCountGrowsAndDrawsTheSameForest) {
    for (const Scene& scene :
         {scene_with("woodland", {"forest.trees=6", "forest.width=20", "steps=30", "picture.width=200"}),
          scene_with("grove", {"steps=8", "limits.segments=9000", "picture.width=200"}),
          scene_with("classic", {"steps=900", "limits.segments=90000", "picture.width=200"})}) {
        set_thread_count(1);
        const Key alone = fingerprint(grown(scene));
        const Image picture = draw(frame_of(scene));
        set_thread_count(5);
        EXPECT_EQ(fingerprint(grown(scene)), alone);
        EXPECT_EQ(difference(draw(frame_of(scene)), picture), 0);
    }
}

}  // namespace
}  // namespace sapwood::test
