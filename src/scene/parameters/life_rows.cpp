// The parameters of the living rule, and which of the others act on it.
#include "scene/parameters/rows.hpp"

namespace sapwood {

std::vector<Parameter> rows::of_life() {
    using enum Effect;
    constexpr Relevance forms_a_dome = WHEN(shoots.dominance < dominance_of_a_spire);

    // clang-format off
    return {
        {"life.steps_per_year", AT(steps_per_year), planting, {1, 24}, "",
         "The steps into which a year is divided. More make it slower to grow, and much the same tree.", {1, 8}},
        {"life.height", HABIT(life.height), growth, {5, 1000}, "segments",
         "How far sap can climb. Tips earn less and grow more slowly as they near it; an old tree is about three "
         "quarters as tall.", DYNAMIC_RANGE(times(life.height, 0.4, 1.5))},
        {"life.spread", HABIT(life.spread), growth, {5, 1000}, "segments",
         "How far sap can travel sideways. Less than life.height gives a narrow crown, and more a flat one.",
         DYNAMIC_RANGE(times(life.spread, 0.4, 2))},
        {"life.growth", HABIT(life.growth), growth, {0.1, 20}, "segments",
         "A year's growth by a tip that has as much vigour as full light would earn it.",
         DYNAMIC_RANGE(times(life.growth, 0.5, 1.5))},
        {"life.vigour", HABIT(life.vigour), growth, {10, 50'000}, "tips",
         "How many tips in full light the grown roots can supply. More gives a larger, fuller tree.",
         DYNAMIC_RANGE(times(life.vigour, 0.3, 2))},
        {"life.maturity", HABIT(life.maturity), planting, {1, 500}, "years",
         "The age at which the roots give a quarter of life.vigour, and the leader has lost its hold on the crown.",
         DYNAMIC_RANGE(times(life.maturity, 0.5, 2))},
        {"life.old_age", HABIT(life.old_age), growth, {1, 5000}, "years",
         "The age from which the crown draws in. By a little over twice this age, it has lost 30 % of its reach.",
         DYNAMIC_RANGE(times(life.old_age, 0.2, 2))},
        {"life.young_dominance", HABIT(life.young_dominance), growth, {0.05, 0.95}, "",
         "As light.dominance, for a sapling and for any vigorous shoot.", {0.5, 0.95}},
        {"life.upkeep", HABIT(life.upkeep), growth, {0.5, 1.05}, "",
         "A branch of n segments needs light.shedding times n to this power. Low gives a ball of equal twigs, and high "
         "a few heavy limbs.", {0.75, 1}},
        {"life.hierarchy", HABIT(life.hierarchy), growth, {0, 2}, "",
         "How rarely a bud can become a limb. The share that may ever carry n tips falls as n to the minus this power; "
         "at 0 all may.", {0, 1.2}},
        {"life.boughs", HABIT(life.boughs), growth, {0, 0.95}, "",
         "How strongly a grown crown keeps to rounded masses, each on its own limb. At 0 its outline is free too.",
         {}, {}, forms_a_dome},
        {"life.thinning", HABIT(life.thinning), growth, {0, 3}, "",
         "A branch that is l segments long loses vigour unless it carries this times l² tips. More gives fewer and "
         "heavier limbs.", {0, 1.5}, {}, forms_a_dome},
        {"life.old_buds", HABIT(life.old_buds), growth, {0, 1}, "×",
         "How readily wood over a year old sprouts. At 0, as in most conifers, a stump never does."},
        {"life.rings", HABIT(life.rings), growth, {0, 5}, "",
         "How much the wood thickens with age: the share of a pipe that each tip adds in a year.",
         DYNAMIC_RANGE(between(0, 3 * life.rings + 0.02))},
        {"life.coarseness", HABIT(life.coarseness), planting, {0, 8}, "×",
         "Grows the same form from fewer segments, this many times as long. At 0 it follows the number of trees.", {0, 4}},
    };
    // clang-format on
}

bool acts_on_living(const Parameter& parameter) {
    constexpr auto others = std::to_array<std::string_view>(
        {"levels", "shoots.side_pace", "shoots.lifespan", "shoots.flat", "branches.reach", "branches.twig",
         "branches.shyness", "light.vigour", "trunk.limb_angle", "trunk.limb_reach", "trunk.cone", "crown.height",
         "crown.width", "crown.waist", "crown.point", "crown.lumps"});
    return parameter.section() != "forks" && std::ranges::count(others, parameter.key) == 0;
}

}  // namespace sapwood
