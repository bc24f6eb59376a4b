// Every parameter is declared here, once. The panel, --set, scene files and validation are all made from these rows.
// A row's type and default are those of the field that it points at.
#include "scene/limits.hpp"
#include "scene/parameters/parameter.hpp"

namespace sapwood {
namespace {

template <class T>
Field field_of(T& value) {
    if constexpr (std::is_enum_v<T>) {
        static_assert(sizeof(T) == 1);
        return reinterpret_cast<std::uint8_t*>(&value);
    } else {
        return &value;
    }
}

#define AT(member) [](Settings& settings, Species&) { return field_of(settings.member); }
#define HABIT(member) [](Settings&, Species& species) { return field_of(species.habit.member); }
#define LOOKS(member) [](Settings&, Species& species) { return field_of(species.appearance.member); }

using enum Effect;
using Page = Section::Page;

// For rows that matter only sometimes; the test may use `settings`, `shoots`, `forks`, `wood` and `foliage`.
#define WHEN(test)                                                                          \
    []([[maybe_unused]] const Settings& settings, const Species& species) {                 \
        [[maybe_unused]] const auto& [rule, shoots, forks, weight, levels] = species.habit; \
        [[maybe_unused]] const auto& [wood, foliage] = species.appearance;                  \
        return test;                                                                        \
    }

// For sliders whose range depends on the tree, with the same names.
#define SUITED(range) Slider(WHEN(range))

Range between(double low, double high) { return {low, high}; }
Range times(double value, double low, double high) { return {value * low, value * high}; }

constexpr Relevance by_shoots = WHEN(rule == Rule::shoots);
constexpr Relevance by_forks = WHEN(rule == Rule::forks);
constexpr Relevance in_light = WHEN(shoots.shade > 0);
constexpr Relevance has_reach = WHEN(shoots.branches.reach > 0);
constexpr Relevance has_crown = WHEN(shoots.crown.height > 0);
constexpr Relevance by_weights = WHEN(forks.count == Forks::Count::weighted);
constexpr Relevance by_survival = WHEN(forks.count == Forks::Count::survival);
constexpr Relevance in_forest = WHEN(settings.forest.trees > 1);
constexpr Relevance has_foliage = WHEN(foliage.shape != Foliage::Shape::none);
constexpr Relevance has_spikes = WHEN(foliage.shape == Foliage::Shape::spikes);
constexpr Relevance is_leafy = WHEN(has_leaves(foliage));
constexpr Relevance has_fruit = WHEN(has_leaves(foliage) && foliage.fruit > 0);
constexpr Relevance has_sprays = WHEN(has_leaves(foliage) && settings.look.style == Style::natural);
constexpr Relevance has_buds = WHEN(wood.colour_by == Wood::By::level && wood.buds > 0);
constexpr Relevance by_heading = WHEN(wood.colour_by == Wood::By::heading);
constexpr Relevance is_shaded = WHEN(settings.look.style != Style::flat);
constexpr Relevance is_natural = WHEN(settings.look.style == Style::natural);
constexpr Relevance is_inked = WHEN(settings.look.style == Style::ink || settings.look.style == Style::silhouette);
constexpr Relevance is_outdoors = WHEN(outdoors(settings.look));

// clang-format off
std::vector<Section> make_sections() {
    return {
        {"", "Life", Page::growth},
        {"shoots", "Shoots", Page::growth, by_shoots},
        {"branches", "Branches", Page::growth, by_shoots},
        {"light", "Light", Page::growth, by_shoots},
        {"trunk", "Trunk", Page::growth, by_shoots},
        {"crown", "Crown", Page::growth, by_shoots},
        {"forks", "Forks", Page::growth, by_forks},
        {"sun", "Sun", Page::growth, WHEN(rule == Rule::shoots || settings.look.style != Style::flat)},
        {"look", "Look", Page::look},
        {"season", "Season", Page::look, is_leafy},
        {"foliage", "Foliage", Page::look},
        {"wood", "Wood", Page::look},
        {"forest", "Forest", Page::world},
        {"wind", "Wind", Page::world},
        {"sky", "Sky", Page::world, is_outdoors},
        {"land", "Land", Page::world, is_outdoors},
        {"table", "Table", Page::world, is_natural},
        {"camera", "Camera", Page::world},
        {"picture", "Picture", Page::output},
        {"limits", "Limits", Page::world},
    };
}

std::vector<Parameter> make_parameters() {
    return {
        {"seed", AT(seed), planting, {0, 9e18}, "", "Picks one tree among all that these values can grow."},
        {"steps", AT(steps), planting, {0, limit::steps}, "steps", "The age at which growth ends.",
         SUITED(between(0, rule == Rule::forks ? settings.steps + 3 : shoots.lifespan == 0 ? 220 : 300))},
        {"speed", AT(speed), viewing, {0.1, 1000}, "steps/s", "How fast the tree grows when played.", {0.5, 120}},
        {"rule", HABIT(rule), planting, {}, "",
         "Shoots lengthen a segment at a time; forks add a whole level at a time.", {}, {"shoots", "forks"}},
        {"weight", HABIT(weight), planting, {0, 1000}, "",
         "How common this kind is in a forest's mix.", {0, 2}, {}, WHEN(!settings.kinds.empty())},
        {"levels", HABIT(levels), planting, {0, limit::steps}, "",
         "The level at which this kind's forks end, if before steps. At 0 they go on.", {0, 20}, {}, WHEN(!settings.kinds.empty() && rule == Rule::forks)},

        {"shoots.segment_length", HABIT(shoots.segment_length), growth, {0.001, 1000}, "units",
         "The length of a new segment.", SUITED(times(shoots.segment_length, 0.6, 2))},
        {"shoots.tip_width", HABIT(shoots.tip_width), growth, {0.0001, 100}, "units",
         "The thickness of a tip, from which all other wood follows.", SUITED(times(shoots.tip_width, 0.4, 1.8))},
        {"shoots.branch_chance", HABIT(shoots.branch_chance), growth, {0, 1}, "",
         "The chance of a side shoot in a step, divided by the number of segments that the wood carries. With a reach, each bud has it once.",
         SUITED(shoots.branches.reach > 0 ? between(0.4, 1) : times(shoots.branch_chance, 0.3, 2.5))},
        {"shoots.wander", HABIT(shoots.wander), growth, {0, 180}, "°",
         "The most that a shoot turns at random from one segment to the next.", {0, 70}},
        {"shoots.sun_pull", HABIT(shoots.sun_pull), growth, {0, 1}, "",
         "The share of its angle to the sun that a shoot makes up with each segment.", {0, 0.3}},
        {"shoots.branch_angle", HABIT(shoots.branch_angle), growth, {0, 140}, "°",
         "The angle of a side shoot to its parent. At 0 it only wanders, as a tip does.", SUITED(between(shoots.branches.reach > 0 ? 15 : 0, 100))},
        {"shoots.side_pace", HABIT(shoots.side_pace), growth, {0, 1}, "×",
         "How fast branches lengthen, as a share of the trunk's pace; their own branches take that share again.", {0.3, 1}},
        {"shoots.level", HABIT(shoots.level), growth, {0, 1}, "", "How strongly branches level out into flat sprays.", {0, 0.5}},
        {"shoots.droop", HABIT(shoots.droop), growth, {0, 2}, "", "How strongly long side shoots hang."},
        {"shoots.droop_order", HABIT(shoots.droop_order), growth, {1, 8}, "",
         "The first rank of branch that hangs: 1 grows from the trunk, 2 from those, and so on.", {1, 5}, {},
         WHEN(shoots.droop > 0 || shoots.branches.weep > 0)},
        {"shoots.lean", HABIT(shoots.lean), growth, {-0.5, 0.5}, "",
         "A prevailing wind that bends new growth to the right, and stunts what faces it.", {-0.25, 0.25}},
        {"shoots.pipe_exponent", HABIT(shoots.pipe_exponent), growth, {1.5, 5}, "",
         "Thickness is this root of the number of segments carried. Higher gives a slimmer trunk.", 
         SUITED(between(0.9 * shoots.pipe_exponent, 1.4 * shoots.pipe_exponent))},
        {"shoots.twig_taper", HABIT(shoots.twig_taper), growth, {0, 1000}, "segments",
         "Wood that carries less than this is finer than the pipe model has it, as real twigs are.", {0, 60}},
        {"shoots.lifespan", HABIT(shoots.lifespan), growth, {0, limit::steps}, "steps",
         "Growth slows to nothing at this age. At 0 it never does.", {0, 300}},
        {"shoots.flat", HABIT(shoots.flat), growth, {}, "", "Keeps the tree in one plane."},

        {"branches.reach", HABIT(shoots.branches.reach), planting, {0, 1000}, "segments",
         "How far the trunk may grow; every side shoot gets a share of what its parent has left. At 0 shoots never end.",
         SUITED(shoots.branches.reach > 0 ? times(shoots.branches.reach, 0.6, 1.3) : between(0, 80)), {}, WHEN(shoots.branches.reach > 0 || shoots.lifespan > 0)},
        {"branches.twig", HABIT(shoots.branches.twig), growth, {0.1, 100}, "segments",
         "The length of the shortest side shoots. All longer ones scale with it.", SUITED(times(shoots.branches.twig, 0.6, 1.35)), {}, has_reach},
        {"branches.buds", HABIT(shoots.branches.buds), growth, {}, "",
         "How buds stand on a shoot: singly in a spiral or in two level rows, or in pairs.", {}, {"spiral", "two_rows", "opposite"}, has_reach},
        {"branches.kink", HABIT(shoots.branches.kink), growth, {0, 1}, "",
         "The chance at each segment that a shoot loses its tip, and goes on from a side bud.", {0, 0.5}, {}, has_reach},
        {"branches.steady", HABIT(shoots.branches.steady), growth, {0, 0.9}, "",
         "How strongly a shoot returns to its course after a turn.", {0, 0.7}, {}, has_reach},
        {"branches.shyness", HABIT(shoots.branches.shyness), growth, {0, 1}, "",
         "How strongly long shoots turn away from each other, and so share out the crown.", {0, 0.6}, {}, has_reach},
        {"branches.flat_top", HABIT(shoots.branches.flat_top), growth, {0, 1}, "",
         "How much rising uses up a shoot's reach, rather than spreading. At 1 all end at about one height.", {}, {}, has_reach},
        {"branches.pads", HABIT(shoots.branches.pads), growth, {0, 1000}, "segments",
         "Shoots level out for this much of their ends, into plates of foliage.", {0, 20}, {}, has_reach},
        {"branches.weep", HABIT(shoots.branches.weep), growth, {0, 1000}, "segments",
         "The longest that a twig grows on past its reach, hanging.", SUITED(between(0, shoots.branches.weep + 16)), {}, has_reach},
        {"branches.rise", HABIT(shoots.branches.rise), growth, {0, 2}, "",
         "How strongly branches turn straight up as they grow.", {0, 0.4}},
        {"branches.outward", HABIT(shoots.branches.outward), growth, {0, 2}, "",
         "How strongly they turn away from the heart of the crown.", {0, 0.4}},
        {"branches.sag", HABIT(shoots.branches.sag), growth, {0, 10}, "",
         "How far limbs bend under the weight that they come to carry.", {0, 3}},
        {"branches.pruning", HABIT(shoots.branches.pruning), growth, {0, 0.5}, "",
         "An old side branch may fall when it is less than this share of the wood that it stands on.", {0, 0.25}},

        {"light.shade", HABIT(shoots.shade), growth, {0, 4}, "",
         "The shade that a twig casts. More gives a sparser crown; at 0 the tree ignores light.",
         SUITED(shoots.branches.reach > 0 ? between(0, 0.25) : times(shoots.shade, 0.6, 3))},
        {"light.vigour", HABIT(shoots.vigour), growth, {0, 20}, "",
         "The growth that gathered light pays for. At 0 every tip grows at full pace.", {0, 12}},
        {"light.dominance", HABIT(shoots.dominance), growth, {0.05, 0.95}, "",
         "The main shoot's claim on vigour at each fork. Above a half gives a leader, below it a bush.",
         SUITED(shoots.dominance > 0.7f ? between(0.5, 0.92) : between(0.3, 0.8)), {}, WHEN(shoots.branches.reach > 0 || shoots.vigour > 0)},
        {"light.seek", HABIT(shoots.seek), growth, {0, 4}, "", "How strongly side shoots turn toward brighter places.",
         {0, 1.5}, {}, in_light},
        {"light.shedding", HABIT(shoots.shedding), growth, {0, 1}, "",
         "The light that a side branch must gather, for its size, or fall.", {0, 0.25}},

        {"trunk.clear", HABIT(shoots.trunk.clear), growth, {0, 1000}, "segments",
         "The height up to which the trunk loses its branches.", SUITED(between(0, 12 + 1.3 * shoots.trunk.clear))},
        {"trunk.wander", HABIT(shoots.trunk.wander), growth, {0, 2}, "×", "The trunk's share of shoots.wander."},
        {"trunk.upright", HABIT(shoots.trunk.upright), growth, {0, 1}, "", "How strongly the trunk rights itself."},
        {"trunk.curl", HABIT(shoots.trunk.curl), growth, {0, 90}, "°", "How far the trunk snakes from side to side.", {}, {},
         WHEN(shoots.trunk.upright > 0)},
        {"trunk.fork_at", HABIT(shoots.trunk.fork_at), growth, {0, 1000}, "segments",
         "The height at which the trunk divides into equal limbs. At 0 it never does, nor with a reach and a dominance over 0.6.", {0, 60}},
        {"trunk.limbs", HABIT(shoots.trunk.limbs), growth, {1, 8}, "", "How many limbs it divides into.", {}, {},
         WHEN(shoots.trunk.fork_at > 0)},
        {"trunk.whorl", HABIT(shoots.trunk.whorl), growth, {0, 8}, "", "Branches in each ring round the trunk.",
         SUITED(between(0, shoots.trunk.whorl + 3))},
        {"trunk.whorl_gap", HABIT(shoots.trunk.whorl_gap), growth, {1, 100}, "segments", "The distance between rings.",
         {1, 12}, {}, WHEN(shoots.trunk.whorl > 0)},
        {"trunk.limb_angle", HABIT(shoots.trunk.limb_angle), growth, {0, 140}, "°",
         "The angle to the trunk of the lowest ring; higher ones are steeper.", {15, 110}, {}, WHEN(shoots.trunk.whorl > 0 && shoots.branches.reach > 0)},
        {"trunk.limb_reach", HABIT(shoots.trunk.limb_reach), growth, {0, 2}, "×",
         "Scales the reach of the limbs on the trunk.", SUITED(times(shoots.trunk.limb_reach, 0.5, 1.35)), {}, has_reach},
        {"trunk.cone", HABIT(shoots.trunk.cone), growth, {0, 2}, "",
         "How fast limbs shorten toward the top: 1 gives a cone, and less a column.", SUITED(times(shoots.trunk.cone, 0.6, 2)), {}, has_reach},

        {"crown.height", HABIT(shoots.crown.height), growth, {0, 2000}, "segments",
         "The height of the outline at which shoots slow to a stop. At 0 there is none.", {0, 140}},
        {"crown.width", HABIT(shoots.crown.width), growth, {1, 2000}, "segments", "The outline's width.", {4, 140}, {},
         has_crown},
        {"crown.waist", HABIT(shoots.crown.waist), growth, {0, 1}, "",
         "Where the outline is widest: 0 at its foot, 1 at its top.", {}, {}, has_crown},
        {"crown.point", HABIT(shoots.crown.point), growth, {-1, 1}, "", "Above 0 the top narrows to a cone; below 0 the underside does, as on a vase.", {}, {},
         has_crown},
        {"crown.lumps", HABIT(shoots.crown.lumps), growth, {0, 1}, "", "How uneven the outline is.", {}, {}, has_crown},

        {"forks.trunk_length", HABIT(forks.trunk_length), planting, {0.001, 1000}, "units",
         "The length of level 0.", {0.1, 10}},
        {"forks.slant", HABIT(forks.slant), planting, {-90, 90}, "°",
         "How far the trunk leans to the right.", {-45, 45}},
        {"forks.flat", HABIT(forks.flat), growth, {}, "",
         "Keeps the tree in one plane; otherwise children stand round their parent."},
        {"forks.count", HABIT(forks.count), growth, {}, "",
         "How many children a segment has.", {}, {"two", "weighted", "logarithmic", "survival"}},
        {"forks.weight_1", HABIT(forks.weights[0]), growth, {0, 1000}, "",
         "The weight of having one child.", {0, 1}, {}, by_weights},
        {"forks.weight_2", HABIT(forks.weights[1]), growth, {0, 1000}, "",
         "The weight of having two children.", {0, 1}, {}, by_weights},
        {"forks.weight_3", HABIT(forks.weights[2]), growth, {0, 1000}, "",
         "The weight of having three children.", {0, 1}, {}, by_weights},
        {"forks.weight_4", HABIT(forks.weights[3]), growth, {0, 1000}, "",
         "The weight of having four children.", {0, 1}, {}, by_weights},
        {"forks.bushiness", HABIT(forks.bushiness), growth, {0, 4}, "",
         "How fast the greatest number of children rises with the level.", {}, {}, WHEN(forks.count == Forks::Count::logarithmic)},
        {"forks.survival", HABIT(forks.survival), growth, {0, 1}, "",
         "The chance that each of two children lives.", {}, {}, by_survival},
        {"forks.survival_decay", HABIT(forks.survival_decay), growth, {0, 1}, "×",
         "Multiplies that chance at each level.", {0.7, 1}, {}, by_survival},
        {"forks.spread", HABIT(forks.spread), growth, {}, "",
         "How a child's angle is chosen.", {}, {"fixed", "uniform", "alternating", "normal"}},
        {"forks.angle", HABIT(forks.angle), growth, {-720, 720}, "°",
         "A child's angle to its parent, or the scale of a random one.", {0, 180}},
        {"forks.angle_vary", HABIT(forks.angle_vary), growth, {0, 2}, "",
         "How much a fixed angle varies.", {}, {}, WHEN(forks.spread == Forks::Spread::fixed)},
        {"forks.bias", HABIT(forks.bias), growth, {-90, 90}, "°",
         "Turns each child away from the vertical; below 0, toward it.", {-30, 30}},
        {"forks.wild_chance", HABIT(forks.wild_chance), growth, {0, 1}, "",
         "The chance that a child takes the wild angle instead."},
        {"forks.wild_angle", HABIT(forks.wild_angle), growth, {0, 180}, "°",
         "That angle, to the child's own side.", {}, {}, WHEN(forks.wild_chance > 0)},
        {"forks.lengths", HABIT(forks.lengths), growth, {}, "",
         "How a child's length is chosen.", {}, {"ratio", "normal_by_level", "normal_by_parent"}},
        {"forks.length_ratio", HABIT(forks.length_ratio), growth, {0, 2}, "×",
         "A child's length, as a share of its parent's.", {0.3, 1}},
        {"forks.length_vary", HABIT(forks.length_vary), growth, {0, 2}, "",
         "How much that ratio varies.", {}, {}, WHEN(forks.lengths == Forks::Lengths::ratio)},
        {"forks.length_deviation", HABIT(forks.length_deviation), growth, {0, 2}, "×",
         "The standard deviation of a length, as a share of its mean.", {0, 0.6}, {}, WHEN(forks.lengths != Forks::Lengths::ratio)},
        {"forks.min_length", HABIT(forks.min_length), growth, {0, 1000}, "units",
         "A branch ends where it would be shorter than this.", {0, 0.2}},
        {"forks.unlike", HABIT(forks.unlike), growth, {}, "", "Gives the right side its own angle and ratio."},
        {"forks.right_angle", HABIT(forks.right_angle), growth, {-720, 720}, "°",
         "The right child's angle.", {0, 180}, {}, WHEN(forks.unlike)},
        {"forks.right_ratio", HABIT(forks.right_ratio), growth, {0, 2}, "×",
         "The right child's length ratio.", {0.3, 1}, {}, WHEN(forks.unlike)},
        {"forks.widths", HABIT(forks.widths), growth, {}, "",
         "How a segment's width is chosen.", {}, {"length", "ratio", "levels_left", "pipe"}},
        {"forks.width", HABIT(forks.width), growth, {0.0001, 100}, "",
         "The factor on every width; with ratio, the trunk's width as a share of its length.", {0.002, 0.5}},
        {"forks.width_power", HABIT(forks.width_power), growth, {0, 3}, "",
         "Width goes as this power of length.", {0.5, 2}, {}, WHEN(forks.widths == Forks::Widths::length)},
        {"forks.width_ratio", HABIT(forks.width_ratio), growth, {0.01, 1}, "×",
         "A child's width, as a share of its parent's.", {0.4, 1}, {}, WHEN(forks.widths == Forks::Widths::ratio)},

        {"sun.elevation", AT(sun.elevation), growth, {0, 90}, "°", "The sun's height above the horizon."},
        {"sun.azimuth", AT(sun.azimuth), growth, {-360, 360}, "°",
         "The sun's bearing: 0 is behind the unturned camera, 90 on its right.", {-180, 180}},
        {"sun.skylight", AT(sun.skylight), growth, {0, 1}, "",
         "How much a high sun's light comes from the whole sky, so that trees lean less toward it."},
        {"sun.overhead", AT(sun.overhead), growth, {0, 1}, "",
         "How much the shade that trees grow by falls from straight above, wherever the sun stands."},

        {"look.style", AT(look.style), look, {}, "", "How everything is drawn.", {},
         {"flat", "natural", "ink", "silhouette"}},
        {"look.background", AT(look.background), look, {}, "",
         "A colour, \"transparent\", or \"auto\" for the style's own."},
        {"look.ink", AT(look.ink), look, {}, "", "The colour of ink and of silhouettes.", {}, {}, is_inked},
        {"look.shadow", AT(look.shadow), look, {0, 1}, "", "The darkness of the shadow on the ground.", {}, {}, is_shaded},
        {"look.detail", AT(look.detail), viewing, {}, "",
         "Adaptive merges or leaves out twigs and leaves that cannot be told apart; full draws every one.", {}, {"adaptive", "full"}},

        {"season.time", AT(season.time), look, {0, 1}, "",
         "The time of year: 0.15 blossom, 0.4 green, 0.72 autumn, 0.85 leaf fall, 0 and 1 winter."},
        {"season.years", AT(season.years), viewing, {0, 100}, "",
         "How many years pass while the tree grows. It ends at season.time.", {0, 8}},

        {"foliage.shape", LOOKS(foliage.shape), look, {}, "", "The outline of a leaf.", {},
         {"none", "broad", "lobed", "narrow", "needles", "spikes"}},
        {"foliage.form", LOOKS(foliage.form), look, {}, "",
         "A variety of the shape: heart or fan for broad, palmate for lobed, pinnate for narrow, tufted for needles.", {},
         {"plain", "heart", "palmate", "pinnate", "tufted", "fan"}, has_sprays},
        {"foliage.teeth", LOOKS(foliage.teeth), look, {0, 1}, "", "How deeply a leaf's edge is toothed.", {}, {}, has_sprays},
        {"foliage.size", LOOKS(foliage.size), look, {0.01, 20}, "×", "A leaf's length, in lengths of its segment; a spike's, in widths.",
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
        {"foliage.colour", LOOKS(foliage.colour), look, {}, "", "The summer colour.", {}, {}, has_foliage},
        {"foliage.autumn", LOOKS(foliage.autumn), look, {}, "", "The autumn colour.", {}, {}, is_leafy},
        {"foliage.evergreen", LOOKS(foliage.evergreen), look, {}, "", "Keeps its leaves and their colour all year.", {}, {},
         is_leafy},
        {"foliage.blossom", LOOKS(foliage.blossom), look, {0, 1}, "", "The share of buds that flower in spring.", {}, {},
         is_leafy},
        {"foliage.petals", LOOKS(foliage.petals), look, {}, "", "The colour of blossom.", {}, {}, is_leafy},
        {"foliage.fruit", LOOKS(foliage.fruit), look, {0, 1}, "",
         "The share of leafy segments that bear a fruit. It swells in summer, ripens, and drops in autumn.", {0, 0.2}, {}, is_leafy},
        {"foliage.fruit_size", LOOKS(foliage.fruit_size), look, {0.01, 10}, "segments", "The width of a fruit.", {0.1, 2}, {}, has_fruit},
        {"foliage.ripe", LOOKS(foliage.ripe), look, {}, "", "The colour of ripe fruit.", {}, {}, has_fruit},
        {"foliage.dying", LOOKS(foliage.dying), look, {}, "",
         "The colour of the collar below a spiked head.", {}, {}, has_spikes},
        {"foliage.thatch", LOOKS(foliage.thatch), look, {}, "", "The colour of dead spikes.", {}, {}, has_spikes},
        {"foliage.scattered", LOOKS(foliage.scattered), look, {}, "",
         "Scatters the collar, instead of setting it in rings.", {}, {}, has_spikes},
        {"foliage.bare_trunk", LOOKS(foliage.bare_trunk), look, {}, "",
         "Starts the thatch only past the first fork.", {}, {}, has_spikes},

        {"wood.colour", LOOKS(wood.colour), look, {}, "", "The colour of the trunk."},
        {"wood.tips", LOOKS(wood.tips), look, {}, "", "The second colour.", {}, {},
         WHEN(wood.colour_by != Wood::By::nothing)},
        {"wood.colour_by", LOOKS(wood.colour_by), look, {}, "", "What moves the colour toward the second.", {},
         {"nothing", "thickness", "level", "band", "heading"}},
        {"wood.band", LOOKS(wood.band), look, {0, 255}, "levels",
         "How many levels keep the first colour.", {0, 15}, {}, WHEN(wood.colour_by == Wood::By::band)},
        {"wood.from_heading", LOOKS(wood.from_heading), look, {-180, 180}, "°",
         "The heading that has the first colour; 0 is up, 90 is right.", {}, {}, by_heading},
        {"wood.to_heading", LOOKS(wood.to_heading), look, {-180, 180}, "°",
         "The heading that has the second colour.", {}, {}, by_heading},
        {"wood.buds", LOOKS(wood.buds), look, {0, 255}, "levels",
         "How many of the last levels are coloured as buds.", {0, 8}, {}, WHEN(wood.colour_by == Wood::By::level)},
        {"wood.bud", LOOKS(wood.bud), look, {}, "", "The colour of the first level of buds.", {}, {}, has_buds},
        {"wood.bud_tip", LOOKS(wood.bud_tip), look, {}, "", "The colour of the last.", {}, {}, has_buds},
        {"wood.opacity", LOOKS(wood.opacity), look, {0, 1}, "", "How solid the wood is drawn."},
        {"wood.opacity_ratio", LOOKS(wood.opacity_ratio), look, {0, 1}, "×",
         "Multiplies the opacity at each level.", {0.5, 1}},
        {"wood.bark", LOOKS(wood.bark), look, {0, 1}, "", "The depth of the bark's furrows.", {}, {}, is_shaded},
        {"wood.scars", LOOKS(wood.scars), look, {0, 1}, "", "Dark bands across the bark, as on a birch.", {}, {}, is_natural},
        {"wood.flare", LOOKS(wood.flare), look, {0, 2}, "", "How much the trunk spreads where it meets the ground.", {}, {},
         is_shaded},
        {"wood.foot_height", LOOKS(wood.foot_height), look, {0, 1000}, "segments",
         "How far up the trunk the old bark of its foot reaches.", {0, 60}, {}, is_natural},
        {"wood.foot", LOOKS(wood.foot), look, {}, "", "The colour of that bark.", {}, {},
         WHEN(settings.look.style == Style::natural && wood.foot_height > 0)},
        {"wood.gnarl", LOOKS(wood.gnarl), look, {0, 1}, "", "How deeply thick wood is fluted and twisted. Above 0, roots show at the foot.", {}, {}, is_natural},
        {"wood.stubs", LOOKS(wood.stubs), look, {0, 20}, "segments",
         "The longest stub that a lost limb leaves. It wears down to a scar. At 0 there is neither.", {0, 6}},
        {"wood.pot", LOOKS(wood.pot), look, {0, 100}, "segments", "The width of a pot to stand in. At 0 there is none.",
         {0, 40}, {}, is_shaded},

        {"forest.trees", AT(forest.trees), planting, {1, limit::trees}, "", "How many trees grow.", {1, 200}},
        {"forest.width", AT(forest.width), planting, {0, 1e6}, "units",
         "The width of the area planted. At 0 it suits the trees.", {0, 300}, {}, in_forest},
        {"forest.depth", AT(forest.depth), planting, {0, 4}, "×",
         "Its depth, as a share of its width.", {0, 2}, {}, in_forest},
        {"forest.evenness", AT(forest.evenness), planting, {1, 20}, "",
         "How many places each tree tries, taking the roomiest.", {}, {}, in_forest},
        {"forest.smallest", AT(forest.smallest), planting, {0.01, 10}, "×",
         "The scale of the smallest tree.", {0.1, 2}, {}, in_forest},
        {"forest.largest", AT(forest.largest), planting, {0.01, 10}, "×",
         "The scale of the largest tree.", {0.1, 2}, {}, in_forest},
        {"forest.stagger", AT(forest.stagger), planting, {0, limit::steps}, "steps",
         "The latest that a tree starts. The scene lasts this much longer.", {0, 100}, {}, in_forest},
        {"forest.haze", AT(variety.haze), look, {0, 1}, "",
         "How much the farthest trees fade into the air.", {}, {}, in_forest},
        {"forest.colours", AT(variety.colours), look, {0, 4}, "",
         "How many palette colours the trees pick from. At 0 they keep their own.", {}, {}, in_forest},
        {"forest.colour_1", AT(variety.palette[0]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 0)},
        {"forest.colour_2", AT(variety.palette[1]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 1)},
        {"forest.colour_3", AT(variety.palette[2]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 2)},
        {"forest.colour_4", AT(variety.palette[3]), look, {}, "",
         "One colour of the palette.", {}, {}, WHEN(settings.forest.trees > 1 && settings.variety.colours > 3)},

        {"wind.strength", AT(wind.strength), look, {0, 4}, "", "How hard the wind blows.", {0, 2}},
        {"wind.gusts", AT(wind.gusts), look, {0, 1}, "", "How much it comes and goes."},
        {"wind.direction", AT(wind.direction), look, {-360, 360}, "°", "Where it blows to, measured as sun.azimuth is.",
         {-180, 180}},
        {"wind.loop", AT(wind.loop), viewing, {0, limit::frames}, "s",
         "The wind repeats exactly after this long. At 0 it never does.", {0, 20}},

        {"sky.zenith", AT(sky.zenith), look, {}, "", "The colour overhead."},
        {"sky.horizon", AT(sky.horizon), look, {}, "", "The colour at the horizon."},
        {"sky.daylight", AT(sky.daylight), look, {}, "", "Tints all that the sky lights."},
        {"sky.sunset", AT(sky.sunset), look, {0, 1}, "", "How much a low sun reddens the sky and the light."},
        {"sky.clouds", AT(sky.clouds), look, {0, 1}, "", "How cloudy it is."},
        {"sky.stars", AT(sky.stars), look, {0, 20000}, "", "How many stars there are.", {0, 3000}},
        {"sky.body", AT(sky.body), look, {}, "", "What stands at the sun's place.", {}, {"sun", "moon", "none"}},
        {"sky.glow", AT(sky.glow), look, {0, 2}, "", "The glow round the sun or moon."},

        {"land.colour", AT(land.colour), look, {}, "", "The colour of the ground."},
        {"land.grass", AT(land.grass), look, {0, 5}, "m", "The height of the grass.", {0, 1}},
        {"land.ridges", AT(land.ridges), look, {0, 8}, "", "How many ranges of hills stand on the horizon."},
        {"land.ridge_height", AT(land.ridge_height), look, {0, 1}, "", "Their height, as a share of the picture's.", {0, 0.5}},
        {"land.roughness", AT(land.roughness), look, {0.1, 0.9}, "", "From rolling hills to crags.", {0.3, 0.7}},
        {"land.ridge_colour", AT(land.ridge_colour), look, {}, "", "The colour of the nearest hills."},
        {"land.coast", AT(land.coast), look, {}, "", "Puts a shore and the sea behind the trees."},
        {"land.water", AT(land.water), look, {}, "", "The colour of the sea and the pond.", {}, {},
         WHEN(settings.land.coast || settings.land.pond > 0)},
        {"land.pond", AT(land.pond), look, {0, 10000}, "m", "The width of a pond in front of the tree, which mirrors it. At 0 there is none.",
         {0, 200}, {}, is_natural},
        {"land.bank", AT(land.bank), look, {0, 10000}, "m", "The distance from the tree to the water.", {0, 15}, {},
         WHEN(settings.land.pond > 0)},
        {"land.woods", AT(land.woods), look, {0, 0.3}, "", "The height of distant woods, as a share of the picture's.", {0, 0.12}},
        {"land.conifers", AT(land.conifers), look, {0, 1}, "", "The share of their trees that are conifers.", {}, {},
         WHEN(settings.land.woods > 0)},
        {"land.snow", AT(land.snow), look, {0, 1}, "", "How much snow lies on the land and the trees in winter.", {}, {}, is_natural},
        {"land.litter", AT(land.litter), look, {0, 1}, "", "How thickly fallen leaves and petals lie under the trees.", {}, {}, is_natural},
        {"land.flowers", AT(land.flowers), look, {0, 1}, "", "How many flowers stand in the grass in spring and summer.", {}, {}, is_natural},
        {"land.flower", AT(land.flower), look, {}, "", "Their colour.", {}, {}, WHEN(settings.land.flowers > 0)},
        {"land.unit", AT(land.unit), viewing, {0.0001, 1000}, "m", "How many metres one unit of the scene is.", {0.005, 5}},

        {"table.width", AT(land.table), look, {0, 1000}, "m", "The width of a table for the tree to stand on. At 0 there is none.", {0, 4}},
        {"table.colour", AT(land.timber), look, {}, "", "The colour of its wood.", {}, {}, WHEN(settings.land.table > 0)},

        {"camera.yaw", AT(camera.yaw), viewing, {-720, 720}, "°", "The eye's place on its orbit.", {-180, 180}},
        {"camera.pitch", AT(camera.pitch), viewing, {0, 89}, "°", "The eye's height, seen from the tree's foot."},
        {"camera.distance", AT(camera.distance), viewing, {0.2, 100}, "×",
         "The eye's distance, in sizes of the scene. Nearer gives stronger perspective; under 0.7 it looks up into the crown.", {0.2, 10}},
        {"camera.zoom", AT(camera.zoom), viewing, {0.05, 500}, "×", "At 1 the whole tree is framed.", {0.2, 20}},
        {"camera.pan_x", AT(camera.pan_x), viewing, {-100, 100}, "", "Moves the frame right, in tree heights.", {-1, 1}},
        {"camera.pan_y", AT(camera.pan_y), viewing, {-100, 100}, "", "Moves the frame up, in tree heights.", {-1, 1}},
        {"camera.aside", AT(camera.aside), viewing, {-1, 1}, "",
         "Where the tree stands in a landscape that is wider than it needs: -1 at the left, 1 at the right.", {}, {}, is_outdoors},
        {"camera.foreground", AT(camera.foreground), viewing, {0, 2}, "",
         "How much of the land or the table is framed below the tree, in tree heights.", {0, 1}, {}, is_natural},
        {"camera.turntable", AT(camera.turntable), viewing, {-3600, 3600}, "°/s", "Circles the scene.", {-60, 60}},

        {"picture.width", AT(picture_size.x), viewing, {1, limit::picture_side}, "px",
         "The width of stills and recordings.", {160, 3840}},
        {"picture.height", AT(picture_size.y), viewing, {1, limit::picture_side}, "px",
         "The height of stills and recordings.", {160, 3840}},

        {"limits.segments", AT(segment_limit), planting, {1, 20'000'000}, "",
         "Growth ends when the scene has this many living segments.", {1000, 8'000'000}},
    };
}
// clang-format on

}  // namespace

std::span<const Section> sections() {
    static const std::vector<Section> table = make_sections();
    return table;
}

std::span<const Parameter> parameters() {
    static const std::vector<Parameter> table = make_parameters();
    return table;
}

}  // namespace sapwood
