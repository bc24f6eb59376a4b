// Adaptive detail against full detail, which takes no short cuts.
#include "output/vector/drawing.hpp"
#include "render/software_strokes.hpp"
#include "support/films.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

constexpr RenderOptions only_plants{.layers = {.scenery = false}};

// One grown scene, seen through any camera at either detail.
class Comparison {
public:
    Comparison(std::string_view preset, const Words& assignments, ivec2 size = {400, 300})
        : scene_(scene_with(preset, assignments)), shot_(builder_.final_shot(scene_)) {
        scene_.settings.picture_size = size;
    }

    Camera& camera() { return scene_.settings.camera; }

    Frame at(Detail detail) {
        scene_.settings.look.detail = detail;
        return builder_.shoot(scene_, shot_);
    }

    // What adaptive detail changes, as a share of what the trees themselves do to the picture.
    double error() {
        const Frame full = at(Detail::full);
        const Image truth = draw(full);
        return difference(draw(at(Detail::adaptive)), truth) / difference(draw({full.view, full.state}), truth);
    }

    double share_of_instances() {
        return 1. * at(Detail::adaptive).geometry->instances() / at(Detail::full).geometry->instances();
    }

private:
    Scene scene_;
    FrameBuilder builder_;
    Shot shot_;
};

TEST(Detail, FineWoodIsMergedAndJoined) {
    for (const char* preset : {"fractal", "classic"}) {
        Comparison tree(preset, {});
        EXPECT_LT(tree.share_of_instances(), 0.5) << preset;
        EXPECT_LT(tree.error(), 0.15) << preset;
    }
}

TEST(Detail, TinyLeavesSpraysAndTwigsAreFewerAndCoverTheSame) {
    ReusedRenderer renderer;
    for (const char* change : {"look.style=flat", "look.style=natural", "foliage.shape=none"}) {
        Comparison oak(saved_oak, {"foliage.density=0.8", "foliage.size=0.7", change}, {96, 72});
        const Frame few = oak.at(Detail::adaptive), all = oak.at(Detail::full);
        const Batch& batch = few.geometry->batches[0];
        const Selection selection = select_detail(batch, screen_scale(batch, few.view, 0), Quality().seen);
        std::size_t drawn = selection.sprays.count + selection.fine_tubes.count + selection.coarse_tubes.count;
        for (const InstanceRange& range : selection.lines) drawn += range.count;
        EXPECT_LT(batch.buckets.empty() ? batch.strokes.size() : drawn, 0.6 * all.geometry->instances()) << change;
        EXPECT_NEAR(coverage(renderer.draw(few, only_plants)) / coverage(renderer.draw(all, only_plants)), 1, 0.12)
            << change;
    }
}

TEST(Detail, ACloseUpOfAHugeTreeBuildsLittleAndLosesNothing) {
    for (const char* change : {"wind.strength=0", "wind.strength=2", "foliage.shape=broad"}) {
        Comparison tree(
            "classic", {"steps=900", "limits.segments=60000", "foliage.density=0.3", "foliage.evergreen=true", change});
        tree.camera() = {.zoom = 25, .pan_x = 0.05f, .pan_y = 0.4f};
        if (change == std::string_view("wind.strength=0")) {
            EXPECT_LT(tree.at(Detail::adaptive).geometry->instances(), 15'000);
        }
        EXPECT_LT(tree.error(), 0.05) << change;
    }
}

TEST(Detail, ATreeThatReachesIntoThePictureIsNeverCulled) {
    Comparison maple("released/maple", {"steps=60", "wind.strength=3", "season.time=0.85"}, {60, 60});
    int reaching = 0;
    for (int k = 0; k < 8; ++k) {
        maple.camera() = {.zoom = 6, .pan_x = 0.4f + 0.04f * static_cast<float>(k), .pan_y = -0.1f};
        const Frame frame = maple.at(Detail::full);
        if (flat_shapes_of(frame).empty()) continue;
        ++reaching;
        EXPECT_GT(screen_scale(frame.geometry->batches[0], frame.view, 0.45f), 0) << k;
    }
    EXPECT_GE(reaching, 2);
    maple.camera().pan_x = 9;
    const Frame far_off = maple.at(Detail::full);
    EXPECT_EQ(screen_scale(far_off.geometry->batches[0], far_off.view, 0.45f), 0);
}

// In a regular tree, all the twigs of one level reappear at the same zoom, so a pop would show most there.
TEST(Detail, ComesBackWithoutPopping) {
    ReusedRenderer renderer;
    Comparison tree("fractal", {"steps=11"}, {160, 120});
    const auto at_zoom = [&](float zoom) {
        tree.camera().zoom = zoom;
        return tree.at(Detail::adaptive);
    };
    // Closes in on the zoom at which the number of strokes changes most, and compares the pictures on either side.
    const auto strokes_at = [&](float zoom) { return static_cast<int>(at_zoom(zoom).geometry->instances()); };
    EXPECT_GT(strokes_at(1.1f), 3 * strokes_at(0.4f));
    for (int step = 0; step < 20; ++step) {
        float before = 0.4f * std::pow(1.05f, static_cast<float>(step)), after = before * 1.05f;
        for (int halving = 0; halving < 12; ++halving) {
            const float middle = (before + after) / 2;
            const bool later =
                std::abs(strokes_at(after) - strokes_at(middle)) > std::abs(strokes_at(middle) - strokes_at(before));
            (later ? before : after) = middle;
        }
        // A plain threshold, with no fade, gives from 0.2 to 0.4.
        EXPECT_LT(difference(renderer.draw(at_zoom(before)), renderer.draw(at_zoom(after))), 0.06)
            << "at zoom " << before;
    }
}

TEST(Detail, ALitTreeCoversSmoothlyMoreAsItComesNearer) {
    ReusedRenderer renderer;
    Comparison oak("oak", {"steps=70"}, {200, 200});
    std::optional<double> before;
    for (int step = 0; step < 16; ++step) {
        const float zoom = oak.camera().zoom = 0.25f * std::pow(1.09f, static_cast<float>(step));
        const double covered = coverage(renderer.draw(oak.at(Detail::adaptive), only_plants)) / (zoom * zoom);
        EXPECT_NEAR(covered / before.value_or(covered), 1, 0.04) << zoom;
        before = covered;
    }
}

TEST(Detail, TheCpuPaintsWhatOpenGlDraws) {
    for (const char* background : {"look.background=auto", "look.background=transparent"}) {
        const Frame grove = frame_of("grove", {641, 361}, {"forest.trees=20", "steps=12", background});
        ASSERT_TRUE(pays_to_paint_on_cpu(grove));
        const Image painted = draw(grove), drawn = draw(grove, {.always_gl = true});
        EXPECT_LT(glm::distance(mean_colour(painted), mean_colour(drawn)), 0.004);
        EXPECT_NEAR(coverage(painted) / coverage(drawn), 1, 0.01);
        if (painted.opaque) {
            EXPECT_LT(difference(painted, drawn), 0.15);
        }
    }
}

}  // namespace
}  // namespace sapwood::test
