#include "plant/foliage/leaf_shape.hpp"
#include "scene/parameters/rows.hpp"

namespace sapwood::rows {

std::vector<Parameter> of_look() {
    using enum Effect;
    constexpr Relevance has_foliage = WHEN(foliage.shape != Foliage::Shape::none);
    constexpr Relevance has_spikes = WHEN(foliage.shape == Foliage::Shape::spikes);
    constexpr Relevance has_fruit = WHEN(has_leaves(foliage) && foliage.fruit > 0);
    constexpr Relevance has_sprays = WHEN(has_leaves(foliage) && settings.look.traits().solid);
    constexpr Relevance has_buds = WHEN(wood.colour_by == Wood::By::level && wood.buds > 0);
    constexpr Relevance by_heading = WHEN(wood.colour_by == Wood::By::heading);
    constexpr Relevance is_grounded = WHEN(settings.look.traits().grounded);
    constexpr Relevance is_deciduous = WHEN(has_leaves(foliage) && !foliage.evergreen);
    constexpr Relevance in_colour = WHEN(settings.look.traits().own_colours);
    constexpr Relevance is_inked = WHEN(!settings.look.traits().own_colours);

    std::vector<std::string_view> style_names;
    for (const StyleTraits& style : styles()) style_names.push_back(style.name);
    // clang-format off
    return {
        {"look.style", AT(look.style), look, {}, "", "How everything is drawn.", {},
         style_names},
        {"look.background", AT(look.background), look, {}, "",
         "A colour, \"transparent\", or \"auto\" for the style's own."},
        {"look.ink", AT(look.ink), look, {}, "", "The colour of ink and of silhouettes.", {}, {}, is_inked},
        {"look.shadow", AT(look.shadow), look, {0, 1}, "", "The darkness of the shadow on the ground.", {}, {}, is_grounded},
        {"look.detail", AT(look.detail), viewing, {}, "",
         "Adaptive merges or leaves out twigs and leaves that cannot be told apart; full draws every one.", {}, {"adaptive", "full"}},
        {"look.explain", AT(explain.shown), viewing, {}, "",
         "Draws a diagram of the growth rule over the tree, and stops the wind."},
        {"look.topic", AT(explain.topic), viewing, {}, "", "Which part of the rule is explained.", {},
         {"all", "growth", "branching", "thickness", "sun", "light", "pipes", "rings"}, WHEN(settings.explain.shown)},
        {"look.ruler", AT(explain.ruler), viewing, {}, "", "Draws a scale of heights beside the tree."},

        {"season.time", AT(season.time), look, {0, 1}, "",
         "The time of year, or its name: 0.15 spring, 0.4 summer, 0.72 autumn, 0 and 1 winter. Leaves fall at 0.85."},
        {"season.years", AT(season.years), viewing, {0, 100}, "",
         "How many years pass while the tree grows. It ends at season.time.", {0, 8}},

        {"foliage.shape", LOOKS(foliage.shape), look, {}, "", "The outline of a leaf.", {},
         {"none", "broad", "lobed", "narrow", "needles", "spikes"}},
        {"foliage.form", LOOKS(foliage.form), look, {}, "",
         "A variety of the shape: heart or fan for broad, palmate for lobed, pinnate for narrow, tufted for needles.", {},
         {"plain", "heart", "palmate", "pinnate", "tufted", "fan"}, has_sprays},
        {"foliage.teeth", LOOKS(foliage.teeth), look, {0, 1}, "", "How deeply a leaf's edge is toothed.", {}, {},
         WHEN(has_leaves(foliage) && settings.look.traits().solid && takes_teeth(foliage))},
        {"foliage.size", LOOKS(foliage.size), look, {0.01, 20}, "×",
         "A leaf's length, as a multiple of its segment's length. For a spike, it is a multiple of the segment's "
         "width.",
         {0.2, 4}, {}, has_foliage},
        {"foliage.scale", LOOKS(foliage.scale), look, {0.2, 2}, "×",
         "The natural style draws leaves at this share of foliage.size, and more of them to match.", {0.25, 1}, {}, has_sprays},
        {"foliage.width", LOOKS(foliage.width), look, {0.02, 1.2}, "×", "A leaf's width, as a share of its length.",
         {0.05, 1}, {}, has_foliage},
        {"foliage.density", LOOKS(foliage.density), look, {0, 16}, "", "Leaves on a segment.", {0, 8}, {}, has_foliage},
        {"foliage.depth", LOOKS(foliage.depth), look, {0.5, 100}, "segments", "How far back from the tips leaves grow.",
         {1, 30}, {}, is_leafy},
        {"foliage.splay", LOOKS(foliage.splay), look, {0, 120}, "°", "A leaf's angle to its twig.", {}, {}, is_leafy},
        {"foliage.hang", LOOKS(foliage.hang), look, {-2, 2}, "", "How much leaves hang; below 0 they rise.", {-1, 1.5}, {},
         is_leafy},
        {"foliage.colour", LOOKS(foliage.colour), look, {}, "", "The summer colour.", {}, {},
         WHEN(foliage.shape != Foliage::Shape::none && settings.look.traits().own_colours)},
        {"foliage.autumn", LOOKS(foliage.autumn), look, {}, "", "The autumn colour.", {}, {},
         WHEN(has_leaves(foliage) && !foliage.evergreen && settings.look.traits().own_colours)},
        {"foliage.evergreen", LOOKS(foliage.evergreen), look, {}, "", "Keeps its leaves and their colour all year.", {}, {},
         is_leafy},
        {"foliage.blossom", LOOKS(foliage.blossom), look, {0, 1}, "", "The share of buds that flower in spring.", {}, {},
         is_deciduous},
        {"foliage.petals", LOOKS(foliage.petals), look, {}, "", "The colour of blossom.", {}, {},
         WHEN(has_leaves(foliage) && foliage.blossom > 0 && !foliage.evergreen)},
        {"foliage.fruit", LOOKS(foliage.fruit), look, {0, 1}, "",
         "The share of leafy segments that bear a fruit. It swells in summer, ripens, and drops in autumn.", {0, 0.2}, {}, is_leafy},
        {"foliage.fruit_size", LOOKS(foliage.fruit_size), look, {0.01, 10}, "segments", "The width of a fruit.", {0.1, 2}, {}, has_fruit},
        {"foliage.ripe", LOOKS(foliage.ripe), look, {}, "", "The colour of ripe fruit.", {}, {}, has_fruit},
        {"foliage.dying", LOOKS(foliage.dying), look, {}, "",
         "The colour of the dying spikes just below each green head.", {}, {}, has_spikes},
        {"foliage.thatch", LOOKS(foliage.thatch), look, {}, "", "The colour of dead spikes.", {}, {}, has_spikes},
        {"foliage.scattered", LOOKS(foliage.scattered), look, {}, "",
         "Places the dying spikes at random, instead of in rings.", {}, {}, has_spikes},
        {"foliage.bare_trunk", LOOKS(foliage.bare_trunk), look, {}, "",
         "Leaves the trunk free of dead spikes below the first fork.", {}, {}, has_spikes},

        {"wood.colour", LOOKS(wood.colour), look, {}, "", "The colour of the trunk.", {}, {},
         WHEN(settings.look.traits().own_colours &&  // a forest's palette takes its place on bare trees
              (settings.variety.colours == 0 || settings.forest.trees == 1 || foliage.shape != Foliage::Shape::none))},
        {"wood.tips", LOOKS(wood.tips), look, {}, "",
         "The second colour of the wood; wood.colour_by says where it is used.", {}, {},
         WHEN(wood.colour_by != Wood::By::nothing && settings.look.traits().own_colours)},
        {"wood.colour_by", LOOKS(wood.colour_by), look, {}, "",
         "What blends the wood from wood.colour to wood.tips.", {},
         {"nothing", "thickness", "level", "band", "heading"}, in_colour},
        {"wood.band", LOOKS(wood.band), look, {0, 255}, "levels",
         "How many levels keep wood.colour; the rest take wood.tips.",
         {0, 15}, {}, WHEN(wood.colour_by == Wood::By::band)},
        {"wood.from_heading", LOOKS(wood.from_heading), look, {-180, 180}, "°",
         "The direction of the branches that have wood.colour; 0 is up, 90 is right.", {}, {}, by_heading},
        {"wood.to_heading", LOOKS(wood.to_heading), look, {-180, 180}, "°",
         "The direction of the branches that have the colour wood.tips.", {}, {}, by_heading},
        {"wood.buds", LOOKS(wood.buds), look, {0, 255}, "levels",
         "How many of the last levels are coloured as buds.", {0, 8}, {}, WHEN(wood.colour_by == Wood::By::level)},
        {"wood.bud", LOOKS(wood.bud), look, {}, "", "The colour of the first level of buds.", {}, {}, has_buds},
        {"wood.bud_tip", LOOKS(wood.bud_tip), look, {}, "", "The colour of the last level of buds.", {}, {}, has_buds},
        {"wood.opacity", LOOKS(wood.opacity), look, {0, 1}, "", "How solid the wood is drawn."},
        {"wood.opacity_ratio", LOOKS(wood.opacity_ratio), look, {0, 1}, "×",
         "Multiplies the opacity at each level.", {0.5, 1}},
        {"wood.bark", LOOKS(wood.bark), look, {0, 1}, "", "The depth of the bark's furrows.", {}, {}, is_grounded},
        {"wood.scars", LOOKS(wood.scars), look, {0, 1}, "", "Dark bands across the bark, as on a birch.", {}, {}, is_lit},
        {"wood.flare", LOOKS(wood.flare), look, {0, 2}, "", "How much the trunk spreads at the ground, and on a living tree under its forks.", {}, {},
         is_grounded},
        {"wood.foot_height", LOOKS(wood.foot_height), look, {0, 1000}, "segments",
         "How far up the trunk the older bark at its base extends.", {0, 60}, {}, is_lit},
        {"wood.foot", LOOKS(wood.foot), look, {}, "", "The colour of the older bark at the trunk's base.", {}, {},
         WHEN(settings.look.traits().lit && wood.foot_height > 0)},
        {"wood.gnarl", LOOKS(wood.gnarl), look, {0, 1}, "", "How deeply thick wood is fluted and twisted. Above 0, roots show at the foot.", {}, {}, is_lit},
        {"wood.moss", LOOKS(wood.moss), look, {0, 1}, "", "Moss on old wood where it stays damp, and lichen where it does not.", {}, {}, is_lit},
        {"wood.stubs", LOOKS(wood.stubs), look, {0, 20}, "segments",
         "The longest stub that a lost limb leaves; it wears down to a scar. At 0 there are no stubs or scars.",
         {0, 6}, {}, WHEN(rule == RuleName::living || (rule == RuleName::shoots && (shoots.shedding > 0 || shoots.branches.pruning > 0 || shoots.trunk.clear > 0)))},
        {"wood.pot", LOOKS(wood.pot), look, {0, 100}, "segments", "The width of a pot to stand in. At 0 there is none.",
         {0, 40}, {}, is_grounded},
    };
    // clang-format on
}

}  // namespace sapwood::rows
