#include "growth/terms/shyness.hpp"

namespace sapwood {
namespace {

constexpr float space_per_reach = 0.45f;    // the radius of the ball that a shoot and its branches will come to fill
constexpr std::size_t most_leaders = 1000;  // of a tree; each is compared with every other

}  // namespace

std::vector<Leader> leaders_of(const Tree& tree) {
    std::vector<Leader> leaders;
    for (int i = 0; i < std::ssize(tree.reach) && leaders.size() < most_leaders; ++i)
        if (tree.reach[i] > least_leader_reach && tree.size[i] == 1)
            leaders.push_back({tree.end[i], tree.reach[i] * tree.length[i]});
    return leaders;
}

std::vector<Leader> leaders_near(std::span<const Leader> own, vec3 foot, std::span<const Neighbour> neighbours) {
    if (own.empty()) return {};
    Box space;
    for (const auto& [place, reach] : own)
        space.add({place - space_per_reach * reach, place + space_per_reach * reach});
    std::vector<Leader> found;
    for (const Neighbour& neighbour : neighbours) {
        if (neighbour.foot == foot || own.size() + found.size() > 2 * most_leaders) continue;
        for (const Leader& leader : neighbour.leaders)
            if (glm::distance(leader.place, glm::clamp(leader.place, space.low, space.high)) <
                space_per_reach * leader.reach)
                found.push_back(leader);
    }
    return found;
}

vec3 push_from(std::span<const Leader> others, Leader shoot) {
    vec3 push(0);
    for (const Leader& other : others) {
        const vec3 offset = shoot.place - other.place;
        const float touching = space_per_reach * (shoot.reach + other.reach), squared = glm::dot(offset, offset);
        if (squared >= touching * touching || squared == 0) continue;
        const float distance = std::sqrt(squared), overlap = 1 - distance / touching;
        const float rank = std::min(1.f, other.reach / shoot.reach);  // a short shoot barely deflects a long one
        push += offset * (overlap * overlap * rank * rank / distance);
    }
    constexpr float downward_share = 0.4f;  // there is little light below
    push.y = std::max(push.y, downward_share * push.y);
    return push;
}

}  // namespace sapwood
