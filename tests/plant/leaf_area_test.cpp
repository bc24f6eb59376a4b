#include <set>

#include "plant/foliage/spray_atlas.hpp"
#include "support/living.hpp"

namespace sapwood::test {
namespace {

// The area of one side of all leaves, over the ground that the crown covers. That is counted in squares of 1 m.
double leaf_area_index(const Scene& scene) {
    const Frame frame = frame_of(scene);
    const Foliage& foliage = frame.state.kinds[0].foliage;
    const double of_a_card = leaf_area_of_card(foliage);
    double area = 0;
    std::set<std::pair<long, long>> covered;
    for (const Spray& spray : frame.geometry->batches[0].sprays) {
        const vec4 stalk = spray.stalk.ball[1];
        area += of_a_card * stalk.w * stalk.w;
        if (stalk.w > 0) covered.emplace(std::lround(stalk.x), std::lround(stalk.z));
    }
    return area / static_cast<double>(covered.size());
}

// The real figures are from the US Urban Tree Database; see docs/growth.md.
TEST(LeafArea, CrownsHaveAsMuchAsRealOnes) {
    for (const auto& [preset, real] : {std::pair("oak", 3.6), {"birch", 5.9}, {"beech", 5.2}}) {
        double mean = 0;
        for (const char* seed : {"seed=1", "seed=2", "seed=3"}) mean += leaf_area_index(scene_with(preset, {seed})) / 3;
        EXPECT_NEAR(mean, real, 0.2 * real) << preset;
    }
}

TEST(LeafArea, ASaplingIsInLeafHoweverLargeItsLeaves) {
    const Frame frame = frame_of(scene_with("oak", {"steps=12", "foliage.scale=2"}));
    EXPECT_GT(std::ranges::count_if(frame.geometry->batches[0].sprays,
                                    [](const Spray& spray) { return spray.stalk.ball[1].w > 0; }),
              5);
}

}  // namespace
}  // namespace sapwood::test
