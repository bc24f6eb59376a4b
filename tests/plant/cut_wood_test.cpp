// What a cut looks like, and two things that must not be cut off.
#include "plant/foliage/spray_atlas.hpp"
#include "plant/wood/skeleton.hpp"
#include "support/living.hpp"
#include "view/explain/sections.hpp"

namespace sapwood::test {
namespace {

TEST(CutWood, ItFallsAsOneRigidPieceAndTheRestStaysStill) {
    for (const char* preset : {"oak", "released/oak"}) {
        Scene scene = scene_with(preset, {"steps=90", "wind.strength=0"});
        const Tree whole = tree_of(scene);
        const int limb = heaviest_limb(whole);
        add_cut(scene, {90, whole.key[limb], whole.counts_years()});
        Replay replay;
        const Stand& stand = replay.seek(scene, 98);
        const Tree& tree = stand.plants[0].tree;
        const Skeleton skeleton = make_skeleton(stand.plants[0], state_at(scene, stand, {98}), 0, {});
        std::vector<const Joint*> piece;
        for (const Joint& joint : skeleton.joints)
            if (tree.falls_at(joint.segment) == 90 && tree.falls_slowly(joint.segment) &&
                tree.died[joint.segment] == 90 &&
                (tree.key[joint.segment] == whole.key[limb] ||
                 std::ranges::count(piece, &skeleton.joints[joint.parent]) > 0))
                piece.push_back(&joint);
        const auto was_alive = [&](const Joint* joint) { return find_living(whole, tree.key[joint->segment]) >= 0; };
        EXPECT_EQ(std::ranges::count_if(piece, was_alive), whole.size[limb]) << preset;
        for (const Joint* joint : piece) {
            ASSERT_NEAR(glm::distance(joint->end[1], piece.back()->end[1]),
                        glm::distance(joint->end[0], piece.back()->end[0]), 0.06)
                << preset;
            ASSERT_GE(joint->end[1].y, -1e-4) << preset;
        }
        float sunk = 0;
        for (const Joint* joint : piece) sunk += joint->end[0].y - joint->end[1].y;
        EXPECT_GT(sunk, 0) << preset;
        const Joint& stump = skeleton.joints[piece[0]->parent];
        EXPECT_LT(glm::distance(stump.end[0], stump.end[1]), 0.02) << preset;
    }
}

TEST(CutWood, ASawnFaceHasARingForEachYearAndHealsOver) {
    Scene scene = living("oak", 1, 100);
    scene.cuts = {{.step = 60, .confines = {.above = 0.1f}}};
    Replay replay;
    // The bands of the stump's face that are still open.
    const auto bands_at = [&](int step) {
        const Stand& stand = replay.seek(scene, step);
        return std::ranges::count_if(build_plant(stand.plants[0], state_at(scene, stand, {1. * step})).strokes,
                                     [](const Stroke& stroke) {
                                         return stroke.ring_a.taper == 127 && stroke.ring_b.taper == 127 &&
                                                stroke.b.ball[1].y < 0.4f && stroke.a.ball[1].w > stroke.b.ball[1].w;
                                     });
    };
    EXPECT_NEAR(bands_at(60), 30, 1);
    EXPECT_THAT(bands_at(76), testing::AllOf(testing::Gt(3), testing::Lt(27)));
    EXPECT_EQ(bands_at(130), 0);
}

TEST(Sprays, NoLeafOrFlowerCrossesTheEdgeOfItsCard) {
    using Shape = Foliage::Shape;
    using Form = Foliage::Form;
    for (const auto& [shape, form] : {std::pair(Shape::lobed, Form::plain),
                                      {Shape::lobed, Form::palmate},
                                      {Shape::broad, Form::heart},
                                      {Shape::broad, Form::fan},
                                      {Shape::narrow, Form::pinnate},
                                      {Shape::narrow, Form::plain},
                                      {Shape::needles, Form::tufted}})
        for (const float width : {0.3f, 0.66f, 1.5f})
            for (const int layer : {0, int{blossom_layer}, int{one_leaf_layer}}) {
                const auto texels = draw_atlas_texels({.shape = shape, .form = form, .width = width}, layer).texels;
                int covered = 0, cropped = 0;
                for (int i = 0; i < std::ssize(texels); ++i) {
                    const vec2 out = glm::abs((vec2(i % atlas_side, i / atlas_side) + 0.5f) / float{atlas_side} - 0.5f);
                    const bool is_outside =
                        layer == one_leaf_layer ? std::max(out.x, out.y) > 0.498f : out.x + out.y > 0.5f;
                    covered += texels[i].a > 127;
                    cropped += texels[i].a > 127 && is_outside;
                }
                SCOPED_TRACE(fmt::format("shape {}, form {}, width {}, layer {}", static_cast<int>(shape),
                                         static_cast<int>(form), width, layer));
                EXPECT_GT(covered, 1000);
                EXPECT_EQ(cropped, 0);
            }
}

TEST(GrownLooks, TheyDoNotDependOnStepsThatAreNeverTaken) {
    for (const char* preset : {"released/oak", "released/apple"})  // buttresses and a mossy foot; and fruit
        EXPECT_EQ(difference(draw(frame_of(preset, {160, 120}, {"steps=600"})), draw(frame_of(preset, {160, 120}))), 0)
            << preset;
}

}  // namespace
}  // namespace sapwood::test
