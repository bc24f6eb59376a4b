// Compares what the program draws with the pictures in tests/pictures, which scripts/pictures renews.
#include <fstream>
#include <iterator>
#include <sstream>

#include "scene/files/open.hpp"
#include "support/perceptual.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

constexpr float reference_blur = 2;       // pixels: enough that drivers may differ in how they cover a leaf's edge
constexpr float reference_tolerance = 5;  // ΔE; each fault below is held to at least twice this

fs::path pictures_folder() { return SAPWOOD_SOURCE "/tests/pictures"; }

// Each is a name, and then the arguments of `sapwood render`.
std::vector<Words> listed_pictures() {
    std::vector<Words> pictures;
    std::ifstream list(pictures_folder() / "list.txt");
    for (std::string line; std::getline(list, line);) {
        std::istringstream words(line);
        pictures.emplace_back(std::istream_iterator<std::string>(words), std::istream_iterator<std::string>());
    }
    return pictures;
}

class ReferencePictures : public InFolder {
protected:
    float difference_from(const std::string& name, const Words& arguments) const {
        succeed(Words{"render"} + arguments + Words{"--size", "192x144", "--force", "-o", "now.png"});
        return visible_difference(load_png(at("now.png")), load_png(pictures_folder() / (name + ".png")),
                                  reference_blur);
    }
};

class ReferencePicture : public ReferencePictures, public testing::WithParamInterface<Words> {};

TEST_P(ReferencePicture, IsDrawnAgain) {
    const Words& words = GetParam();
    EXPECT_LT(difference_from(words[0], {words.begin() + 1, words.end()}), reference_tolerance);
}
INSTANTIATE_TEST_SUITE_P(Each, ReferencePicture, testing::ValuesIn(listed_pictures()),
                         [](const auto& test) { return test_name_of(test.param[0]); });

TEST_F(ReferencePictures, ABrokenPictureFailsTheComparison) {
    for (const char* fault : faults_of_a_lit_oak)
        EXPECT_GT(difference_from("oak", {"oak", "--set", fault}), 2 * reference_tolerance) << fault;
}

TEST_F(ReferencePictures, EveryStyleHasOne) {
    std::vector<std::string_view> drawn;
    for (const Words& words : listed_pictures()) {
        const Scene scene = open_scene_file(pictures_folder() / (words[0] + ".png"));
        drawn.push_back(traits_of(scene.settings.look.style).name);
    }
    for (const StyleTraits& style : styles()) EXPECT_THAT(drawn, testing::Contains(style.name));
}

}  // namespace
}  // namespace sapwood::test
