#include "scene/merge.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "scene/files/scene_file.hpp"

namespace sapwood::test {
namespace {

// The first difference between the merge and what is expected, each given as lines after a preset's name.
std::string merge_fault(const std::string& preset, const std::array<std::string, 4>& base_ours_theirs_expected) {
    std::vector<Scene> scenes;
    scenes.reserve(base_ours_theirs_expected.size());
    for (const std::string& lines : base_ours_theirs_expected)
        scenes.push_back(read_scene(fmt::format("preset = '{}'\n{}", preset, lines), "typed"));
    return first_difference(merged(scenes[0], scenes[1], scenes[2]), scenes[3]);
}

TEST(Merge, HasTheValuesThatEitherChangedAndTheirsWhereBothDid) {
    for (const char* preset : {"oak", "woodland"})
        EXPECT_EQ(merge_fault(preset,
                              {"seed = 1", "seed = 2\nshoots.wander = 9\ncamera.yaw = 30", "seed = 3\nfoliage.size = 2",
                               "seed = 3\nshoots.wander = 9\ncamera.yaw = 30\nfoliage.size = 2"}),
                  "")
            << preset;
}

TEST(Merge, HasTheEventsThatEitherAddedAndNoneThatEitherRemoved) {
    const auto cuts = [](std::initializer_list<int> years) {
        std::string lines;
        for (const int year : years) lines += "[[cuts]]\nabove = 3\nyear = " + std::to_string(year) + "\n";
        return lines;
    };
    EXPECT_EQ(merge_fault("oak", {cuts({5, 6, 7}), cuts({2, 6, 7}), cuts({5, 7, 9}), cuts({2, 7, 9})}), "");
}

TEST(Merge, KeepsOnlyOurCameraIfTheKindsHaveChanged) {
    const std::string kind = "[[kinds]]\npreset = 'birch'";
    EXPECT_EQ(merge_fault("woodland", {"", "camera.yaw = 30\nseed = 77", kind, "camera.yaw = 30\n" + kind}), "");
}

}  // namespace
}  // namespace sapwood::test
