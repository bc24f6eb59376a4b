#pragma once

#include "growth/legacy/ageing_step.hpp"

namespace sapwood {

// What the reach rule decides at a node, the place where a tip passes from one segment to the next: how much reach the
// shoot has left, which side shoots it starts, and how it swerves.
class ReachNodes {
public:
    ReachNodes(const Tree& tree, const Shoots& shoots, const Surroundings& around, const AgeingStep& ageing);

    // Appends what grows from a tip that has outgrown its segment: any side shoots, and then its own next segment.
    void pass(int tip, std::vector<Turn>& turns) const;

    // The chance that the bud at a tip's end breaks, as the shoot passes it.
    float chance_at(int tip) const;

private:
    struct Node;

    // The chance that a bud breaks. Full shade halves it.
    float chance_in(float light) const { return shoots_.branch_chance * (0.5f + 0.5f * light); }
    vec3 side_at(const Node& node, float turns) const;
    float bud_bearing(const Node& node) const;
    float segment_cost(int tip, float light) const;
    void keep_inside_outline(Node& node) const;
    void avoid_leaders(Node& node) const;
    vec3 meander(const Node& node) const;
    float limb_reach(const Node& node) const;
    void add_side_shoot(Node& node, int number, vec3 side, float degrees, float reach) const;
    void give_way(Node& node, vec3 side, float degrees, float reach) const;
    void divide_trunk(Node& node) const;
    void add_whorl(Node& node) const;
    void break_buds(Node& node) const;
    void kink(Node& node) const;

    const Tree& tree_;
    const Shoots& shoots_;
    const Surroundings& around_;
    const AgeingStep& ageing_;
    float side_share_;    // the cap on a side shoot's reach, as a fraction of its parent's remaining reach
    float side_scale_;    // multiplies the reach that a bud draws
    float fork_penalty_;  // the share of its reach that a shoot loses to a side shoot as long as itself
    std::vector<Leader> own_leaders_, other_leaders_;
};

// A tip's next segment, with its random turn alone.
Turn reach_onward_turn(const Tree& tree, const Shoots& shoots, int tip);

}  // namespace sapwood
