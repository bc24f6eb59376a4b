// The lens, the grades of quality, and what is kept from frame to frame.
#include <gtest/gtest.h>

#include "render/gl/headless.hpp"
#include "scene/parameters/values.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

Frame young_oak(std::vector<std::string> assignments = {}, ivec2 size = {200, 150}) {
    assignments.emplace_back("steps=40");
    return frame_of("oak", size, assignments);
}

// The mean step in green between neighbouring pixels, in a band of rows at the left of the picture.
double sharpness(const Image& image, int top, int bottom) {
    double sum = 0;
    const int width = image.size.x / 5;
    for (int y = top; y < bottom; ++y)
        for (int x = 0; x < width; ++x) sum += std::abs(image.at(x, y).g - image.at(x + 1, y).g);
    return sum / (width * (bottom - top));
}

TEST(Backdrop, IsDrawnOnlyWhenItsInputsChange) {
    const auto context = make_headless_context();
    Scene scene = scene_with("oak", {"steps=40", "picture.width=128", "picture.height=96"});
    FrameBuilder builder;
    Renderer renderer;
    Shot shot = builder.final_shot(scene);
    const auto draws_again = [&] {
        const int before = renderer.backdrops_drawn();
        const Image kept = renderer.capture(builder.shoot(scene, shot));
        EXPECT_EQ(difference(kept, Renderer().capture(builder.shoot(scene, shot))), 0);
        return renderer.backdrops_drawn() > before;
    };
    EXPECT_TRUE(draws_again());
    shot.clock += 1.5;
    EXPECT_FALSE(draws_again()) << "in wind";
    for (const char* change : {"sky.hour=17", "sky.clouds=0.9", "camera.yaw=100", "season.time=0", "sky.mist=0.5"}) {
        assign(scene.settings, change);
        EXPECT_TRUE(draws_again()) << change;
        EXPECT_FALSE(draws_again()) << change;
    }
}

TEST(Grades, AFrameAtBestDoesNotDependOnTheFramesBeforeIt) {
    const auto context = make_headless_context();
    const Frame frame = young_oak({"picture.quality=best"}, {64, 48});
    Renderer used;
    used.capture(young_oak({"picture.quality=best", "sky.hour=19", "seed=5"}, {64, 48}));
    EXPECT_EQ(difference(used.capture(frame), Renderer().capture(frame)), 0);
}

TEST(Grades, EachIsNearerToTheBestThanTheOneBelow) {
    const Image best = draw(young_oak({"picture.quality=best"}));
    const double good = difference(draw(young_oak()), best);
    EXPECT_GT(good, 0);
    EXPECT_LT(good, difference(draw(young_oak({"picture.quality=draft"})), best));
}

TEST(Lens, AWideApertureBlursTheDistance) {
    const auto horizon = [](const char* aperture) {
        return sharpness(draw(young_oak({aperture}, {400, 300})), 150, 230);
    };
    EXPECT_LT(horizon("camera.aperture=400"), 0.7 * horizon("camera.aperture=0"));
}

TEST(Lens, TilesShowNoSeamsThroughBloomAndBlur) {
    const Frame frame = young_oak({"camera.aperture=400", "sky.hour=19", "sky.turn=40"}, {300, 220});
    EXPECT_LT(difference(draw(frame), draw(frame, {.tile_side = 120})), 0.05);
}

}  // namespace
}  // namespace sapwood::test
