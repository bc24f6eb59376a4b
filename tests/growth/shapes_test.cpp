#include <gmock/gmock.h>

#include "base/thread_pool.hpp"
#include "growth/rules/shape/targets.hpp"
#include "scene/assets/assets.hpp"
#include "scene/assets/painting.hpp"
#include "scene/assets/word.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

struct Fit {
    double covered, outside;  // shares of the shape, and of the foliage
};

// Of the leaves as they are drawn, seen square on from afar in a picture 480 pixels wide.
Fit fit_of(Scene scene) {
    Settings& settings = scene.settings;
    settings.picture_size = {480, 480};
    settings.camera = {.distance = 50};
    settings.wind.strength = 0;
    settings.look.background.kind = Background::Kind::transparent;
    const bool natural = settings.look.style == Style::natural;
    if (!natural) settings.species.appearance.wood.opacity = 0;  // the others draw wood and leaves as one layer
    const Frame frame = frame_of(scene);
    const Image leaves = draw(frame, {.layers = {.scenery = false, .wood = !natural}});
    const Targets::Placement plan = place_shape(settings_at(scene, last_step(scene)).species.habit.shoots, vec3(0), 0);
    const Bitmap& shape = plan.shape->bitmap;
    const vec2 size = vec2(shape.size) * (plan.width / shape.size.x * frame.view.scale);
    const vec2 corner = frame.view.pixel(plan.foot) - size * vec2(0.5f, 1);
    double area = 0, inside = 0;
    for_each_pixel(leaves.size, [&](ivec2 at) {
        const float wanted = sample(shape, (vec2(at) + 0.5f - corner) / size).a;
        area += wanted;
        inside += std::min(wanted, static_cast<float>(leaves.at(at.x, at.y).a) / 255);
    });
    return {inside / area, 1 - inside / coverage(leaves)};
}

void expect_filled(const Scene& scene) {
    const Fit fit = fit_of(scene);
    EXPECT_GE(fit.covered, 0.9);
    EXPECT_LT(fit.outside, 0.1);
}

struct Wish {
    const char *name, *preset;
    std::vector<std::string> assignments;
};

using Shape = testing::TestWithParam<Wish>;

TEST_P(Shape, IsNineTenthsCoveredWithUnderATenthOfTheLeavesOutside) {
    expect_filled(scene_with(GetParam().preset, GetParam().assignments));
}

INSTANTIATE_TEST_SUITE_P(
    Of, Shape,
    testing::Values(Wish{"word", "word", {}}, Wish{"heart", "heart", {}}, Wish{"topiary", "topiary", {}},
                    Wish{"eight_letters", "word", {"crown.text=Margaret", "seed=8"}},
                    Wish{"flat", "word", {"crown.text=ZOË", "crown.depth=0", "seed=9"}},
                    Wish{"flat_style", "word", {"look.style=flat"}}, Wish{"bonsai", "bonsai", {"crown.text=Zen"}},
                    Wish{"oak", "oak", {"crown.text=Anna"}}, Wish{"greek_willow", "willow", {"crown.text=Ελένη"}},
                    Wish{"cyrillic_spruce", "spruce", {"crown.text=Жанна"}},
                    Wish{"in_place_of_a_picture", "heart", {"crown.text=Ömer", "season.time=0.4"}}),
    [](const auto& assignment_flag) { return assignment_flag.param.name; });

TEST(Shapes, LimbsAreUnbrokenSmoothAndThinOutward) {
    const Tree tree = grown_tree("word");
    int limbs = 0;
    for (int i = 1; i < tree.count(); ++i) {
        if (!tree.alive(i)) continue;
        const int parent = tree.parent[i];
        ASSERT_LE(tree.thickness[i], tree.thickness[parent] * 1.0001f);
        if (tree.size[i] < 200) continue;
        limbs += tree.run[i] == 0;
        EXPECT_GT(glm::dot(tree.heading[i], tree.heading[parent]), tree.run[i] == 0 ? -0.2 : 0.5);
    }
    EXPECT_GE(limbs, 7) << "one for each letter";
}

TEST(Shapes, ACutLimbGrowsBack) {
    Scene scene = scene_with("word");
    const Tree whole = grown(scene).plants[0].tree;
    int limb = 1;
    while (whole.order[limb] != 1 || whole.size[limb] < whole.living() / 5) ++limb;
    add_cut(scene, {150, whole.key[limb]});
    EXPECT_LT(Replay().seek(scene, 150).plants[0].tree.living(), 0.81 * whole.living());
    expect_filled(scene);
}

TEST(Shapes, ANewWordTakesOverAndThePastStays) {
    Scene scene = scene_with("word", {"crown.text=Ann"});
    const Key before = fingerprint(Replay().seek(scene, 130));
    add_edit(scene, {130, find_address("crown.text"), Asset{"Bob"}});
    load_assets(scene, {});
    EXPECT_EQ(fingerprint(Replay().seek(scene, 130)), before);
    expect_filled(scene);
}

TEST(Shapes, OneThatIsMovedAtTheLastMomentGetsTimeToBeFilled) {
    Scene scene = scene_with("word", {"crown.text=o"});
    add_edit(scene, {149, find_address("crown.shift"), 4.f});
    expect_filled(scene);
}

TEST(Shapes, APaintingIsFilledWhereItWasPainted) {
    Scene scene = scene_with("word");
    Shoots& shoots = scene.settings.species.habit.shoots;
    shoots.shape = painted(shoots, std::vector<vec3>{{2, 5, 0}, {7, 9, 0}}, 1, false);
    shoots.shape = painted(shoots, std::vector<vec3>{{-4, 8, 0}}, 1.5f, false);
    shoots.shape = painted(shoots, std::vector<vec3>{{7, 9, 0}}, 2, true);
    expect_filled(scene);
    const Tree tree = grown(scene).plants[0].tree;
    Box tips;
    for (int i = 0; i < tree.count(); ++i)
        if (tree.size[i] == 1) tips.add(tree.end[i]);
    EXPECT_NEAR(tips.low.x, -5.4, 0.3);
    EXPECT_NEAR(tips.low.y, 4.1, 0.3);
    EXPECT_NEAR(tips.high.x, 6, 0.3);
    shoots.shape = painted(shoots, std::vector<vec3>{{0, 7, 0}}, 20, true);
    EXPECT_FALSE(shoots.shape.any());
}

TEST(Shapes, AnAccentTypedAfterItsLetterStandsAboveIt) {
    const Bitmap joined = draw_word("É", {}), apart = draw_word("E\u0301", {});
    EXPECT_GT(apart.size.y, draw_word("E", {}).size.y + 10);
    EXPECT_LE(glm::distance(vec2(joined.size), vec2(apart.size)), 4);
}

TEST(Shapes, ForksSayThatTheyTakeNone) {
    const Scene scene = scene_with("fractal", {"crown.text=Hi", "steps=3"});
    EXPECT_THAT(growth_notice(scene, grown(scene)), testing::HasSubstr("grows by forks"));
}

TEST(Shapes, GrowAlikeOnAnyNumberOfThreads) {
    const Scene scene = scene_with("word", {"forest.trees=3", "crown.text=o", "roots.depth=2", "steps=90"});
    const int usual = thread_count();
    set_thread_count(1);
    const Key alone = fingerprint(grown(scene));
    set_thread_count(4);
    EXPECT_EQ(fingerprint(grown(scene)), alone);
    set_thread_count(usual);
}

TEST(DrawnTrunk, KeepsToItsLineAndStillBearsACrown) {
    for (const char* preset : {"oak", "spruce", "birch", "bonsai", "classic", "word"}) {
        Scene scene = scene_with(preset);
        Shoots& shoots = scene.settings.species.habit.shoots;
        const float height = 0.6f * stature_of(shoots);
        for (int k = 1; k <= 20; ++k)
            shoots.trunk.path.push_back(height * vec3(0.25f * std::sin(0.3f * k), k / 20.f, 0));
        const Tree tree = grown(scene).plants[0].tree;
        for (const vec3 point : shoots.trunk.path) {
            float nearest = height;
            for (int i = 0; i < tree.count(); ++i)
                if (tree.order[i] == 0) nearest = std::min(nearest, glm::distance(tree.end[i], point));
            EXPECT_LT(nearest, 0.05 * height) << preset << " at y = " << point.y;
        }
        EXPECT_GT(tree.living(), grown_tree(preset).living() / 4) << preset;
    }
}

}  // namespace
}  // namespace sapwood::test
