#include "scene/mix.hpp"

#include <gtest/gtest.h>

#include "scene/files/scene_file.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// Of the tallest tree of each kind.
std::vector<float> heights_in(const Scene& scene) {
    std::vector<float> heights(scene.settings.planted().size());
    for (const Plant& plant : grown(scene).plants)
        for (const vec3& end : plant.tree.end) heights[plant.kind] = std::max(heights[plant.kind], end.y);
    return heights;
}

TEST(Mix, AnAddedKindSuitsTheTreesThatAreThere) {
    for (const auto& [host, guest] : {std::pair{"oak", "classic"},
                                      {"oak", "fractal"},
                                      {"oak", "joshua-1"},
                                      {"oak", "bonsai"},
                                      {"binary", "birch"},
                                      {"classic", "binary"}}) {
        Scene scene = scene_with(host, {"forest.trees=4", "seed=1"});
        const float before = heights_in(scene)[0];
        add_kind(scene, guest, host);
        const std::vector<float> heights = heights_in(read_scene(write_scene(scene), "saved"));
        EXPECT_NEAR(heights[0] / before, 1, 0.3) << host << " with " << guest;
        EXPECT_GT(heights[1] / before, 0.3) << host << " with " << guest;
        EXPECT_LT(heights[1] / before, 1.9) << host << " with " << guest;
    }
}

// Trees share a grid of shade, whose cells follow the size of all their segments.
TEST(Mix, TheTreesThatAreThereStayAsDenseAsTheyWere) {
    const auto segments_an_oak = [](const Scene& scene) {
        double segments = 0, oaks = 0;
        for (const Plant& plant : grown(scene).plants)
            if (plant.kind == 0) segments += plant.tree.living(), ++oaks;
        return segments / oaks;
    };
    for (const char* host : {"oak", saved_oak}) {
        const Scene oaks = scene_with(host, {"forest.trees=4", "forest.width=300", "seed=1"});
        const double before = segments_an_oak(oaks);
        for (const char* guest : {"bonsai", "cypress", "poplar"}) {
            Scene scene = oaks;
            add_kind(scene, guest, "oak");
            EXPECT_NEAR(segments_an_oak(scene) / before, 1, 0.3) << host << " with " << guest;
        }
    }
}

TEST(Mix, TheFirstKindTakesTheScenesNameIfAFileCanHoldIt) {
    for (const auto& [name, kept] : {std::pair{"ëik", "ëik"}, {"a\"b", "first kind"}, {"\xff", "first kind"}}) {
        Scene scene = scene_with("binary", {"steps=3"});
        add_kind(scene, "binary", name);
        EXPECT_EQ(read_scene(write_scene(scene), "saved").settings.kinds[0].name, kept);
    }
}

}  // namespace
}  // namespace sapwood::test
