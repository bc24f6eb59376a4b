#include <gtest/gtest.h>

#include "render/software_strokes.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// One unit is one pixel, from the top left, with y up.
const View pixel_view{.distance = 1000, .size = {256, 256}};

Stroke line(vec4 a, vec4 b, Colour colour = {}) {
    Stroke stroke;
    stroke.a.ball = {a, a};
    stroke.b.ball = {b, b};
    stroke.colour_a = stroke.colour_b = colour;
    return stroke;
}

Stroke line(vec2 a, vec2 b, float radius_a, float radius_b, Colour colour = {}) {
    return line({a.x, -a.y, 0, radius_a}, {b.x, -b.y, 0, radius_b}, colour);
}

std::vector<Stroke> limb(const std::vector<vec2>& points, float radius, Colour colour) {
    const auto heading = [](const Stroke& stroke) { return glm::normalize(vec3(stroke.b.ball[1] - stroke.a.ball[1])); };
    std::vector<Stroke> strokes;
    for (int i = 0; i + 1 < std::ssize(points); ++i) {
        strokes.push_back(line(points[i], points[i + 1], radius, radius, colour));
        if (i > 0)
            strokes[i - 1].ring_b = strokes[i].ring_a =
                Ring::across(glm::normalize(heading(strokes[i - 1]) + heading(strokes[i])));
    }
    return strokes;
}

// Each test runs through OpenGL, and through the CPU painter that replaces it where the driver has no GPU.
class Strokes : public testing::TestWithParam<std::string> {
protected:
    static Image draw_strokes(const std::vector<Stroke>& strokes, Colour background = {0, 0, 0, 0},
                              const View& view = pixel_view) {
        Frame frame{.view = view, .geometry = std::make_shared<StandGeometry>(StandGeometry{{Batch{{strokes}}}})};
        frame.state.look.background = {background.a == 0 ? Background::Kind::transparent : Background::Kind::plain,
                                       background};
        if (GetParam() == "OpenGL") return draw(frame, {.always_gl = true});
        Image image = paint_on_cpu(frame, background_of(frame, {}));
        unpremultiply(image);
        return image;
    }
};

INSTANTIATE_TEST_SUITE_P(By, Strokes, testing::Values("OpenGL", "Cpu"), [](const auto& test) { return test.param; });

TEST_P(Strokes, CoverTheAreaOfACapsule) {
    for (const float radius : {0.8f, 3.f, 20.f}) {
        for (const vec2 end : {vec2(200, 60.3f), vec2(190, 170), vec2(61, 62)}) {
            const double area = 2 * radius * glm::distance(vec2(60, 60), end) + pi * radius * radius;
            EXPECT_NEAR(coverage(draw_strokes({line({60, 60}, end, radius, radius)})), area, 0.015 * area + 0.5);
        }
    }
}

TEST_P(Strokes, TaperedCoverATrapezoidAndTwoHalfDiscs) {
    const double area = (14 + 3) * 150 + pi * (14 * 14 + 3 * 3) / 2;
    EXPECT_NEAR(coverage(draw_strokes({line({50, 50}, {170, 140}, 14, 3)})), area, 0.01 * area);
}

TEST_P(Strokes, ThinnerThanAPixelFadeByCoverageWhereverTheyLie) {
    for (const float radius : {0.02f, 0.1f, 0.3f}) {
        for (const float y : {100.f, 100.25f, 100.5f, 100.9f}) {
            const double area = 2 * radius * 200;
            EXPECT_NEAR(coverage(draw_strokes({line({20, y}, {220, y}, radius, radius)})), area, 0.06 * area) << y;
        }
    }
}

TEST_P(Strokes, AThinLimbIsNoDarkerForHavingManyJoints) {
    std::vector<vec2> points;
    for (int i = 0; i <= 160; ++i) points.emplace_back(20 + 1.25f * i, 100.3f);
    EXPECT_NEAR(coverage(draw_strokes(limb(points, 0.2f, {}))), 0.4 * 200, 2);
}

TEST_P(Strokes, ATranslucentLimbHasOneEvenOpacity) {
    const std::vector<vec2> points{{30, 200}, {70, 150}, {90, 90}, {140, 70}, {180, 110}, {230, 100}};
    const auto strokes = limb(points, 9, {0, 0, 0, 128});
    const Image image = draw_strokes(strokes);
    EXPECT_LE(std::ranges::max(image.pixels, {}, &Colour::a).a, 129);
    for (int joint = 1; joint < 5; ++joint) {
        const ivec2 at = points[joint];
        for (int y = at.y - 4; y <= at.y + 4; ++y)
            for (int x = at.x - 4; x <= at.x + 4; ++x) EXPECT_EQ(image.at(x, y).a, 128);
    }

    auto unjoined = strokes;
    for (Stroke& stroke : unjoined) stroke.ring_a = stroke.ring_b = {};
    EXPECT_GT(draw_strokes(unjoined).at(90, 90).a, 180) << "this is the bead that the test looks for";
}

TEST_P(Strokes, AreClippedAtTheNearPlaneBeforeTheyAreWidened) {
    const View view{.distance = 100, .origin = {128, 128}, .size = {256, 256}};
    const Image image = draw_strokes({line(vec4(20, 0, 0, 1), vec4(20, 0, 300, 1))}, {0, 0, 0, 0}, view);
    EXPECT_EQ(image.at(200, 128).a, 255);
    for (int y = 0; y < 256; ++y)
        for (int x = 0; x < 140; ++x) ASSERT_EQ(image.at(x, y).a, 0) << "behind the eye, it would be mirrored here";
}

TEST_P(Strokes, OddWidthsDoNotShearAndTheTopIsUp) {
    View view = pixel_view;
    view.size = {101, 77};
    const Image image = draw_strokes({line({20.5f, 0}, {20.5f, 40}, 0.5f, 0.5f)}, {0, 0, 0, 0}, view);
    for (int y = 0; y < 77; ++y) {
        if (y != 40) {
            ASSERT_EQ(image.at(20, y).a, y < 40 ? 255 : 0) << y;
        }
    }
}

TEST_P(Strokes, EdgesAreOpaqueOnAColourAndKeepTheirColourOnNothing) {
    const std::vector strokes{line({30, 40}, {200, 170}, 6, 2, hex(0xf0c040))};
    for (const Colour pixel : draw_strokes(strokes, hex(0x204060)).pixels) ASSERT_EQ(pixel.a, 255);
    int edges = 0;
    for (const Colour pixel : draw_strokes(strokes).pixels) {
        if (pixel.a < 32 || pixel.a == 255) continue;
        ++edges;
        ASSERT_NEAR(pixel.r, 0xf0, 8);
        ASSERT_NEAR(pixel.g, 0xc0, 8);
    }
    EXPECT_GT(edges, 200);
}

TEST_P(Strokes, EveryOneOfManyIsDrawnOnce) {
    std::vector<Stroke> strokes;
    for (int i = 0; i < 128 * 128 + 128 + 7; ++i) {  // past one draw call, with a short last batch
        const int row = i / 256;
        const vec2 centre = vec2(i % 256, row) + 0.5f;
        strokes.push_back(line(centre, centre, 0.5f, 0.5f, {0, 0, 0, 100}));
    }
    EXPECT_NEAR(coverage(draw_strokes(strokes)), std::ssize(strokes) * 100. / 255, 1);
}

TEST_P(Strokes, ThoseOnASecondPageOfInstancesAreDrawnToo) {
    std::vector<Stroke> strokes(InstanceTexture::page_size - 1, line(vec2(-50), vec2(-60), 1, 1));
    for (const float y : {10.5f, 20.5f, 30.5f}) strokes.push_back(line({0, y}, {256, y}, 0.5f, 0.5f));
    EXPECT_NEAR(coverage(draw_strokes(strokes)), 3 * 256, 1);
}

TEST(Growing, InkIncreasesSmoothlyBetweenSteps) {
    Scene scene = scene_with("classic", {"steps=60", "look.background=transparent", "picture.width=500"});
    FrameBuilder builder;
    Shot shot = builder.final_shot(scene);
    std::vector<double> ink;
    for (int quarter = 0; quarter <= 8; ++quarter) {
        shot.age = 50 + quarter / 4.;
        ink.push_back(coverage(draw(builder.shoot(scene, shot))));
    }
    const double usual = (ink.back() - ink.front()) / 8;
    ASSERT_GT(usual, 5);
    for (int i = 0; i < 8; ++i) EXPECT_NEAR(ink[i + 1] - ink[i], usual, 0.5 * usual) << i;
}

}  // namespace
}  // namespace sapwood::test
