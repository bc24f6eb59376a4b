// The parameters for crown shapes, the trunk's path, obstacles, roots, and images of leaves and bark.
#include "scene/parameters/rows.hpp"

namespace sapwood::rows {

std::vector<Parameter> of_shape() {
    using enum Effect;
    constexpr Relevance has_shape = WHEN(shoots.shape.any());
    constexpr Relevance has_roots = WHEN(roots.depth > 0);

    // clang-format off
    return {
        {"obstacles", AT(obstacles), growth, {}, "", "Boxes and balls that cast shade, and that no wood enters."},
        {"trunk.path", HABIT(shoots.trunk.path), growth, {}, "",
         "A line for the trunk to follow, as points measured in units from its foot."},

        {"crown.text", HABIT(shoots.shape.text), growth, {}, "", "A word, or a few, for the crown to grow into."},
        {"crown.font", HABIT(shoots.shape.font), planting, {}, "", "A TrueType, OpenType or WOFF font for crown.text."},
        {"crown.image", HABIT(shoots.shape.image), growth, {}, "", "A picture of a silhouette for the crown to grow into."},
        {"crown.depth", HABIT(shoots.shape.depth), growth, {0, 2}, "×",
         "At 0 the shape is flat; at 1 each part is as deep as it is wide.", {0, 1.5}, {}, WHEN(shoots.shape.any() && !shoots.flat)},
        {"crown.size", HABIT(shoots.shape.size), growth, {0, 100'000}, "units",
         "The length of the shape's longer side. At 0 it is chosen to suit the tree.",
         DYNAMIC_RANGE(times(stature_of(shoots), 0, 2.5)), {}, has_shape},
        {"crown.lift", HABIT(shoots.shape.lift), growth, {0, 100'000}, "units",
         "The height of the shape's lower edge. At 0 it is chosen to suit the shape.",
         DYNAMIC_RANGE(times(stature_of(shoots), 0, 1)), {}, has_shape},
        {"crown.shift", HABIT(shoots.shape.shift), growth, {-100'000, 100'000}, "units",
         "Moves the shape to the right.", DYNAMIC_RANGE(times(stature_of(shoots), -0.6, 0.6)), {}, has_shape},
        {"crown.turn", HABIT(shoots.shape.turn), growth, {-720, 720}, "°",
         "Turns the shape to face a camera whose camera.yaw is this.", {-180, 180}, {},
         WHEN(shoots.shape.any() && !shoots.flat)},

        {"roots.depth", HABIT(roots.depth), growth, {0, 100'000}, "units",
         "How deep roots grow; the ground is cut away to show them. At 0 there are none.",
         DYNAMIC_RANGE(times(stature_of(species.habit), 0, 0.8))},
        {"roots.spread", HABIT(roots.spread), growth, {0.3, 4}, "×",
         "How far roots spread to each side, as a multiple of their depth.",
         {}, {}, WHEN(roots.depth > 0 && rule != RuleName::forks)},
        {"roots.stones", HABIT(roots.stones), planting, {0, 30}, "",
         "The number of stones in the soil, which roots grow round.", {}, {}, has_roots},
        {"roots.colour", LOOKS(wood.roots), look, {}, "", "The colour of the roots, in the natural style.", {}, {},
         WHEN(roots.depth > 0 && settings.look.traits().lit)},

        {"foliage.image", LOOKS(foliage.image), look, {}, "",
         "A picture of one leaf, stalk down, on paper or a plain background."},
        {"wood.image", LOOKS(wood.image), look, {}, "", "A picture of bark, with its grain upright."},
    };
    // clang-format on
}

}  // namespace sapwood::rows
