// The window keeps unsaved scenes, and offers them again.
#include "viewer/workers/history.hpp"

#include <csignal>

#include "scene/files/open.hpp"
#include "support/desktop.hpp"

namespace sapwood::test {
namespace {

class ViewerHistory : public OnDesktop {
protected:
    void set_seed(const std::string& seed) {
        click("seed");
        type_line(seed);
        wait_until_kept(seed);
    }

    void wait_until_kept(const std::string& seed) {
        ASSERT_TRUE(eventually([&] {
            return fs::exists(at(".state/sapwood/recent")) &&
                   std::ranges::any_of(list(".state/sapwood/recent"), [&](const std::string& name) {
                       return name[0] != '.' &&
                              read(".state/sapwood/recent/" + name).find("seed = " + seed) != std::string::npos;
                   });
        }));
    }

    std::int64_t seed_on_show() {
        const std::string name = "look-" + std::to_string(list().size()) + ".toml";
        save_as(name);
        return open_scene_file(at(name)).settings.seed;
    }
};

const Words small{"binary", "--steps", "3", "--size", "900x600"};

TEST_F(ViewerHistory, TheTitleMarksUnsavedChanges) {
    launch(small);
    const auto titled = [&](const std::string& text) { return eventually([&] { return title() == text + "\n"; }); };
    EXPECT_TRUE(titled("Sapwood - binary"));
    press("n");
    EXPECT_TRUE(titled("Sapwood - binary *"));
    save_as("100%s.toml");
    EXPECT_TRUE(titled("Sapwood - 100%s"));
    press("ctrl+z");
    EXPECT_TRUE(titled("Sapwood - 100%s *"));
    press("ctrl+y");
    EXPECT_TRUE(titled("Sapwood - 100%s"));
}

TEST_F(ViewerHistory, ScenesSurviveOpeningAnotherAndACrash) {
    launch(small);
    set_seed("4711");
    click("presets");
    click("preset birch");
    set_seed("815");
    kill(viewer().id(), SIGKILL);
    launch(small);
    EXPECT_LT(bounds_of("restore").z, 336) << "the offer is in the panel, and not on the trunk";
    click("restore");
    wait_for("scene", "birch");
    EXPECT_EQ(seed_on_show(), 815);
    click("presets");
    wait_for("picture of saved 1", "yes");
    wait_for("picture of recent 2", "yes");
    EXPECT_THAT(shown("name of recent 2"), testing::StartsWith("binary, "));
    click("recent 2");
    wait_for("scene", "binary");
    EXPECT_EQ(seed_on_show(), 4711);
}

TEST_F(ViewerHistory, TheOneSceneThatAnEarlierReleaseKeptIsOffered) {
    fs::create_directories(at(".state/sapwood"));
    write(".state/sapwood/last.toml", "seed = 77\nsteps = 3");
    launch(small);
    click("restore");
    wait_for("scene", "last");
    EXPECT_EQ(seed_on_show(), 77);
}

TEST_F(ViewerHistory, ASceneIsCopiedAndPastedAsText) {
    launch(small);
    press("ctrl+v");
    wait_for("notice", "no scene");
    set_seed("4711");
    press("ctrl+c");
    set_seed("815");
    press("ctrl+v");
    wait_for("scene", "pasted");
    EXPECT_EQ(seed_on_show(), 4711);
}

TEST_F(ViewerHistory, ItSaysSoWhenScenesCannotBeKept) {
    write(".state", "a file, where a folder is needed");
    launch(small);
    press("n");
    wait_for("notice", "unless you save");
    EXPECT_THAT(shown("notice"), HasSubstr(".state"));
}

using Histories = InFolder;

TEST_F(Histories, TwoWindowsKeepTheLastTwentyBetweenThem) {
    setenv("XDG_STATE_HOME", folder().c_str(), 1);
    Document glanced_at(Scene(), "untouched");
    {
        std::array<History, 2> windows;
        for (int number = 0; number < 24; ++number) {
            Document document(Scene(), "oak");
            document.change([&](Scene& scene) { scene.settings.seed = number; });
            windows.at(number % 2).keep(document);
        }
        windows[0].keep(glanced_at);
    }
    std::vector<std::int64_t> seeds;
    for (const History::Entry& entry : History().recent(glanced_at)) {
        EXPECT_EQ(entry.name, "oak");
        seeds.push_back(open_scene_file(entry.file).settings.seed);
    }
    EXPECT_EQ(seeds.size(), 20);
    EXPECT_THAT(seeds, testing::IsSupersetOf({23, 22, 21, 20, 12, 11}));
}

}  // namespace
}  // namespace sapwood::test
