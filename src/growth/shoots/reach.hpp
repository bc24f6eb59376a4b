#pragma once

#include "growth/shoots/heading.hpp"

namespace sapwood {

// Growth with branches.reach. Every shoot is born with the length that it may grow, and hands shares of what is left to
// its side shoots: a long one rarely, and short ones often. That makes limbs, branches and twigs.
class Reach {
public:
    // The first `bare_trunk` segments of the trunk get no side shoots.
    Reach(const Tree& tree, const Shoots& shoots, const Surroundings& around, const Outline& outline, float bare_trunk);

    // How many segments a tip may still grow, from the start of its own.
    float left(int tip) const;

    // In segments a step. Short shoots are slower, and all end within the lifespan.
    float pace(int tip) const;

    // Appends what grows from a tip that has outgrown its segment: its shoot's next one, and side shoots.
    void pass_node(int tip, std::vector<Turn>& turns) const;

    // That the bud at a tip's end breaks, as the shoot passes it.
    float chance_at(int tip) const;

private:
    struct Node;

    float chance_in(float light) const { return shoots_.branch_chance * (0.5f + 0.5f * light); }
    vec3 side_at(const Node& node, float turns) const;
    float bud_bearing(const Node& node) const;
    float segment_cost(int tip, float light) const;
    vec3 push_from(std::span<const vec4> leaders, const Node& node) const;
    void keep_inside(Node& node) const;
    void keep_away(Node& node) const;
    vec3 meander(const Node& node) const;
    float limb_reach(const Node& node) const;
    void add_side_shoot(Node& node, int number, vec3 side, float degrees, float reach) const;
    void give_way(Node& node, vec3 side, float degrees, float reach) const;
    void divide_trunk(Node& node) const;
    void add_whorl(Node& node) const;
    void break_buds(Node& node) const;
    void lose_leader(Node& node) const;

    const Tree& tree_;
    const Shoots& shoots_;
    const Surroundings& around_;
    const Outline& outline_;
    float bare_trunk_;
    float best_pace_;
    float side_share_;           // the most that a side shoot gets, of what its parent has left
    float boldness_;             // scales how often side shoots get that much
    float yielding_;             // how much a shoot loses to an equal side shoot
    std::vector<vec4> leaders_;  // the tree's own, and then those of others that are near
    std::size_t own_leaders_ = 0;
};

// A tip's next segment, with its random turn alone.
Turn reach_onward(const Tree& tree, const Shoots& shoots, int tip);

// As Neighbour::leaders.
std::vector<vec4> leaders_of(const Tree& tree);

}  // namespace sapwood
