// Adaptive detail against full detail, which takes no short cuts.
#include "shape/overdraw.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// One grown scene, seen through any camera at either detail.
class Comparison {
public:
    Comparison(std::string_view preset, const Words& assignments, ivec2 size = {400, 300})
        : scene_(scene_with(preset, assignments)), shot_(final_shot(replay_, scene_)) {
        scene_.settings.picture_size = size;
    }

    Camera& camera() { return scene_.settings.camera; }

    Picture at(Detail detail) {
        scene_.settings.look.detail = detail;
        return shoot(replay_, scene_, shot_);
    }

    // What adaptive detail changes, as a share of what the trees themselves do to the picture.
    double error() {
        Picture full = at(Detail::full);
        const Image truth = draw(full);
        full.marks.clear();
        return difference(draw(at(Detail::adaptive)), truth) / difference(draw(full), truth);
    }

    double share_of_marks() { return 1. * at(Detail::adaptive).marks.size() / at(Detail::full).marks.size(); }

private:
    Scene scene_;
    Replay replay_;
    Shot shot_;
};

TEST(Detail, FineWoodIsMergedAndJoined) {
    for (const char* preset : {"fractal", "classic"}) {
        Comparison tree(preset, {});
        EXPECT_LT(tree.share_of_marks(), 0.5) << preset;
        EXPECT_LT(tree.error(), 0.15) << preset;
    }
}

TEST(Detail, FoliageBehindDeepFoliageIsNotShaped) {
    Comparison wood("woodland",
                    {"forest.trees=24", "forest.width=40", "forest.depth=2", "camera.distance=6", "camera.zoom=1"},
                    {1000, 500});
    const auto leaves = [&](Detail detail) {
        return std::ranges::count(wood.at(detail).marks, Part::foliage, &Mark::part);
    };
    EXPECT_LT(leaves(Detail::adaptive), 0.92 * leaves(Detail::full));
    EXPECT_LT(wood.error(), 0.02);
}

TEST(Detail, TinyLeavesAreFewerAndCoverTheSame) {
    Comparison oak("oak", {"look.background=transparent", "look.shadow=0", "foliage.density=0.8", "foliage.size=0.7"},
                   {96, 72});
    const auto leaves = [&](Detail detail) {
        Picture picture = oak.at(detail);
        std::erase_if(picture.marks, [](const Mark& mark) { return mark.part != Part::foliage; });
        return picture;
    };
    const Picture few = leaves(Detail::adaptive), all = leaves(Detail::full);
    EXPECT_LT(few.marks.size() * 4, all.marks.size());
    EXPECT_NEAR(coverage(draw(few)) / coverage(draw(all)), 1, 0.1);
}

TEST(Detail, WhatReachesIntoACloseUpIsNeverCulled) {
    for (const auto& [preset, change] : {std::pair{"willow", "wind.strength=3"},
                                         {"maple", "season.time=0.85"},
                                         {"cherry", "season.time=0.2"},
                                         {"oak", "steps=50"},  // with branches falling
                                         {"joshua-1", "wind.strength=2"}}) {
        Comparison tree(preset, {change});
        for (int k = 0; k < 6; ++k) {
            tree.camera() = {.yaw = 50.f * k,
                             .pitch = 6.f * k,
                             .zoom = 14,
                             .pan_x = uniform(k, 0, -0.3f, 0.3f),
                             .pan_y = uniform(k, 1, -0.5f, 0.4f)};
            const auto foliage = [&](Detail detail) {
                return std::ranges::count(tree.at(detail).marks, Part::foliage, &Mark::part);
            };
            EXPECT_EQ(foliage(Detail::adaptive), foliage(Detail::full)) << preset << ", view " << k;
        }
    }
}

// In a regular tree a whole level comes back at the same zoom, which is the hardest case.
TEST(Detail, ComesBackWithoutPopping) {
    Comparison tree("fractal", {"steps=11"}, {160, 120});
    const auto at_zoom = [&](float zoom) {
        tree.camera().zoom = zoom;
        Picture picture = tree.at(Detail::adaptive);
        picture.sifted = Sifted{.marks = picture.marks};  // as a graphics card gets it
        return picture;
    };
    // Closes in on the zoom at which the number of marks changes most, and compares the pictures on either side.
    const auto marks_at = [&](float zoom) { return std::ssize(at_zoom(zoom).marks); };
    EXPECT_GT(marks_at(1.1f), 3 * marks_at(0.4f));
    for (int step = 0; step < 20; ++step) {
        float before = 0.4f * std::pow(1.05f, static_cast<float>(step)), after = before * 1.05f;
        for (int halving = 0; halving < 12; ++halving) {
            const float middle = (before + after) / 2;
            const bool later =
                std::abs(marks_at(after) - marks_at(middle)) > std::abs(marks_at(middle) - marks_at(before));
            (later ? before : after) = middle;
        }
        // A plain threshold, with no fade, gives from 0.2 to 0.4.
        EXPECT_LT(difference(draw(at_zoom(before)), draw(at_zoom(after))), 0.06) << "at zoom " << before;
    }
}

TEST(Sifting, HairlinesAsAnImageMatchHairlinesDrawn) {
    for (const char* background : {"look.background=auto", "look.background=transparent"}) {
        Comparison grove("grove", {"forest.trees=20", "steps=12", background}, {641, 361});
        Picture picture = grove.at(Detail::adaptive);
        const Sifted sifted = sift(picture);
        ASSERT_FALSE(sifted.hairlines.empty());
        EXPECT_LT(sifted.marks.size() * 10, picture.marks.size());
        const Image gathered = draw(picture);
        EXPECT_LT(difference(draw(picture, 200), gathered), 0.01) << "in tiles";
        picture.sifted = Sifted{.marks = picture.marks};
        const Image drawn = draw(picture);
        picture.sifted = Sifted{.marks = sifted.marks};
        EXPECT_LT(difference(gathered, drawn) * 5, difference(draw(picture), drawn));
        EXPECT_NEAR(coverage(gathered) / coverage(drawn), 1, 0.03);
    }
}

TEST(Sifting, AHairlineBehindThickWoodStaysBehindIt) {
    Picture picture{.view = {.size = {40, 40}}, .detail = Detail::adaptive};
    const auto line = [](vec2 a, vec2 b, float radius, Colour colour) {
        return Mark{.a = a, .b = b, .radius_a = radius, .radius_b = radius, .colour_a = colour, .colour_b = colour};
    };
    picture.marks.assign(50, line({0, 10.5f}, {40, 10.5f}, 0.4f, hex(0xff0000)));
    picture.marks.push_back(line({20, 0}, {20, 40}, 6, hex(0x0000ff)));
    picture.marks.insert(picture.marks.end(), 50, line({0, 30.5f}, {40, 30.5f}, 0.4f, hex(0x00ff00)));
    ASSERT_FALSE(sift(picture).hairlines.empty());
    const Image image = draw(picture);
    EXPECT_EQ(image.at(5, 10), hex(0xff0000));
    EXPECT_GT(image.at(20, 10).b, 250);
    EXPECT_EQ(image.at(20, 30), hex(0x00ff00));
}

}  // namespace
}  // namespace sapwood::test
