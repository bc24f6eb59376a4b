// Two trees in one picture, a fixed scale, and the lesson.
#include "scene/comparison.hpp"
#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/relevance.hpp"
#include "support/living.hpp"

namespace sapwood::test {
namespace {

using Compared = InFolder;

// The rows between which a picture on white has ink, in some columns, below its title.
ivec2 inked_rows(const Image& image, int left, int right, int first_row = 0) {
    ivec2 rows(image.size.y, -1);
    for (int y = first_row; y < image.size.y; ++y)
        for (int x = left; x < right; ++x)
            if (image.at(x, y).g < 200) rows = {std::min(rows.x, y), y};
    return rows;
}

TEST_F(Compared, TwoValuesGrowInStepUnderOneCamera) {
    const Words scene{"classic",
                      "--steps",
                      "30",
                      "--size",
                      "600x400",
                      "--set",
                      "shoots.tip_width=0.2",
                      "--set",
                      "camera.zoom=0.8",
                      "--compare",
                      "shoots.segment_length=5:10"};
    succeed(Words{"render", "-o", "a.png"} + scene);
    succeed(Words{"record", "-o", "f", "--seconds", "1", "--fps", "3", "--hold", "0", "--camera", "still"} + scene);
    for (const char* name : {"a.png", "f/frame-00001.png"}) {
        const Image image = load_png(at(name));
        const ivec2 first = inked_rows(image, 0, 295, 40), second = inked_rows(image, 305, 600, 40);
        EXPECT_NEAR(first.y, second.y, 2) << name;
        EXPECT_NEAR(2 * (first.y - first.x), second.y - second.x, 8) << name;
    }
    const Scene saved = open_scene_file(at("a.png"));
    EXPECT_THAT(labels_of_two(saved), testing::ElementsAre("shoots.segment_length = 5", "shoots.segment_length = 10"));
    succeed({"render", "a.png", "-o", "b.png"});
    EXPECT_EQ(difference(load_png(at("a.png")), load_png(at("b.png"))), 0);
    EXPECT_LT(difference(draw(frame_of(saved), {.tile_side = 128}), load_png(at("a.png"))), 0.05);
}

TEST_F(Compared, WhatCannotBeComparedIsSaid) {
    const auto with = [](const char* comparison) {
        return Words{"render", "classic", "--steps", "3", "-o", "a.csv", "--compare", comparison};
    };
    expect_refusal(with("shoots.wander=5"), {"--compare", "KEY=A:B"});
    expect_refusal(with("shoots.wnader=5:6"), {"--compare", "shoots.wander"});
    expect_refusal(with("shoots.wander=5:999"), {"--compare", "180"});
    expect_refusal(with("picture.width=5:6"), {"picture.width cannot be compared"});
    expect_refusal(with("kinds.2.shoots.wander=5:6"), {"kind"});
    expect_refusal(with("seed=1:2") + Words{"--compare", "steps=1:2"}, {"only once"});
    EXPECT_THAT(succeed(with("sky.hour=6:30:18:00")).err, HasSubstr("the second alone"));
}

TEST(FixedScale, TheSketchHasAUnitToAPixelAtAnyAge) {
    for (const char* steps : {"steps=10", "steps=70"}) {
        const Frame frame = frame_of(scene_with("sketch", {steps}));
        ASSERT_EQ(frame.size(), ivec2(1000));
        EXPECT_LT(glm::distance(frame.view.pixel({0, 0, 0}), vec2(500, 1000)), 0.01);
        EXPECT_LT(glm::distance(frame.view.pixel({120, 700, 0}), vec2(620, 300)), 0.01);
    }
    EXPECT_EQ(scene_with("sketch").settings.speed, 4);
    EXPECT_EQ(fingerprint(grown(scene_with("sketch", {"steps=70"}))),
              fingerprint(grown(scene_with("classic", {"steps=70"}))));
}

TEST(FixedScale, TheRulersMarksStandAtTheirHeights) {
    const Frame frame = frame_of("oak", {640, 360}, {"steps=20", "camera.span=24", "look.ruler=true"});
    EXPECT_FLOAT_EQ(frame.view.scale, 15);
    const auto label = std::ranges::find(frame.overlay->labels, "10 m", &Overlay::Label::text);
    ASSERT_NE(label, frame.overlay->labels.end());
    EXPECT_NEAR(label->corner.y + label->height / 2, frame.view.pixel(up * 10.f).y, 1);
}

TEST(Lesson, EachStepStandsBesideTheLastAndTheLastIsTheOak) {
    Scene last = scene_with("sketch");
    int number = 1;
    for (; find_preset(fmt::format("lesson-{}", number)); ++number) {
        const Scene scene = read_scene(write_scene(scene_with(fmt::format("lesson-{}", number))), "it");
        ASSERT_TRUE(scene.lesson);
        EXPECT_EQ(scene.lesson->number, number);
        EXPECT_EQ(std::ranges::count(scene.lesson->text, '.'), 2) << number;
        EXPECT_TRUE(relevant(scene.settings, scene.lesson->slider)) << number;
        EXPECT_EQ(fingerprint(grown(first_of_two(scene))), fingerprint(grown(last))) << number;
        last = scene;
    }
    EXPECT_EQ(number, 10);
    EXPECT_EQ(fingerprint(grown(last)), fingerprint(grown(scene_with("oak"))));
}

}  // namespace
}  // namespace sapwood::test
