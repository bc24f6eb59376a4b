// The natural style, judged by its pixels.
#include <gtest/gtest.h>

#include "support/films.hpp"
#include "support/scenes.hpp"
#include "view/sky_dome.hpp"

namespace sapwood::test {
namespace {

constexpr RenderOptions only_leaves{.layers = {.scenery = false, .wood = false}};
constexpr RenderOptions only_wood{.layers = {.scenery = false, .sprays = false}};
constexpr RenderOptions only_scenery{.layers = {.wood = false, .sprays = false}};

float brightness(vec3 colour) { return glm::dot(colour, vec3(0.3f, 0.59f, 0.11f)); }

// The sun moves, and the tree stays.
Frame lit_from(Frame frame, float azimuth, float elevation) {
    frame.state.sun = {elevation, azimuth};
    return frame;
}

TEST(Sunlight, LeavesAndBarkAreBrighterTowardIt) {
    ReusedRenderer renderer;
    const Frame oak = frame_of("oak", {320, 240}),
                trunk = frame_of(saved_oak, {100, 100},
                                 {"camera.zoom=12", "camera.pan_y=-0.4", "camera.pan_x=-0.03", "foliage.shape=none"});
    for (const auto& [frame, options] : {std::pair{oak, only_leaves}, {trunk, only_wood}}) {
        const auto left_over_right = [&renderer, &frame = frame, &options = options](float azimuth) {
            const Image image = renderer.draw(lit_from(frame, azimuth, 10), options);
            return brightness(mean_colour(image, {0, 0}, {0.5f, 1})) /
                   brightness(mean_colour(image, {0.5f, 0}, {1, 1}));
        };
        EXPECT_GT(left_over_right(-90), 1.3 * left_over_right(90));
    }
}

TEST(Sunlight, LeavesGlowYellowerWhenItIsBehindThem) {
    ReusedRenderer renderer;
    const Frame sapling = frame_of("oak", {240, 240}, {"steps=25", "sky.sunset=0"});
    const vec3 front = mean_colour(renderer.draw(lit_from(sapling, 0, 10), only_leaves));
    const vec3 back = mean_colour(renderer.draw(lit_from(sapling, 180, 10), only_leaves));
    EXPECT_GT(back.g / back.b, 1.15 * front.g / front.b);
    EXPECT_GT(brightness(back), 0.75 * brightness(front));
}

TEST(Shadows, LeavesShadeTheBarkButNothingIsBlack) {
    ReusedRenderer renderer;
    const Frame leafy = frame_of("oak", {320, 240});
    Frame bare = leafy;
    bare.state.season.time = 0;
    EXPECT_LT(brightness(mean_colour(renderer.draw(leafy, only_wood))),
              0.85 * brightness(mean_colour(renderer.draw(bare, only_wood))));
    Image leaves = renderer.draw(frame_of(saved_oak, {320, 240}), only_leaves);
    const auto between = [&](int low, int high) {
        return std::ranges::count_if(leaves.pixels,
                                     [&](Colour pixel) { return pixel.a == 255 && pixel.g >= low && pixel.g < high; });
    };
    EXPECT_GT(between(25, 90), between(0, 256) / 10);
    EXPECT_LT(between(0, 25), between(0, 256) / 200);
    // Under a scattering sky, a crown has dark hollows.
    leaves = renderer.draw(leafy, only_leaves);
    EXPECT_GT(between(10, 40), between(0, 256) / 10);
    EXPECT_LT(between(0, 10), between(0, 256) / 200);
}

TEST(Shadows, OnTheGroundFallAwayFromTheSunAreDappledAndMoveWithTheWind) {
    ReusedRenderer renderer;
    Frame frame =
        lit_from(frame_of("oak", {400, 300}, {"camera.pitch=80", "camera.zoom=0.6", "land.grass=0"}), -90, 45);
    const Image ground = renderer.draw(frame, only_scenery);
    EXPECT_LT(brightness(mean_colour(ground, {0.6f, 0.5f}, {0.75f, 0.65f})),
              0.8 * brightness(mean_colour(ground, {0.15f, 0.5f}, {0.3f, 0.65f})));
    int edges = 0;
    for (int y = 0; y < 300; ++y)
        for (int x = 2; x < 400; ++x) edges += std::abs(ground.at(x, y).g - ground.at(x - 2, y).g) > 35;
    EXPECT_GT(edges, 600) << "a blur, or a solid blot";
    frame.state.clock += 1;
    EXPECT_GT(difference(renderer.draw(frame, only_scenery), ground), 0.2);
}

TEST(Sun, IsDrawnOnlyWhereItsLightComesFrom) {
    ReusedRenderer renderer;
    Frame frame = frame_of("oak", {320, 180}, {"steps=3", "sky.clouds=0", "sky.glow=0"});
    const auto disc_column = [&](float azimuth) {
        const Image sky = renderer.draw(lit_from(frame, azimuth, 40), only_scenery);
        const auto found =
            std::ranges::find_if(sky.pixels, [](Colour pixel) { return pixel.r > 250 && pixel.b > 240; });
        return found == sky.pixels.end() ? -1 : static_cast<int>(found - sky.pixels.begin()) % 320;
    };
    EXPECT_NEAR(disc_column(180), 160, 5);
    for (const float not_ahead : {90.f, -90.f, 0.f}) EXPECT_EQ(disc_column(not_ahead), -1);
    frame.state.sky.model = Sky::Model::painted;
    EXPECT_NEAR(disc_column(180), 160, 5);
    EXPECT_NEAR(disc_column(-90), 50, 15);
    EXPECT_NEAR(disc_column(90), 270, 15);
    for (const float behind_the_eye : {0.f, 30.f, -30.f}) EXPECT_EQ(disc_column(behind_the_eye), -1);
}

TEST(Sun, DraggingPutsItUnderThePointer) {
    for (const char* distance : {"camera.distance=2.4", "camera.distance=0.3"}) {
        const SkyDome dome(frame_of("oak", {1280, 720}, {"steps=5", "camera.yaw=70", distance}).view);
        for (const vec2 pixel : {vec2(400, 200), vec2(1000, 380), vec2(640, 90), vec2(60, 50)})
            EXPECT_LT(glm::distance(dome.pixel_of(dome.direction_at(pixel)), pixel), 0.1);
    }
}

TEST(Camera, CloseToATreeItTiltsInsteadOfStretching) {
    ReusedRenderer renderer;
    for (const float distance : {0.2f, 0.4f, 0.6f}) {
        for (const int pitch : {0, 45, 89}) {
            const Frame frame = frame_of(
                "oak", {160, 90},
                {"steps=60", fmt::format("camera.distance={}", distance), fmt::format("camera.pitch={}", pitch)});
            for (const vec2 corner : {vec2(0), frame.view.size})
                EXPECT_GT(glm::dot(glm::normalize(frame.view.ray(corner)), -frame.view.back), std::cos(60 * degree));
            EXPECT_GT(coverage(renderer.draw(frame, {.layers = {.scenery = false}})), 0.08 * 160 * 90)
                << distance << ", " << pitch;
        }
    }
}

// With one sample a pixel, a little motion flips the pixels of an edge all at once. With more, they change a little.
TEST(Edges, ChangeByLittleStepsInTheWind) {
    ReusedRenderer renderer;
    Frame frame = frame_of("birch", {240, 300});
    const auto jumps = [&](const Quality& quality) {
        const Image before = renderer.draw(frame, {quality});
        frame.state.clock += 0.02;
        const Image after = renderer.draw(frame, {quality});
        int count = 0;
        for (std::size_t i = 0; i < before.pixels.size(); ++i)
            count += std::abs(before.pixels[i].b - after.pixels[i].b) > 90;
        return count;
    };
    EXPECT_LT(5 * jumps({}), jumps({.samples = 1}));
}

}  // namespace
}  // namespace sapwood::test
