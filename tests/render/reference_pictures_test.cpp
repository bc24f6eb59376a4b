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

struct Match {
    float blur, tolerance;  // pixels, and ΔE
};

// llvmpipe drew the references. OpenGL lets another driver filter the shadow map in its own way, which changes the
// light on single leaves, so its pictures are compared from twice as far.
constexpr Match on_llvmpipe{2, 5}, on_another_driver{4, 8};
constexpr float least_fault = 10;  // ΔE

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
    float difference_from(const std::string& name, const Words& arguments) {
        const std::string said =
            succeed(Words{"render"} + arguments + Words{"--size", "192x144", "--force", "-o", "now.png"}).err;
        const bool is_another = said.find("drawn by") != said.npos && said.find("llvmpipe") == said.npos;
        match = is_another ? on_another_driver : on_llvmpipe;
        return visible_difference(load_png(at("now.png")), load_png(pictures_folder() / (name + ".png")), match.blur);
    }

    Match match = on_llvmpipe;  // for the driver that drew the last picture
};

class ReferencePicture : public ReferencePictures, public testing::WithParamInterface<Words> {};

TEST_P(ReferencePicture, IsDrawnAgain) {
    const Words& words = GetParam();
    const float difference = difference_from(words[0], {words.begin() + 1, words.end()});
    EXPECT_LT(difference, match.tolerance);
}
INSTANTIATE_TEST_SUITE_P(Each, ReferencePicture, testing::ValuesIn(listed_pictures()),
                         [](const auto& test) { return test_name_of(test.param[0]); });

TEST_F(ReferencePictures, ABrokenPictureFailsTheComparison) {
    for (const char* fault : faults_of_a_lit_oak)
        EXPECT_GT(difference_from("oak", {"oak", "--set", fault}), least_fault) << fault;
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
