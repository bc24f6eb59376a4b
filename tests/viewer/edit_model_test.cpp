// The newest act wins, and nothing is deleted unsaid: the window's actions, without the window.
#include <random>
#include <set>

#include "scene/files/scene_file.hpp"
#include "scene/parameters/values.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "viewer/actions.hpp"
#include "viewer/labels.hpp"

namespace sapwood::test {
namespace {

Value value_for_kind(const Settings& settings, Address address, int kind) {
    return get(settings, {address.parameter, address.parameter->of_species() ? kind : -1});
}

TEST(EditModel, TheNewestValueHoldsAndUndoTakesBackOneGesture) {
    const Words keys{"shoots.wander", "kinds.1.shoots.wander", "kinds.2.shoots.wander",
                     "sun.elevation", "wind.strength",         "seed"};
    for (unsigned seed = 1; seed <= 20; ++seed) {
        std::mt19937 random(seed);
        App app(scene_with("woodland", {"steps=12"}), "woodland");
        Words states{write_scene(app.document.scene())};
        for (int gesture = 0; gesture < 12; ++gesture) {
            const Address address = find_address(keys[random() % keys.size()]);
            const int start = static_cast<int>(random() % 13);
            actions::scrub(app, start);
            app.mode = random() % 4 == 0 ? Mode::regrow : Mode::steer;
            app.steers_appearance = random() % 2 == 0;
            app.notice = {};
            const Scene before = app.document.scene();
            Value value;
            for (int move = static_cast<int>(random() % 3); move >= 0; --move) {
                actions::change(app, address, value = nearest_value(*address.parameter, random() % 400 / 100.));
                app.playback.age = std::min(app.playback.age + 1, 12.);  // the tree grows on meanwhile
            }
            actions::end_gesture(app);

            const Scene& after = app.document.scene();
            SCOPED_TRACE(fmt::format("seed {}, gesture {}: {} at {}", seed, gesture, key_of(address), start));
            for (int step = start; step <= 12; ++step)
                for (int kind = 0; kind < 3; ++kind) {
                    const bool is_meant = address.kind < 0 || address.kind == kind;
                    ASSERT_EQ(value_for_kind(settings_at(after, step), address, kind),
                              is_meant ? value : value_for_kind(settings_at(before, step), address, kind));
                }
            std::set<int> new_marks;
            for (const Edit& edit : after.edits)
                if (std::ranges::count(before.edits, edit.step, &Edit::step) == 0) new_marks.insert(edit.step);
            ASSERT_LE(new_marks.size(), 1);
            const bool lost_one = std::ranges::any_of(before.edits, [&](const Edit& edit) {
                return edit.step != start && std::ranges::count(after.edits, edit.step, &Edit::step) == 0;
            });
            ASSERT_TRUE(!lost_one || app.notice.offers_undo);
            states.push_back(write_scene(after));
            ASSERT_EQ(write_scene(read_scene(states.back(), "the scene")), states.back());
        }
        for (states.pop_back(); !states.empty(); states.pop_back()) {
            actions::undo(app);
            ASSERT_EQ(write_scene(app.document.scene()), states.back()) << seed;
        }
        EXPECT_FALSE(app.document.can_undo());
    }
}

TEST(EditModel, ARuleWithoutYearsLeavesASceneThatOpens) {
    Scene scene = scene_with("pollard");
    const Address rule = find_address("rule");
    set_from(scene, 0, rule, parse_value(*rule.parameter, "forks"));
    EXPECT_TRUE(read_scene(write_scene(scene), "the scene").cuts.empty());
    set_from(scene, 0, rule, parse_value(*rule.parameter, "living"));
    EXPECT_GT(living_segments(grown(scene)), 1000);
}

TEST(Labels, AMessageNamesControlsAndKeepsTheUsersText) {
    EXPECT_EQ(in_users_words("roots.depth is too small; raise --max-size."),
              "Depth (Roots) is too small; raise Size cap.");
    const std::string kept = "the steps of 'my wind.gusts' are in /a/wind.gusts and wind.gusts.png";
    EXPECT_EQ(in_users_words(kept), kept);
}

}  // namespace
}  // namespace sapwood::test
