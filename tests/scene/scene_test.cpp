#include <set>

#include <gmock/gmock.h>

#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/values.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

Scene steered_classic() {
    Scene scene = scene_with("classic", {"seed=9007199254740993", "steps=90"});
    add_edit(scene, {.step = 60, .address = find_address("shoots.branch_chance"), .value = 0.1f / 3});
    add_edit(scene, {.step = 30, .address = find_address("shoots.wander"), .value = 31.7f});
    return scene;
}

TEST(ParameterTable, RowsAreCompleteAndDefaultsLieInRange) {
    std::set<std::string_view> keys;
    for (const Parameter& parameter : parameters()) {
        SCOPED_TRACE(parameter.key);
        EXPECT_TRUE(keys.insert(parameter.key).second);
        EXPECT_TRUE(parameter.help.ends_with('.'));
        EXPECT_EQ(std::ranges::count(sections(), parameter.section(), &Section::name), 1);
        EXPECT_EQ(parse_value(parameter, format_value(parameter, default_value(parameter))), default_value(parameter));
    }
}

TEST(ParameterTable, NoTwoRowsShareAField) {
    Settings settings;
    std::set<Field> fields;
    for (const Parameter& parameter : parameters())
        EXPECT_TRUE(fields.insert(parameter.field(settings, settings.species)).second) << parameter.key;
}

TEST(ParameterTable, TheReferenceIsUpToDate) {
    const std::string page = read_file(SAPWOOD_SOURCE "/docs/parameters.md");
    for (const Parameter& row : parameters()) {
        const std::string line =
            fmt::format("| `{}` | `{}` | {}{}{} | {} |", row.key, format_value(row, default_value(row)),
                        describe_range(row), row.unit.empty() ? "" : " ", row.unit, row.help);
        EXPECT_NE(page.find(line), page.npos) << "run scripts/reference; it lacks " << line;
    }
}

TEST(SceneFile, EveryPresetIsSavedWholeAndReadBackTheSame) {
    for (const Preset& preset : presets()) {
        const Scene scene = load_preset(preset.name);
        const std::string text = write_scene(scene);
        EXPECT_THAT(text, testing::HasSubstr("\nformat = 1\n"));
        EXPECT_THAT(text, testing::Not(testing::HasSubstr("\npreset")));
        const Scene again = read_scene(text, "saved");
        EXPECT_EQ(write_scene(again), text);
        // The two texts would also be equal if a parameter were never written.
        for (const Parameter& parameter : parameters())
            EXPECT_TRUE(get(again.settings, {&parameter}) == get(scene.settings, {&parameter}))
                << preset.name << ": " << parameter.key;
        EXPECT_EQ(again.settings.kinds.size(), scene.settings.kinds.size()) << preset.name;
    }
}

TEST(SceneFile, KeepsEditsExactly) {
    const Scene scene = steered_classic(), again = read_scene(write_scene(scene), "saved");
    EXPECT_EQ(again.settings.seed, 9007199254740993);
    EXPECT_EQ(again.edits, scene.edits);
    EXPECT_EQ(fingerprint(grown(again)), fingerprint(grown(scene)));
}

TEST(Replay, AnEditKeepsThePastAndChangesTheFuture) {
    const Scene steered = steered_classic(), plain{steered.settings};
    EXPECT_EQ(fingerprint(Replay().seek(steered, 30)), fingerprint(Replay().seek(plain, 30)));
    EXPECT_NE(fingerprint(Replay().seek(steered, 31)), fingerprint(Replay().seek(plain, 31)));
}

TEST(Replay, EditsMadeWhileGrowingEqualAReplayOfThem) {
    const Scene whole = steered_classic();
    Scene live{whole.settings};
    Replay replay;
    for (const Edit& edit : whole.edits) {
        replay.seek(live, edit.step);
        add_edit(live, edit);
    }
    EXPECT_EQ(fingerprint(replay.seek(live, 90)), fingerprint(grown(whole)));
}

TEST(Replay, CancelledWorkCanBeTakenUpAgain) {
    const Scene scene = steered_classic();
    Replay replay;
    int asked = 0;
    EXPECT_THROW(replay.seek(scene, 90, [&] { return ++asked > 40; }), Cancelled);
    EXPECT_EQ(fingerprint(replay.seek(scene, 90)), fingerprint(grown(scene)));
}

}  // namespace
}  // namespace sapwood::test
