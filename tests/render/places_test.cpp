// Water, snow, litter, the table, and what a tree shows through the year, judged by their pixels.
#include <gtest/gtest.h>

#include "support/films.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

constexpr RenderOptions only_plants{.layers = {.scenery = false}};

// The share of the pixels between two rows that pass a test.
double share_of(const Image& image, auto test, float top = 0, float bottom = 1e6) {
    const int first = std::max(0, static_cast<int>(top)), end = std::min(image.size.y, static_cast<int>(bottom));
    int count = 0;
    for (int y = first; y < end; ++y)
        for (int x = 0; x < image.size.x; ++x) count += test(image.at(x, y));
    return 1.0 * count / ((end - first) * image.size.x);
}

bool is_red(Colour pixel) { return pixel.a > 200 && pixel.r > 2 * pixel.g && pixel.r > 2 * pixel.b && pixel.r > 70; }
bool is_white(Colour pixel) { return pixel.a > 200 && std::min({pixel.r, pixel.g, pixel.b}) > 170; }

TEST(Pond, MirrorsTheTreeUnderItAndRipplesOnlyInWind) {
    ReusedRenderer renderer;
    Frame frame = frame_of("released/willow", {320, 240}, {"foliage.colour=#ff0000", "wind.strength=0"});
    const Image still = renderer.draw(frame);
    const float foot = frame.view.origin.y, column = frame.view.origin.x / 320, shore = (foot + 25) / 240;
    const auto redness = [&](float x) {
        const vec3 colour = mean_colour(still, {x - 0.05f, shore}, {x + 0.05f, 1});
        return colour.r - colour.g;
    };
    EXPECT_GT(redness(column), 0.15);
    EXPECT_LT(redness(0.94f), 0);
    EXPECT_LT(difference(renderer.draw(frame, {.tile_side = 100}), still), 0.2);
    frame.state.clock += 0.7;
    EXPECT_EQ(difference(renderer.draw(frame), still), 0);
    Frame dry = frame;
    dry.state.land.pond = 0;
    EXPECT_EQ(share_of(renderer.draw(dry), is_red, foot + 25), 0);

    // With no tree, grass or cloud, only the water can move.
    Frame windy{frame.view, frame.state};
    windy.state.wind.strength = 1;
    windy.state.land.grass = windy.state.sky.clouds = 0;
    const auto motion_of = [&](Frame moment) {
        const Image before = renderer.draw(moment);
        moment.state.clock += 0.7;
        return difference(renderer.draw(moment), before);
    };
    const double with_water = motion_of(windy);
    windy.state.land.pond = 0;
    EXPECT_GT(with_water, 0.05 + 2 * motion_of(windy));
}

TEST(Snow, LiesOnTheGroundAndTheSpruceOnlyInWinter) {
    ReusedRenderer renderer;
    Frame frame = frame_of("spruce", {240, 240});
    const float horizon = frame.view.horizon_row() + 2;
    EXPECT_GT(share_of(renderer.draw(frame), is_white, horizon), 0.6);
    const Image tree = renderer.draw(frame, only_plants);
    EXPECT_GT(share_of(tree, is_white) * 240 * 240, 0.08 * coverage(tree));
    frame.state.season.time = 0.4f;
    EXPECT_LT(share_of(renderer.draw(frame), is_white, horizon), 0.01);
    EXPECT_LT(share_of(renderer.draw(frame, only_plants), is_white), 0.001);
}

TEST(Litter, GathersUnderTheTreeAsLeavesAndPetalsFall) {
    ReusedRenderer renderer;
    for (const auto& [preset, before, after] : {std::tuple{"maple", 0.7f, 0.9f}, {"cherry", 0.09f, 0.27f}}) {
        Frame frame = frame_of(preset, {320, 240}, {"foliage.autumn=#ff0000", "foliage.petals=#ff0000"});
        const auto on_the_ground = [&](float time, float litter) {
            frame.state.season.time = time;
            frame.state.land.litter = litter;
            const auto reddish = [](Colour pixel) { return pixel.r > pixel.g + 40; };
            return share_of(renderer.draw(frame), reddish, frame.view.origin.y + 2);
        };
        EXPECT_LT(on_the_ground(before, 1), 0.001) << preset;
        EXPECT_GT(on_the_ground(after, 1), 0.02 + 1.5 * on_the_ground(after, 0)) << preset;
    }
}

TEST(Table, StandsUnderAnyTreeAndTakesItsShadow) {
    ReusedRenderer renderer;
    Frame frame = frame_of("oak", {240, 240},
                           {"steps=50", "table.width=10", "table.colour=#ff0000", "camera.pitch=20",
                            "camera.foreground=0.5", "sun.elevation=80"});
    const Image shaded = renderer.draw(frame, {.layers = {.wood = false, .sprays = false}});
    EXPECT_GT(share_of(shaded, is_red), 0.05);
    frame.geometry = std::make_shared<StandGeometry>();
    const vec2 foot = frame.view.origin / 240.f;
    EXPECT_GT(mean_colour(renderer.draw(frame), foot - 0.03f, foot + 0.03f).r,
              0.05 + mean_colour(shaded, foot - 0.03f, foot + 0.03f).r);
}

TEST(Woods, StandOnTheHorizonAndNowhereElse) {
    ReusedRenderer renderer;
    Frame frame = frame_of("released/oak", {320, 240},
                           {"steps=1", "land.ridges=0", "land.woods=0.1", "land.conifers=1", "sky.model=painted"});
    const float horizon = frame.view.horizon_row() / 240;
    const Image wooded = renderer.draw(frame);
    frame.state.land.woods = 0;
    const Image open = renderer.draw(frame);
    EXPECT_LT(mean_colour(wooded, {0, horizon - 0.03f}, {1, horizon}).b,
              0.8 * mean_colour(open, {0, horizon - 0.03f}, {1, horizon}).b);
    EXPECT_EQ(mean_colour(wooded, {0, 0}, {1, horizon - 0.11f}), mean_colour(open, {0, 0}, {1, horizon - 0.11f}));
}

TEST(Woods, FarTreesLoseTheirLeavesInWinter) {
    ReusedRenderer renderer;
    const auto hidden_sky = [&](const char* season) {
        Frame frame = frame_of(
            "released/oak", {320, 240},
            {"steps=1", "land.ridges=0", "land.woods=0.1", "land.conifers=0", "sky.clouds=0", "land.snow=0", season});
        const float horizon = frame.view.horizon_row() / 240;
        const auto blue = [&] {
            return mean_colour(renderer.draw(frame), {0, horizon - 0.04f}, {1, horizon - 0.01f}).b;
        };
        const float wooded = blue();
        frame.state.land.woods = 0;
        return blue() - wooded;
    };
    const float in_winter = hidden_sky("season.time=0");
    EXPECT_GT(in_winter, 0.01);
    EXPECT_GT(hidden_sky("season.time=0.4"), 1.15 * in_winter);
}

TEST(Flowers, ComeOutInSummerAndAreGoneByAutumn) {
    ReusedRenderer renderer;
    Frame frame = frame_of("birch", {320, 240}, {"land.flowers=1", "land.flower=#ff0000", "foliage.shape=none"});
    EXPECT_GT(share_of(renderer.draw(frame), is_red), 0.003);
    frame.state.season.time = 0.7f;
    EXPECT_EQ(share_of(renderer.draw(frame), is_red), 0);
}

TEST(Composition, PutsTheTreeAsideOnlyAsFarAsThereIsRoom) {
    const auto foot_of = [](ivec2 size, const char* aside) { return frame_of("cypress", size, {aside}).view.origin.x; };
    EXPECT_GT(foot_of({640, 360}, "camera.aside=1"), foot_of({640, 360}, "camera.aside=0") + 200);
    EXPECT_EQ(foot_of({40, 360}, "camera.aside=1"), foot_of({40, 360}, "camera.aside=0"));
}

TEST(Winter, SpraysLeaveAHazeOfTwigs) {
    ReusedRenderer renderer;
    const Frame frame = frame_of("oak", {400, 300}, {"season.time=0"});
    EXPECT_GT(coverage(renderer.draw(frame, only_plants)),
              1.15 * coverage(renderer.draw(frame_of("oak", {400, 300}, {"season.time=0", "foliage.density=0"}),
                                            only_plants)));
}

TEST(Fruit, SwellsRipensAndDrops) {
    ReusedRenderer renderer;
    for (const char* style : {"look.style=natural", "look.style=silhouette"}) {
        Frame frame = frame_of("apple", {200, 200}, {style, "wind.strength=0"});
        struct Crop {
            float radius = 0, height = 0;
            int count = 0, in_the_air = 0;
        };
        const auto crop_at = [&](float time) {
            frame.state.season.time = time;
            const glsl::Animation animation = animate(frame.state);
            Crop crop;
            for (const Stroke& stroke : frame.geometry->batches[0].strokes) {
                if (stroke.profile != Profile::fruit) continue;
                const auto posed = animation.pose_stroke(texels_of(stroke));
                ++crop.count;
                crop.radius += posed.a.w;
                crop.height += posed.a.y;
                crop.in_the_air += posed.a.y > 0.1f && posed.a.y < stroke.a.ball[1].y - 0.1f;
            }
            return crop;
        };
        const Crop green = crop_at(0.35f), ripe = crop_at(0.6f);
        ASSERT_GT(ripe.count, 100);
        EXPECT_EQ(crop_at(0.15f).radius, 0);
        EXPECT_GT(ripe.radius, 2 * green.radius);
        EXPECT_EQ(crop_at(0.72f).in_the_air, 0);
        EXPECT_LT(crop_at(0.87f).height, 0.05 * ripe.height);
        EXPECT_EQ(crop_at(0.99f).radius, 0);
    }
    Frame frame = frame_of("apple", {300, 300});
    EXPECT_GT(share_of(renderer.draw(frame), is_red), 0.003);
    frame.state.season.time = 0.4f;
    EXPECT_EQ(share_of(renderer.draw(frame), is_red), 0);
}

TEST(Hour, ItLightsThePictureAndLeavesTheTreeAlone) {
    ReusedRenderer renderer;
    const auto sky_at = [&](const std::string& hour) {
        return mean_colour(renderer.draw(frame_of("oak", {96, 64}, {"steps=30", "sky.hour=" + hour})), {0, 0},
                           {1, 0.6f});
    };
    const vec3 noon = sky_at("13"), dusk = sky_at("19.8"), night = sky_at("24");
    EXPECT_GT(dusk.r / dusk.b, 1.2 * noon.r / noon.b);
    EXPECT_LT(night.g, 0.4 * noon.g);
    EXPECT_EQ(fingerprint(grown(scene_with("oak", {"steps=30", "sky.hour=19"}))),
              fingerprint(grown(scene_with("oak", {"steps=30"}))));
}

}  // namespace
}  // namespace sapwood::test
