#include <gtest/gtest.h>

#include "output/vector/drawing.hpp"
#include "plant/foliage/spray_leaves.hpp"
#include "support/films.hpp"
#include "support/measures.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// A finished oak, whose wood can be posed at any time.
class WindyOak {
public:
    explicit WindyOak(std::string wind) : scene_(scene_with("oak", {std::move(wind)})), stand_(grown(scene_)) {}

    const PlantGeometry& geometry() const { return geometry_; }
    glsl::Animation at(double clock) const { return animate(state(clock)); }

private:
    SceneState state(double clock) const { return state_at(scene_, stand_, {1. * stand_.step, clock}); }

    Scene scene_;
    Stand stand_;
    PlantGeometry geometry_ = build_plant(stand_.plants[0], state(0));
};

TEST(Wind, KeepsJointsClosedLengthsNearlyTrueAndTheFootInPlace) {
    const WindyOak oak("wind.strength=1.5");
    const std::vector<Stroke>& strokes = oak.geometry().strokes;
    for (const double clock : {0.3, 7.7, 1e5}) {
        const glsl::Animation animation = oak.at(clock);
        const auto posed = [&](int i) { return animation.pose_stroke(texels_of(strokes[i])); };
        EXPECT_EQ(vec3(posed(0).a), vec3(0));
        float farthest = 0, at_rest = 0, in_wind = 0;
        for (int i = 1; i < std::ssize(strokes); ++i) {
            const int previous = oak.geometry().previous[i];
            ASSERT_TRUE(previous < 0 || posed(i).a == posed(previous).b);
            at_rest += glm::distance(vec3(strokes[i].a.ball[1]), vec3(strokes[i].b.ball[1]));
            in_wind += glm::distance(vec3(posed(i).a), vec3(posed(i).b));
            farthest = std::max(farthest, glm::distance(posed(i).b, strokes[i].b.ball[1]));
        }
        EXPECT_GT(farthest, 0.2);
        EXPECT_NEAR(in_wind / at_rest, 1, 0.05);
    }
}

TEST(Wind, ThinWoodSwaysMoreAndFaster) {
    const WindyOak oak("wind.strength=0.6");
    const std::vector<Stroke>& strokes = oak.geometry().strokes;
    const auto twig = std::ranges::find_if(strokes.rbegin(), strokes.rend(), [](const Stroke& stroke) {
        return stroke.b.ball[1].y > 8 && stroke.b.ball[1].w < 0.01f &&
               glm::distance(stroke.a.ball[1], stroke.b.ball[1]) > 0.2f;
    });
    const std::array watched{strokes[8], *twig};  // the trunk and a twig
    std::array<std::vector<float>, 2> bends;
    for (int tick = 0; tick < 200; ++tick) {
        for (int k = 0; k < 2; ++k) {
            const auto posed = oak.at(tick / 10.).pose_stroke(texels_of(watched[k]));
            bends[k].push_back((posed.b - posed.a).x - (watched[k].b.ball[1] - watched[k].a.ball[1]).x);
        }
    }
    std::array<int, 2> turns{};
    for (int k = 0; k < 2; ++k)
        for (int t = 1; t < 199; ++t) turns[k] += (bends[k][t] > bends[k][t - 1]) != (bends[k][t + 1] > bends[k][t]);
    EXPECT_GT(std::ranges::max(bends[1]), 5 * std::ranges::max(bends[0]));
    EXPECT_GT(turns[1], 1.8 * turns[0]);
}

TEST(Wind, PickingFindsABranchWhereTheGpuHasDrawnIt) {
    const Frame frame = frame_of("oak", {400, 300}, {"steps=70", "wind.strength=4", "foliage.shape=none"});
    const Image image = draw(frame, {.layers = {.scenery = false}});
    int limbs = 0;
    each_branch(frame, [&](const ScreenLine& line, Key) {
        const ivec2 middle = (line.a + line.b) / 2.f;
        if (line.radii.y < 1 || glm::clamp(middle, ivec2(0), image.size - 1) != middle) return;
        ++limbs;
        EXPECT_GT(image.at(middle.x, middle.y).a, 100);
        EXPECT_NE(branch_at(frame, middle, 2), 0);
    });
    EXPECT_GT(limbs, 50);
}

Image frame_at(ReusedRenderer& renderer, Scene scene, double age, double clock) {
    scene.settings.picture_size = {240, 200};
    FrameBuilder builder;
    return renderer.draw(builder.shoot(scene, {age, clock, builder.final_shot(scene).framing}));
}

TEST(Wind, RepeatsOverItsLoopWithFallingLeaves) {
    ReusedRenderer renderer;
    const Scene scene = scene_with("birch", {"wind.loop=3.7", "season.time=0.84"});
    const Image first = frame_at(renderer, scene, 150, 1);
    EXPECT_LT(difference(first, frame_at(renderer, scene, 150, 4.7)), 0.002);
    EXPECT_GT(difference(first, frame_at(renderer, scene, 150, 2.5)), 0.1);
}

TEST(Falling, ACutLimbNeverPops) {
    ReusedRenderer renderer;
    Scene scene = scene_with("classic", {"steps=90", "shoots.lifespan=90", "look.background=transparent"});
    const Tree tree = grown(scene).plants[0].tree;
    const int limb = static_cast<int>(
        std::ranges::find_if(tree.size, [&](int size) { return size < tree.size[0] / 2; }) - tree.size.begin());
    add_cut(scene, {90, tree.key[limb]});
    const Image before = frame_at(renderer, scene, 90, 0);
    const double whole_change = difference(before, frame_at(renderer, scene, 96, 0));
    ASSERT_GT(whole_change, 0.3);
    EXPECT_LT(difference(frame_at(renderer, scene, 89.99, 0), before), 0.02 * whole_change);
    for (const double age : {90., 91., 93., 95., 95.59})
        EXPECT_LT(difference(frame_at(renderer, scene, age, 0), frame_at(renderer, scene, age + 0.01, 0)),
                  0.1 * whole_change)
            << age;
}

TEST(Growing, ALitTreeDoesNotJumpBetweenSteps) {
    ReusedRenderer renderer;
    const Scene scene = scene_with("oak", {"steps=60"});
    for (const double age : {20., 45.}) {
        const Image before = frame_at(renderer, scene, age, 0);
        EXPECT_LT(difference(frame_at(renderer, scene, age + 0.001, 0), before),
                  0.3 * difference(frame_at(renderer, scene, age + 1, 0), before))
            << age;
    }
}

struct Canopy {
    int leaves = 0, flowers = 0;
    float longest = 0;
    vec3 colour{0};
};

Canopy canopy_of(std::string_view preset, const std::vector<std::string>& assignments) {
    const Frame frame = frame_of(scene_with(preset, assignments));
    const SprayLeaves spray_leaves(frame.state.kinds[0].foliage, 1);
    const glsl::Animation animation = animate(frame.state);
    std::vector<SprayLeaf> leaves;
    for (const Spray& spray : frame.geometry->batches[0].sprays) spray_leaves.add(spray, animation, leaves);
    Canopy canopy;
    for (const SprayLeaf& leaf : leaves) {
        ++(leaf.profile == Profile::blossom ? canopy.flowers : canopy.leaves);
        canopy.colour += leaf.colour;
        canopy.longest = std::max(canopy.longest, glm::length(leaf.axis));
    }
    return canopy;
}

TEST(Foliage, AnOakHasTensOfThousandsOfLeavesAtTheirTrueSize) {
    const Canopy oak = canopy_of("oak", {});
    EXPECT_GT(oak.leaves, 50'000);
    EXPECT_LT(oak.longest, 0.18);  // metres
}

TEST(Seasons, LeavesOpenAndFallByDegrees) {
    ReusedRenderer renderer;
    Frame frame = frame_of("maple", {160, 160}, {"steps=50", "wind.strength=0", "look.background=transparent"});
    const auto cover_at = [&](float time) {
        frame.state.season.time = time;
        return coverage(renderer.draw(frame, {.layers = {.wood = false}}));
    };
    const double summer = cover_at(0.4f);
    double before = cover_at(0);
    EXPECT_EQ(before, 0);
    for (int percent = 2; percent < 100; percent += 2) {
        const double now = cover_at(static_cast<float>(percent) / 100);
        EXPECT_LT(std::abs(now - std::exchange(before, now)), 0.4 * summer) << percent;
    }
    EXPECT_EQ(cover_at(0.995f), 0);
}

TEST(Seasons, RunFromBlossomToBare) {
    const Canopy spring = canopy_of("cherry", {"season.time=0.14"}), summer = canopy_of("cherry", {"season.time=0.45"});
    const Canopy autumn = canopy_of("cherry", {"season.time=0.74"}), winter = canopy_of("cherry", {"season.time=1"});
    EXPECT_GT(spring.flowers, 5 * spring.leaves);
    EXPECT_EQ(summer.flowers, 0);
    EXPECT_GT(summer.colour.g, summer.colour.r);
    EXPECT_GT(autumn.colour.r, autumn.colour.g);
    EXPECT_EQ(winter.leaves + winter.flowers, 0);
    const int needles = canopy_of("spruce", {"season.time=0.45"}).leaves;
    EXPECT_GT(needles, 1000);
    EXPECT_EQ(canopy_of("spruce", {"season.time=1"}).leaves, needles);
}

class EverySpecies : public testing::TestWithParam<std::string> {};

TEST_P(EverySpecies, IsATreeInsideTheFrameAtEveryAge) {
    for (int seed = 1; seed <= 3; ++seed) {
        for (const int steps : {25, 75, 400}) {
            SCOPED_TRACE(fmt::format("seed {}, {} steps", seed, steps));
            const Scene scene = scene_with(GetParam(), {fmt::format("seed={}", seed), fmt::format("steps={}", steps),
                                                        "picture.width=600", "season.time=0.4"});
            FrameBuilder builder;
            const Shot shot = builder.final_shot(scene);
            const Tree tree = builder.grow(scene, shot.age).plants[0].tree;
            EXPECT_GT(std::ranges::count(tree.size, 1), steps == 25 ? 4 : 200) << "a stick";
            EXPECT_LT(tree.living(), 80'000) << "a blob";
            const std::vector<FlatShape> marks = flat_shapes_of(builder.shoot(scene, shot));
            EXPECT_GT(marks.size(), steps == 25 ? 4 : 200);
            for (const ScreenLine& line : marks)
                ASSERT_TRUE(glm::clamp(line.b, vec2(2), vec2(598, 718)) == line.b) << line.b.x << ", " << line.b.y;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Presets, EverySpecies, testing::ValuesIn(species_presets() + living_presets()),
                         [](const auto& test) { return test_name_of(test.param); });

}  // namespace
}  // namespace sapwood::test
