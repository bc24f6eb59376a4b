// Stage 7: wood thickens, and bends as it does.
#include "growth/rules/living/economy.hpp"

namespace sapwood::living {
namespace {

// The weight, from 0 to 1/2, of the thinner child of a fork.
float weight_of_side(float side, float main) {
    const float ratio = std::min(side / main, 1.f), squared = ratio * ratio;
    return squared * squared / (1 + squared * squared);
}

// As a side branch catches up with the main one, the fork turns until they part evenly, so limbs zigzag from fork to
// fork. `turns` gets the turn of all that each segment bears, as an axis times an angle.
void balance_forks(const Economy& economy, std::vector<vec3>& turns) {
    constexpr float give = 0.7f, trunk_share = 0.5f, least_tips = 3;
    const Tree& tree = economy.tree;
    turns.assign(tree.count(), vec3(0));
    for (int i = 1; i < tree.count(); ++i) {
        const int fork = tree.parent[i], main = economy.accounts[fork].main_child;
        if (economy.accounts[i].tips < least_tips || main == i ||
            economy.ends_in_fork(tree.order[fork], tree.run[fork]))
            continue;
        if (tree.order[fork] == 0 && tree.run[fork] < std::max(economy.shoots.trunk.clear, economy.drawn))
            continue;  // a bole, or a drawn trunk, keeps its line
        const float gained = weight_of_side(tree.thickness[i], tree.thickness[main]) -
                             weight_of_side(tree.thickness_before[i], tree.thickness_before[main]);
        const float freedom =
            tree.order[fork] == 0 ? trunk_share * economy.shoots.trunk.wander * (1 - economy.spire) : 1;
        turns[fork] += glm::cross(tree.heading[i], tree.heading[main]) * (give * freedom * gained);
    }
}

// Each year's ring sets a limb in the shape that its weight has bent it to. So a segment turns down by the share of its
// section that is new, and takes along all that it carries.
void bend(const Economy& economy) {
    constexpr float radians_per_sag = 0.012f;  // for a level segment whose thickness is all new
    const float pliancy = radians_per_sag * economy.shoots.branches.sag * economy.tree.coarseness;
    Tree& tree = economy.tree;
    const float per_clearance = 1 / (economy.shoots.segment_length * ground_clearance(economy.shoots));
    tree.heading_before = tree.heading;
    thread_local std::vector<vec3> turns;  // small enough to be added
    balance_forks(economy, turns);
    for (int i = 1; i < tree.count(); ++i) {
        const vec3 heading = tree.heading[i], start = tree.end[tree.parent[i]];
        vec3 turn = turns[tree.parent[i]];
        if (tree.order[i] > 0) {
            const float gained = 1 - tree.thickness_before[i] / tree.thickness[i];
            const float free = saturate(1 + 1.5f * heading.y) * saturate(start.y * per_clearance - 0.5f);
            turn += vec3(heading.z, 0, -heading.x) * (pliancy * gained * free * tree.grown[i]);
        }
        if (tree.tissue[i].tie > 0) turn = vec3(0);
        turns[i] += turn;
        vec3 bent = heading + glm::cross(turn, heading);
        bent *= 1.5f - 0.5f * glm::dot(bent, bent);     // one step of Newton's method keeps it of unit length
        if (start.y + 2 * bent.y * tree.length[i] < 0)  // it comes to lie on the ground
            bent = unit_or({bent.x, std::min(-0.5f * start.y / tree.length[i], 1.f), bent.z}, up);
        tree.heading[i] = bent;
        tree.end[i] = start + bent * (tree.length[i] * tree.grown[i]);
    }
}

}  // namespace

float thickness_for(float pipes, const Shoots& shoots) {
    constexpr float share = 0.7f;  // of a pipe of the other rules, which give one to every segment
    pipes *= share;
    return shoots.tip_width * portable::rough_pow(pipes, 1 / shoots.pipe_exponent) *
           std::sqrt(pipes / (pipes + shoots.twig_taper));
}

// Wood keeps a pipe for every tip that it has carried at once, and each year each living tip adds a share of another.
void lay_down_wood(Economy& economy) {
    Tree& tree = economy.tree;
    // A strong shoot has few tips but many leaves, and is stout.
    constexpr float pipes_per_vigour = 2, most_per_tip = 10;
    const float ring = economy.life.rings * economy.dt;
    const Shoots& shoots = economy.shoots;
    for (int first = 0; first < tree.count(); first += block_size) {
        const int count = std::min(block_size, tree.count() - first);
        BlockValues pipes;
        for (int k = 0; k < count; ++k) {
            Tissue& tissue = tree.tissue[first + k];
            const float tips = economy.accounts[first + k].tips;
            const float leaves = std::min(pipes_per_vigour * economy.accounts[first + k].vigour, most_per_tip * tips);
            tissue.most_tips = std::max({tissue.most_tips, tips, leaves});
            tissue.rings += ring * tips;
            pipes[k] = tissue.most_tips + tissue.rings;
        }
        for (int k = 0; k < count; ++k) pipes[k] = thickness_for(pipes[k], shoots);
        for (int k = 0; k < count; ++k) tree.thickness[first + k] = std::max(tree.thickness[first + k], pipes[k]);
    }
    bend(economy);
}

}  // namespace sapwood::living
