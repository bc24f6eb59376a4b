// Messages are true, seen, and in the user's words.
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class Messages : public OnDesktop {
protected:
    void type_into(const std::string& slider, const std::string& text) const {
        move_to(place_of(slider));
        xdotool({"click", "--repeat", "2", "--delay", "60", "1"});
        type_line(text);
        wait_for("typing", "no");
    }

    void search(const std::string& words) const {
        press("ctrl+f");
        type_line(words);
        wait_for("typing", "no");
        settle();
    }
};

const Words finished_classic{"classic", "--steps", "30", "--size", "900x600", "--set", "speed=1000"};

TEST_F(Messages, ANoticeShowsDuringAnExport) {
    launch(finished_classic + Words{"--set", "film.seconds=600"});
    click("record");
    place_of("cancel export");
    press("ctrl+c");
    wait_for("notice", "Copied");
    EXPECT_LT(bounds_of("cancel export").w, bounds_of("notice text").y);
    click("cancel export");
    wait_for("notice", "cancelled");
}

TEST_F(Messages, ANoticeGoesWhenItNoLongerHolds) {
    launch(finished_classic);
    wait_for("age", "30.0");
    click("shoots.sun_pull");
    wait_for("notice", "regrown");
    scrub_to(0.5f);
    EXPECT_EQ(shown("notice"), "");
    type_into("shoots.wander", "lots");
    wait_for("notice", "Wander must be");
    type_into("shoots.wander", "30°");
    EXPECT_EQ(settings_at(saved(), 30).species.habit.shoots.wander, 30);
    type_into("shoots.wander", "999");
    wait_for("notice", "Wander must be from 0 to 180");
    type_into("shoots.wander", "30");
    EXPECT_EQ(shown("notice"), "");
}

TEST_F(Messages, AnExportsErrorNamesTheControl) {
    launch({"binary", "--steps", "3", "--size", "900x900", "--set", "film.seconds=0.2"});
    click("Export");
    type_into("size cap", "0.00001 MB");
    click("record");
    wait_for("notice", "raise Size cap");
}

TEST_F(Messages, SearchKnowsLabelsAndWhatActs) {
    launch(finished_classic);
    for (const auto& [words, key] : {std::pair{"Thickness", "shoots.tip_width"},
                                     {"Pull to the sun", "shoots.sun_pull"},
                                     {"reach", "branches.reach"}}) {
        search(words);
        EXPECT_NE(shown(key), "") << words;
    }
    search("stubs");
    EXPECT_EQ(shown("wood.stubs"), "");
}

TEST_F(Messages, TheOakOffersOnlyWhatChangesItAndSaysWhatWaits) {
    launch({"oak", "--steps", "10", "--size", "900x600"});
    scrub_to(0.5f);
    search("foliage autumn");
    EXPECT_EQ(shown("wait of foliage.autumn"), "Shows in autumn");
    search("teeth");
    EXPECT_EQ(shown("foliage.teeth"), "");
    search("foliage form");
    click("foliage.form");
    place_of("choice Palmate");
    EXPECT_EQ(shown("choice Heart") + shown("choice Pinnate") + shown("choice Tufted") + shown("choice Fan"), "");
}

}  // namespace
}  // namespace sapwood::test
