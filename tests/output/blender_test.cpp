#include "base/bitmap.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// Cropped to the tree, and small enough that a leaf more or less does not count.
Bitmap outline_of(const Image& image) {
    Bitmap bitmap(image.size);
    bitmap.pixels = image.pixels;
    return resized(cropped(bitmap), {32, 24});
}

// What both cover, as a share of what either does.
double overlap(const Image& first, const Image& second) {
    const Bitmap a = outline_of(first), b = outline_of(second);
    double both = 0, either = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        both += std::min(a.pixels[i].a, b.pixels[i].a);
        either += std::max(a.pixels[i].a, b.pixels[i].a);
    }
    return both / either;
}

class Blender : public InFolder {
protected:
    Image render(const Words& command, const std::string& model, const Words& seconds = {},
                 const std::string& nodes = "") const {
        succeed(command + Words{"--force", "-o", model});
        const std::string script = SAPWOOD_SOURCE "/tests/blender/render.py";
        const Result result = run(
            Words{"blender", "-b", "--python-exit-code", "1", "-P", script, "--", model, "b.png", "200", "6"} + seconds,
            {"ONLY_NODES=" + nodes});
        EXPECT_EQ(result.status, 0) << result.out << result.err;
        return load_png(at(seconds.empty() ? "b.png" : "b0.png"));
    }

    // From far off and straight ahead, as the script has it.
    static Image our_picture(const std::string& preset, const std::string& seed) {
        return draw(frame_of(preset, {400, 400},
                             {"seed=" + seed, "look.background=transparent", "wind.strength=0", "camera.distance=20",
                              "camera.pitch=0", "camera.yaw=0", "camera.zoom=1"}));
    }
};

TEST_F(Blender, ItShowsOurOakAtEveryDetailAndInEveryFormat) {
    const Image ours = our_picture("oak", "1"), another = our_picture("oak", "2");
    for (const auto& [detail, model] : {std::pair{"low", "a.glb"}, {"medium", "a.glb"}, {"medium", "a b.obj"}}) {
        const Image theirs = render({"render", "oak", "--seed", "1", "--detail", detail}, model);
        EXPECT_GT(overlap(theirs, ours), 0.8) << detail << model;
        EXPECT_LT(overlap(theirs, another), 0.75) << detail << model;
        EXPECT_GT(glm::dot(glm::normalize(mean_colour(theirs)), glm::normalize(mean_colour(ours))), 0.98);
    }
}

TEST_F(Blender, TheCrossedCardsLookLikeTheTree) {
    const Words command{"render", "oak", "--age", "40", "--detail", "all"};
    const Image tree = render(command, "a.glb", {}, "_LOD1"), cards = render(command, "a.glb", {}, "_LOD3");
    EXPECT_GT(overlap(cards, tree), 0.75);
    EXPECT_LT(glm::distance(mean_colour(cards), mean_colour(tree)), 0.12);
}

TEST_F(Blender, ItPlaysTheGrowth) {
    const Image young = render({"record", "oak", "--seed", "1", "--seconds", "4", "--hold", "0", "--detail", "low"},
                               "a.glb", {"0.6", "2", "4"});
    const Image half = load_png(at("b1.png")), grown = load_png(at("b2.png"));
    EXPECT_GT(coverage(young), 10);
    EXPECT_GT(coverage(half), 3 * coverage(young));
    EXPECT_GT(coverage(grown), 2 * coverage(half));
    EXPECT_GT(overlap(grown, our_picture("oak", "1")), 0.7);
}

}  // namespace
}  // namespace sapwood::test
