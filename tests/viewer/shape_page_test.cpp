#include "growth/rules/shape/targets.hpp"
#include "scene/files/open.hpp"
#include "support/desktop.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class ShapePage : public OnDesktop {
protected:
    void open_at(float share, const std::string& preset) {
        launch({preset, "--size", "1000x900", "--set", "look.style=flat"});
        scrub_to(share);
        click("Shape");
        settle();
    }
};

TEST_F(ShapePage, ATypedWordSteersAndABadOneChangesNothing) {
    open_at(0.3f, "word");
    click("crown.text");
    type_line("100% Anna");
    wait_for("edits", "1");
    click("crown.text");
    type_line(std::string(41, 'x'));
    wait_for("notice", "limit is 40");
    EXPECT_EQ(shown("value of crown.text"), "100% Anna");
    const Scene scene = saved();
    ASSERT_EQ(scene.edits.size(), 1);
    EXPECT_NE(std::get<Asset>(scene.edits[0].value).bitmap(), nullptr);
}

TEST_F(ShapePage, ADroppedImageBecomesWhatTheUserSays) {
    ASSERT_EQ(run({"convert", "-size", "60x60", "xc:white", "-draw", "circle 30,30 30,5", "disc.jpg"}).status, 0);
    open_at(0.99f, "birch");
    for (const std::string key : {"crown.image", "foliage.image", "wood.image"}) {
        drop(at("disc.jpg"));
        wait_for("dropped", "disc.jpg");
        settle();
        click("use as " + key);
        wait_for("value of " + key, "disc.jpg");
    }
    write("bad.jpg", read("disc.jpg").substr(0, 200));
    drop(at("bad.jpg"));
    wait_for("notice", "bad.jpg: it is cut short");
    EXPECT_EQ(shown("dropped"), "");
    fs::remove(at("disc.jpg"));
    EXPECT_EQ(saved().settings.species.appearance.wood.image.text, "disc.jpg");
}

TEST_F(ShapePage, TheCutOutIsShownBeforeItIsUsed) {
    ASSERT_EQ(run({"convert", "-size", "400x400", "xc:#402810", "-fill", "white", "-draw", "rectangle 60,40 340,360",
                   "-fill", "#20a020", "-draw", "ellipse 200,200 60,120 0,360", "leaf.webp"})
                  .status,
              0);
    open_at(0.99f, "fractal");
    drop(at("leaf.webp"));
    wait_for("picture of use as foliage.image", "yes");
    settle();
    capture_window("card.png");
    const Image card = load_png(at("card.png"));
    const auto seen = [&](vec2 share) {
        const ivec2 pixel = place_of("use as foliage.image", share);
        return card.at(pixel.x, pixel.y);
    };
    EXPECT_LT(contrast(seen({0.5f, 0.1f}), {0x20, 0xa0, 0x20}), 20);
    EXPECT_LT(contrast(seen({0.1f, 0.1f}), {220, 220, 220}), 20);
    click("use as nothing");
    settle();
    EXPECT_EQ(saved().settings.species.appearance.foliage.image.text, "");
}

// Each of these would be the same row of question marks, if the panel knew only its own fonts.
TEST_F(ShapePage, AWordOfAnyScriptIsShown) {
    std::vector<std::vector<Colour>> fields;
    for (const std::string word : {"さくら", "もみじ", "שלם", "بحر", "???"}) {
        launch(
            {"word", "--size", "1000x900", "--steps", "3", "--set", "look.style=flat", "--set", "crown.text=" + word});
        scrub_to(0.5f);
        click("Shape");
        settle();
        capture_window("field.png");
        const Image window = load_png(at("field.png"));
        const glm::ivec4 box = bounds_of("crown.text");
        std::vector<Colour> field;
        for_each_pixel({box.z - box.x, box.w - box.y},
                       [&](ivec2 at) { field.push_back(window.at(box.x + at.x, box.y + at.y)); });
        EXPECT_GT(std::ranges::count_if(field, [](Colour pixel) { return pixel.g > 150; }), 20) << word;
        EXPECT_EQ(std::ranges::count(fields, field), 0) << word;
        fields.push_back(field);
    }
}

TEST_F(ShapePage, TheCrownFillsWhatIsPaintedAndTheTrunkFollowsWhatIsDrawn) {
    open_at(0.99f, "word");
    click("Paint");
    settle();
    const vec2 foot = place_of("foot");
    drag(foot + vec2(60, -250), foot + vec2(200, -300));
    wait_for("value of crown.image", "painting");
    click("Draw");
    settle();
    drag(place_of("foot"), place_of("foot") + vec2(-90, -130));
    wait_for("playing", "yes");
    press("space");
    settle();

    const Scene scene = saved();
    const Shoots& shoots = scene.settings.species.habit.shoots;
    ASSERT_FALSE(shoots.trunk.path.empty());
    const vec3 top = shoots.trunk.path.back(), crown = place_shape(shoots, vec3(0), 0).foot;
    EXPECT_NEAR(top.x / top.y, -90. / 130, 0.1);
    EXPECT_NEAR(crown.x / top.x, -130. / 90, 0.15);
}

TEST_F(ShapePage, AnObstacleIsAddedDraggedAndRemovedWhileTheTreeGrows) {
    open_at(0.4f, "birch");
    click("add ball");
    wait_for("edits", "1");
    scrub_to(0.6f);
    const vec2 from = place_of("obstacle");
    drag(from, from + vec2(-150, -40));
    wait_for("edits", "2");
    settle();
    EXPECT_LT(glm::distance(place_of("obstacle"), from + vec2(-150, -40)), 70);  // the tree is framed afresh
    const Scene scene = saved();
    EXPECT_TRUE(scene.settings.obstacles.empty());
    EXPECT_LT(std::get<Obstacles>(scene.edits[1].value)[0].centre.x,
              std::get<Obstacles>(scene.edits[0].value)[0].centre.x);
    press("Delete");
    settle();
    EXPECT_TRUE(settings_at(saved(), 150).obstacles.empty());
}

}  // namespace
}  // namespace sapwood::test
