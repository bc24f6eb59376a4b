#pragma once

#include "growth/rules/rule.hpp"

// The stages of a step of the living rule. living.cpp calls them in order.
namespace sapwood::living {

// One segment's accounts for one step.
struct Account {
    vec3 middle() const { return places / tips; }

    float tips = 0;    // living ones that it carries, itself included
    float wood = 0;    // likewise, segments; neither counts hanging shoots
    float income = 0;  // that they earn
    float claim = 0;   // on its parent's vigour: its income and its wound
    float vigour = 0;
    float freed = 0;  // from 0 to 1: how far it grows out of a wound, which lifts the limits on growth
    float room = 1;   // falls to 0 as a branch that it is part of nears its potential, or leaves its shelter
    vec3 places{0};   // the sum of those of its tips
    int bough = -1;   // none, on the wood that bears the boughs

    // Of its children.
    float claims = 0;
    float main_claim = 0, main_rank = -1;
    int main_child = -1;
    float main_rate = 0, side_rate = 0;  // vigour for each unit of a child's claim
};

// What the stages share.
struct Economy {
    explicit Economy(const Step& given);

    bool is_tip(int i) const { return tree.tissue[i].finished == never; }

    // The factor, from 1 at the root to 0 where sap can go no farther, on what a tip earns and how fast it grows.
    float sap(float path) const {
        constexpr float least = 0.01f;  // so that the ends of a drawn trunk still live
        const float share = path * per_reach, squared = share * share;
        return std::max(1 - squared * squared, least);
    }

    // Of the segment with this order and run: whether it is of the leader below any fork, and whether the trunk divides
    // at its end into trunk.limbs equal limbs.
    bool leads(int order, int run) const {
        return order == 0 && (shoots.trunk.fork_at == 0 || run + 1 < shoots.trunk.fork_at);
    }
    bool ends_in_fork(int order, int run) const { return order == 0 && run + 1 == shoots.trunk.fork_at; }

    bool is_limb_of_fork(int i, int number) const {
        return ends_in_fork(tree.order[i], tree.run[i]) && number < shoots.trunk.limbs;
    }
    bool ends_in_whorl(int i) const {
        return shoots.trunk.whorl > 0 && leads(tree.order[i], tree.run[i]) &&
               (tree.run[i] + 1) % shoots.trunk.whorl_gap == 0;
    }

    // The path from the root to a segment's end.
    float path_after(const Bud& segment) const;
    Bud segment_at(int i) const;

    bool is_drawn(int order, int run) const { return order == 0 && run < drawn; }

    const Step& step;
    Tree& tree;
    const Shoots& shoots;
    const Life& life;
    std::vector<Account>& accounts;  // by segment
    const int drawn;                 // segments of the trunk that follow trunk.path
    const float dt;                  // years in a step
    const float twig_dt;             // the same on the slower clock of a coarse tree's twigs
    const float age;                 // years
    const float decline;             // the factor by which old age has cut the roots' supply and the sap's reach
    const float per_reach;           // 1 / decline, or 1 for a crown that cannot draw in, having no old buds
    const float youth;               // from 1 for a seedling to 0 for a tree whose leader has lost its hold
    const float spire;   // from 0 for a species that forms a dome to 1 for one that keeps its leader for life
    const float domed;   // how far it is neither a sapling nor a spire
    const vec3 sunward;  // the level pull of a low sun on the whole crown
    vec3 righting{0};    // a level pull that brings the crown back over its foot
};

void take_light(Economy& economy);
void gather(Economy& economy);
void supply_from_roots(Economy& economy);
void share_vigour(Economy& economy);
void seek_shelter(Economy& economy);
void shed_what_does_not_pay(Economy& economy);
void grow_tips(Economy& economy);
void grow_hanging_shoots(Economy& economy);
void sprout_buds(Economy& economy);
void lay_down_wood(Economy& economy);

// The pipe model: the thickness of a bundle of so many pipes.
float thickness_for(float pipes, const Shoots& shoots);

}  // namespace sapwood::living
