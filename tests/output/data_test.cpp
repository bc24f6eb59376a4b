// The tree as data: JSON, and the table of a life.
#include <regex>

#include "support/glb_file.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class TreeData : public InFolder {
protected:
    struct Counts {
        double age = 0;
        int living = 0, dead = 0, leaves = 0;
    };

    Counts checked(const Words& scene, const Words& earlier = {}) const {
        succeed(Words{"render", "--force", "-o", "a.json"} + scene);
        const Result result = run(Words{"/usr/bin/python3", SAPWOOD_SOURCE "/tests/output/check_tree_json.py",
                                        SAPWOOD_SOURCE "/docs/tree.schema.json", "a.json"} +
                                  earlier);
        EXPECT_EQ(result.status, 0) << scene[0] << result.err.substr(0, 2000);
        Counts counts;
        std::istringstream(result.out) >> counts.age >> counts.living >> counts.dead >> counts.leaves;
        return counts;
    }

    std::string csv(const Words& scene) const {
        return succeed(Words{"render", "--format", "csv", "-o", "-"} + scene).out;
    }

    std::vector<std::vector<double>> life(const Words& scene) const {
        succeed(Words{"record", "--force", "-o", "life.csv"} + scene);
        std::vector<std::vector<double>> rows;
        std::istringstream lines(read("life.csv").substr(read("life.csv").find('\n') + 1));
        for (std::string line; std::getline(lines, line);) {
            std::ranges::replace(line, ',', ' ');
            std::istringstream fields(line);
            rows.emplace_back(std::istream_iterator<double>(fields), std::istream_iterator<double>());
        }
        return rows;
    }
};

TEST_F(TreeData, JsonKeepsToItsSchemaUnderEveryRuleAndHasTheCsvsSegments) {
    for (const Words& scene : {Words{"pollard", "--age", "30"},
                               {"woodland", "--age", "8"},
                               {"classic", "--steps", "70"},
                               {"binary", "--steps", "6"},
                               {"joshua-1", "--steps", "2"},
                               {"tree-of-life", "--steps", "30"},
                               {"word", "--steps", "50", "--set", R"(crown.text="a\"\\ü\nb")"},
                               {"oak", "--steps", "0"}})
        EXPECT_EQ(checked(scene).living + 1, std::ranges::count(csv(scene), '\n')) << scene[0];
}

TEST_F(TreeData, IdsLastAndDeadWoodStandsAndLeavesFollowTheSeason) {
    succeed({"render", "oak", "--age", "20", "-o", "young.json"});
    const Counts summer = checked({"oak", "--age", "28"}, {"young.json"}),
                 winter = checked({"oak", "--age", "28", "--set", "season.time=winter"});
    EXPECT_EQ(summer.age, 28);
    EXPECT_GT(summer.dead, 0);
    EXPECT_GT(summer.leaves, 500);
    EXPECT_EQ(winter.leaves, 0);
}

TEST_F(TreeData, AnIdCutsItsBranchAndTheSceneGrowsTheSameTree) {
    for (const std::string preset : {"oak", "classic"}) {
        succeed({"render", preset, "--steps", "50", "--force", "-o", "a.json"});
        const std::string json = read("a.json");
        std::smatch limb;
        ASSERT_TRUE(
            std::regex_search(json, limb, std::regex(R"re("id":"([-a-z0-9]+)"[^\n]*"order":1,"alive":true)re")));
        write("cut.toml",
              fmt::format("preset = '{}'\nsteps = 50\n[[cuts]]\nstep = 50\nbranch = '{}'", preset, limb.str(1)));
        EXPECT_THAT(succeed({"render", "cut.toml", "--force", "-o", "b.json"}).err, testing::Not(HasSubstr("skipped")));
        EXPECT_EQ(read("b.json").find("\"id\":\"" + limb.str(1)), std::string::npos);
        EXPECT_GT(read("b.json").size(), json.size() / 10);

        write("inside.toml",
              run({"/usr/bin/python3", "-c", "import json; print(json.load(open('b.json'))['scene'])"}).out);
        EXPECT_TRUE(csv({"inside.toml"}) == csv({"cut.toml"}));
    }
}

TEST_F(TreeData, JsonIsStreamed) {
    const auto megabytes = [&](const char* name) {
        EXPECT_EQ(run({"time", "-f", "%M", "-o", "kilobytes", SAPWOOD_BINARY, "render", "classic", "--steps", "1000",
                       "--set", "limits.segments=600000", "-o", name})
                      .status,
                  0);
        return std::stod(read("kilobytes")) / 1000;
    };
    EXPECT_LT(megabytes("a.json"), megabytes("a.csv") + 10);
    EXPECT_GT(fs::file_size(at("a.json")), 100e6);
}

TEST_F(TreeData, ALifeHasARowAYearThatAgreesWithThatYearsTree) {
    const auto rows = life({"oak", "--age", "40"});
    EXPECT_THAT(read("life.csv"),
                testing::StartsWith(
                    "age,height,crown_width,trunk_diameter,leaf_area,wood_volume,living_segments,dead_segments\n"));
    ASSERT_EQ(rows.size(), 40);
    const Counts counts = checked({"oak", "--age", "25"});
    Replay replay;
    const Tree& tree = replay.seek(scene_with("oak", {}), 50).plants[0].tree;
    const Box box = box_round(tree.end);
    using testing::DoubleNear;
    const double height = box.high.y, width = (box.high.x - box.low.x + box.high.z - box.low.z) / 2,
                 foot = tree.thickness[0];
    const auto between = [](double low, double high) { return testing::AllOf(testing::Gt(low), testing::Lt(high)); };
    // Leaves cover the ground under a crown a few times over, and a tree's wood is about a cone to a cylinder of its
    // trunk.
    const double ground = pi / 4 * width * width, cylinder = pi / 4 * foot * foot * height;
    EXPECT_THAT(rows[24], testing::ElementsAre(25, DoubleNear(height, 0.01), DoubleNear(width, 0.3),
                                               between(0.7 * foot, 1.001 * foot), between(2 * ground, 7 * ground),
                                               between(cylinder / 3, 1.3 * cylinder), counts.living, counts.dead));
}

TEST_F(TreeData, AForestsLifeHasARowForEachTreeAndATreeWithNoYearsHasNone) {
    const auto rows = life({"woodland", "--age", "3", "--set", "forest.trees=4"});
    ASSERT_EQ(rows.size(), 12);
    EXPECT_EQ(rows.back().front(), 3);
    EXPECT_EQ(rows.back().back(), 3);
    expect_refusal({"record", "fractal", "-o", "a.csv"}, {"counts years"});
}

}  // namespace
}  // namespace sapwood::test
