// The four founding ideas with an economy round them: leaves earn, wood costs, and what does not pay dies. The stages
// are numbered as in docs/growth.md.
#include "growth/rules/living/economy.hpp"

namespace sapwood {
namespace {

void live(const Step& step) {
    if (step.tree.living() == 0) return;
    living::Economy economy(step);
    take_light(economy);              // 1
    gather(economy);                  // 2
    supply_from_roots(economy);       // 3
    share_vigour(economy);            // 4
    seek_shelter(economy);            // 5
    shed_what_does_not_pay(economy);  // 6
    lay_down_wood(economy);           // 7: thickness follows the pipe model
    grow_tips(economy);               // 8: every tip grows, and turns toward the sun
    grow_hanging_shoots(economy);     //    likewise, on a weeping tree
    sprout_buds(economy);             // 9: any wood may branch
}

// The shoot lies curled inside the seed.
Bud seed_of(const Habit& habit, Key seed, int life) {
    Bud bud = first_shoot(habit, seed, life);
    bud.reach = 0;
    bud.grown = 0.01f;
    bud.thickness = living::thickness_for(1, habit.shoots);
    return bud;
}

}  // namespace

constinit const Rule living_rule{
    .germinate = seed_of,
    .grow = live,
    .thicken = [](Tree&, const Habit&) {},  // stage 7 has done it, and new wood is as thin as a tip
    .random_turn = onward_turn,
    .captions = {
        .all = {"Leaves earn, wood costs, and what does not pay dies.",
                "a branch needs {light.shedding} × segments^{life.upkeep}"},
        .growth = {"Every tip lengthens by its share of what the leaves earn.",
                   "segments a year = {life.growth} × vigour^0.6"},
        .branching = {"Any wood may sprout. Light and wounds raise its chance, and its load of tips lowers it.",
                      "buds a year = 2.7 × {shoots.branch_chance} × light / tips^{shoots.branch_falloff}"},
        .thickness = {"Wood has a pipe for each tip that it has carried, and gains a ring each year.",
                      "width = {shoots.tip_width} × pipes^(1/{shoots.pipe_exponent})"},
        .light = {"Tips shade each other. Those in the dark earn little, and their branches die.",
                  "income = light × (1 − (path / longest)^4)"}}};

}  // namespace sapwood
