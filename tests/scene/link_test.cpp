#include "scene/files/link.hpp"

#include <random>

#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/limits.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Link = InFolder;

TEST_F(Link, HoldsAnyPresetWholeInAFewKilobytes) {
    for (const Preset& preset : presets()) {
        const Scene scene = load_preset(preset.name);
        const std::string fragment = fragment_of(scene);
        EXPECT_THAT(fragment, testing::MatchesRegex("#scene=[A-Za-z0-9_-]+"));
        EXPECT_LT(fragment.size(), 8000) << preset.name;
        EXPECT_EQ(write_scene(open_link(fragment)), write_scene(scene)) << preset.name;
    }
}

TEST_F(Link, OpensFromTheCommandLine) {
    const std::string fragment = fragment_of(scene_with("birch", {"seed=77"}));
    const std::string birch = succeed({"scene", "birch", "--seed", "77"}).out;
    const std::string mailed = "#scene%3D" + fragment.substr(7, 60) + "\r\n  " + fragment.substr(67);
    for (const std::string& link :
         {"https://example.org/sapwood.html" + fragment, "file:///a%20b/s.html" + fragment, mailed,
          "sapwood.html" + fragment + ".", "(https://example.org/" + fragment + ").", fragment + "%3E"})
        EXPECT_EQ(succeed({"scene", link}).out, birch);
    EXPECT_EQ(succeed({"scene", "#Willow"}).out, succeed({"scene", "willow"}).out);
    write("#willow", birch);
    EXPECT_EQ(succeed({"scene", "#willow"}).out, birch) << "a file of that name comes first";
}

TEST_F(Link, DamageIsNamed) {
    const std::string fragment = fragment_of(load_preset("oak"));
    expect_refusal({"scene", fragment.substr(0, 900)}, {"link is damaged"});
    expect_refusal({"scene", "#scene="}, {"link is damaged"});
    expect_refusal({"scene", fragment + "%20!"}, {"link is damaged", "character"});
    expect_refusal({"scene", "#wilow"}, {"did you mean 'willow'"});
    expect_refusal({"scene", "#scene=" + std::string(limit::link_bytes, 'A')}, {"over the limit of 100 kB"});
}

TEST_F(Link, AChangedLetterNeverGivesAnotherTree) {
    const Scene scene = load_preset("pine");
    const std::string whole = fragment_of(scene);
    std::mt19937 random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; ++trial) {
        std::string fragment = whole;
        fragment[7 + random() % (whole.size() - 7)] = static_cast<char>('a' + random() % 26);
        try {
            EXPECT_EQ(first_difference(open_link(fragment), scene), "");
        } catch (const InputError&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, 180);
}

TEST_F(Link, ASceneTooLargeForOneIsRefusedWhenItIsMade) {
    Scene scene;
    std::mt19937_64 random(1);
    for (int cut = 0; cut < 12'000; ++cut) scene.cuts.push_back({1, random()});
    EXPECT_THROW(fragment_of(scene), InputError);
}

}  // namespace
}  // namespace sapwood::test
