// Scenes that the release saved must grow the same segments, to the bit. tests/fixtures/README.md says how they were
// made.
#include <fstream>

#include "support/process.hpp"

namespace sapwood::test {
namespace {

struct SavedScene {
    std::string checksum, file;
};

fs::path saved_folder() { return SAPWOOD_SOURCE "/tests/fixtures/saved-by-969b260"; }

std::vector<SavedScene> saved_scenes() {
    std::vector<SavedScene> scenes;
    std::ifstream list(saved_folder() / "segments.sha256");
    for (SavedScene scene; list >> scene.checksum >> scene.file;) scenes.push_back(scene);
    return scenes;
}

class SavedByTheRelease : public InFolder, public testing::WithParamInterface<SavedScene> {};

// The CSV prints every float in full, so its checksum changes with any bit of any segment.
TEST_P(SavedByTheRelease, GrowsTheSameSegments) {
    const Result result = succeed({"render", saved_folder() / GetParam().file, "-o", "segments.csv"});
    EXPECT_THAT(result.err, testing::Not(HasSubstr("skipped")));
    EXPECT_EQ(run({"sha256sum", "segments.csv"}).out, GetParam().checksum + "  segments.csv\n");
}
INSTANTIATE_TEST_SUITE_P(Scene, SavedByTheRelease, testing::ValuesIn(saved_scenes()),
                         [](const auto& test) { return test_name_of(fs::path(test.param.file).stem()); });

TEST(SavedScenes, AllHaveAChecksum) {
    Words listed{"segments.sha256"}, present;
    for (const SavedScene& scene : saved_scenes()) listed.push_back(scene.file);
    for (const auto& entry : fs::directory_iterator(saved_folder())) present.push_back(entry.path().filename());
    EXPECT_THAT(listed, testing::UnorderedElementsAreArray(present));
    EXPECT_THAT(listed, testing::Contains("oak.toml"));
}

}  // namespace
}  // namespace sapwood::test
