#include "growth/shoots/colonise.hpp"

#include "growth/shoots/claims.hpp"
#include "growth/shoots/heading.hpp"

namespace sapwood {
namespace {

enum class Draw { next = 48, side, wander, bearing, patience, share, spur, life, kink };

constexpr float segments_across = 44;  // from the foot to the farthest target, as the crow flies
constexpr float spur_angle = 35;       // degrees
constexpr int longest_search = 250;    // segments, after which a shoot gives up targets that are walled off

// How a shoot sees the targets that it holds.
struct Prospect {
    vec3 middle{0};
    float lowest = std::numeric_limits<float>::max();
    float distance = 0;  // the mean
    vec3 ahead{0};       // the mean of their directions, which is shorter the more they fan out
};

class Colonist {
public:
    Colonist(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds)
        : tree_(tree), shoots_(shoots), around_(around), buds_(buds), places_(tree.claims.targets->places) {
        const Targets& targets = *tree.claims.targets;
        float farthest = 0, deepest = 0;
        for (const vec3 place : places_) {
            farthest = std::max(farthest, glm::distance(place, tree.foot));
            deepest = std::max(deepest, place.z - targets.plan.foot.z);
        }
        thinness_ = shoots.flat ? 0 : ease(0.12f, 0.05f, deepest / targets.plan.width);
        const auto since = static_cast<float>(tree.claims.since);
        const float deadline = std::max(0.94f * life_, since + 0.85f * healing_steps);
        twig_ = targets.twig;
        stride_ = std::max(twig_, farthest / std::min(segments_across, 0.55f * (deadline - since)));
        pace_ = std::clamp(segments_to_go() / std::max(deadline - static_cast<float>(tree.age), 1.f), 0.25f, 1.f);
        const vec2 pixels = targets.plan.shape->bitmap.size;
        wideness_ = ease(1.2f, 2.2f, pixels.x / pixels.y);
        const float lift = targets.plan.foot.y - tree.foot.y;
        trunk_ = shoots.trunk.path.empty() ? static_cast<int>(glm::mix(0.85f, 0.36f, wideness_) * lift / stride_)
                                           : segments_on_path(shoots);
    }

    void run() {
        std::vector<std::vector<int>> held(tree_.count());
        for (int target = 0; target < std::ssize(places_); ++target)
            if (tree_.claims.sought(target)) held[tree_.claims.holder[target]].push_back(target);
        const std::vector<bool> serving = serving_wood(tree_);
        shed_idle(serving);
        for (int i = 0; i < tree_.count(); ++i) {
            if (!tree_.alive(i)) continue;
            const bool is_tip = tree_.size[i] == 1;
            const float reached = is_tip ? lengthen(i) : 1.01f;
            if (reached <= 1) continue;
            if (!held[i].empty())
                pass_node(i, held[i], reached - 1, is_tip);
            else if (is_tip && !serving[i] && tree_.run[i] < tree_.dice_of(i) % 5 && age() < 0.6f)
                add(i, Draw::next, tree_.order[i], reached - 1, stride_);
        }
        aim();
    }

private:
    // Where a bud is to go, and the share of the way that it turns there.
    struct Aim {
        vec3 heading = up;
        float share = 0;
    };

    float age() const { return static_cast<float>(tree_.age) / life_; }
    bool on_trunk(int i) const { return tree_.order[i] == 0 && tree_.run[i] + 1 < trunk_; }

    // For the shoot that has the farthest to go. Shoots curve, and their last segments are short.
    float segments_to_go() const {
        float farthest = 0;
        for (int target = 0; target < std::ssize(places_); ++target)
            if (tree_.claims.sought(target))
                farthest = std::max(farthest, glm::distance(places_[target], tree_.end[tree_.claims.holder[target]]));
        return 1.1f * farthest / stride_ + std::min(farthest / twig_, 4 + std::sqrt(4 * stride_ / twig_));
    }

    // Spurs clothe the young limbs. They, and what grew toward an earlier shape, are given up in time.
    void shed_idle(const std::vector<bool>& serving) {
        bool any = false;
        for (int i = 1; i < tree_.count(); ++i) {
            if (serving[i] || !tree_.alive(i) || !serving[tree_.parent[i]]) continue;
            const float lived = static_cast<float>(tree_.age - tree_.born[i]) / life_;
            if (lived < uniform(tree_.key[i], Draw::life, 0.12f, 0.28f) || uniform(tree_.key[i], -tree_.age) > 0.4f)
                continue;
            shed(tree_, i);
            any = true;
        }
        if (any) spread_death(tree_);
    }

    float lengthen(int tip) {
        const float reached = tree_.grown[tip] + pace_;
        if (tree_.grown[tip] < 1) {
            set_grown(tree_, tip, std::min(reached, 1.f));
            tree_.first_growing = std::min(tree_.first_growing, tip);
        }
        return reached;
    }

    Prospect prospect(vec3 from, std::span<const int> targets) const {
        Prospect sum;
        for (const int target : targets) {
            const vec3 offset = places_[target] - from;
            const float distance = glm::length(offset);
            sum = {sum.middle + offset, std::min(sum.lowest, places_[target].y), sum.distance + distance,
                   sum.ahead + offset / std::max(distance, 1e-20f)};
        }
        const auto count = static_cast<float>(targets.size());
        return {from + sum.middle / count, sum.lowest, sum.distance / count, sum.ahead / count};
    }

    // Puts first the targets that stay with the shoot, and returns their number. The cut starts across the way in which
    // they spread most, and then slides toward a gap, such as that between two letters.
    std::size_t divide(int i, std::span<int> targets, const Prospect& seen) const {
        const vec3 onward = unit_or(seen.middle - tree_.end[i], up);
        const auto offset_of = [&](int target) {  // depth along the shoot counts for less
            const vec3 offset = (places_[target] - seen.middle) / seen.distance;
            return offset - onward * (0.45f * glm::dot(offset, onward));
        };
        vec3 across = offset_of(targets[0]) + 0.1f * left_of(tree_.heading[i]);
        float variance = 0;
        for (int round = 0; round < 4; ++round) {
            const vec3 guess = unit_or(across, up);
            across = vec3(0);
            for (const int target : targets) across += offset_of(target) * glm::dot(offset_of(target), guess);
            variance = glm::length(across) / static_cast<float>(targets.size());
        }
        across = unit_or(across, up);
        if (glm::dot(across, 0.7f * onward - tree_.heading[i]) < 0)
            across = -across;  // the shoot keeps what is straight on
        float cut = std::sqrt(variance) * 2.6f * shoots_.dominance * uniform(tree_.key[i], Draw::share);
        vec2 sums(0), counts(0);
        for (const int target : targets) {
            const float along = glm::dot(offset_of(target), across);
            sums[along > cut] += along;
            ++counts[along > cut];
        }
        cut = counts.x * counts.y > 0 ? glm::mix(cut, (sums.x / counts.x + sums.y / counts.y) / 2, 0.6f) : 0;
        const auto stays = [&](int target) { return glm::dot(offset_of(target), across) <= cut; };
        return std::stable_partition(targets.begin(), targets.end(), stays) - targets.begin();
    }

    // A shoot that branches less readily lets its targets fan out wider first.
    bool would_divide(int i, const Prospect& seen) const {
        const float angle = shoots_.branch_angle > 0 ? shoots_.branch_angle : 55;
        const float readiness = shoots_.branches.reach > 0 ? 0.55f + 0.6f * shoots_.branch_chance : 1;
        const float widest = std::clamp(0.4f * angle / readiness, 12.f, 50.f) * degree *
                             uniform(tree_.key[i], Draw::patience, 0.8f, 1.6f);
        return glm::length(seen.ahead) < portable::sin_cos(widest).cos;
    }

    void pass_node(int i, std::vector<int>& targets, float grown, bool is_tip) {
        const vec3 place = tree_.end[i];
        std::erase_if(targets, [&](int target) {
            const bool done = glm::distance(places_[target], place) < 0.65f * tree_.claims.targets->gap ||
                              tree_.run[i] > longest_search;
            tree_.claims.reached[target] = done;
            return done;
        });
        if (targets.empty()) return;
        if (!is_tip) return send(i, derive(tree_.age, Draw::side), tree_.order[i] + 1, 0, targets);
        const Prospect seen = prospect(place, targets);
        const std::size_t kept = !on_trunk(i) && would_divide(i, seen) ? divide(i, targets, seen) : targets.size();
        if (kept > 0) send(i, Draw::next, tree_.order[i], grown, std::span(targets).first(kept));
        if (kept < targets.size())
            send(i, Draw::side, tree_.order[i] + 1, grown, std::span(targets).subspan(kept));
        else if (age() < 0.55f && seen.distance > 8 * twig_ && uniform(tree_.key[i], Draw::spur) < 0.7f)
            add(i, Draw::spur, tree_.order[i] + 1, 0, 0.8f * stride_);
    }

    // Limbs run below a wide shape and behind a thin one, and so hide little of a word.
    void send(int i, auto salt, int order, float grown, std::span<const int> targets) {
        const Prospect seen = prospect(tree_.end[i], targets);
        vec3 way = seen.middle - tree_.end[i];
        const float far = ease(5 * twig_, 20 * twig_, seen.distance);
        const float beside = ease(0.3f, 0.8f, std::abs(way.x) / seen.distance);
        way.y -= wideness_ * far * beside * (seen.middle.y - seen.lowest + 0.2f * std::abs(way.x));
        if (!on_trunk(i) || order > 0) way.z -= thinness_ * far * std::min(0.3f * seen.distance, 8 * stride_);
        const float length = std::clamp(0.2f * seen.distance, twig_, stride_);
        for (const int target : targets) tree_.claims.holder[target] = tree_.count() + static_cast<int>(buds_.size());
        add(i, salt, order, grown, std::min(length, seen.distance));
        buds_.back().reach = turns_.back().reach = seen.distance / shoots_.segment_length;
        if (order > tree_.order[i]) turns_.back().angle -= spur_angle;  // its targets lead it aside
        // Far from its targets a limb is as crooked as its species is; near them it cannot afford to be.
        if (uniform(buds_.back().key, Draw::kink) < (0.1f + 1.5f * shoots_.branches.kink) * far && order > 0)
            turns_.back().angle += std::min(1.4f * shoots_.wander, 35.f);
        const float in_the_way = wideness_ * beside * ease(-5 * stride_, 0, tree_.end[i].y - seen.lowest);
        const bool free = order > 0 ? order == tree_.order[i] : on_trunk(i);  // a leader's habit would carry it off
        const float least = free ? 0.19f + 0.35f * in_the_way : 0.6f;
        aims_.back() = {unit_or(way, tree_.heading[i]), std::clamp(2.5f * length / seen.distance, least, 1.f)};
    }

    void add(int i, auto salt, int order, float grown, float length) {
        const Key key = derive(tree_.key[i], salt);
        const bool goes_on = order == tree_.order[i];
        const float wander = shoots_.wander * (order == 0 ? shoots_.trunk.wander : 1.5f) * uniform(key, Draw::wander);
        const Turn& turn =
            turns_.emplace_back(Turn{.parent = i,
                                     .key = key,
                                     .order = order,
                                     .run = goes_on ? tree_.run[i] + 1 : 0,
                                     .angle = goes_on ? wander : spur_angle + wander,
                                     .bearing = uniform(key, Draw::bearing),
                                     .reach = twig_reach,
                                     .dice = goes_on ? tree_.dice_of(i) : static_cast<std::uint8_t>(key >> 16)});
        buds_.push_back(bud_of(turn, shoots_, grown));
        buds_.back().length = length;
        aims_.emplace_back();
    }

    // Each bud turns as any of its species would, and then toward its targets.
    void aim() {
        steer(buds_, turns_, tree_, shoots_, around_);
        for (std::size_t k = 0; k < buds_.size(); ++k) {
            vec3& heading = buds_[k].heading;
            heading = unit_or(glm::mix(heading, aims_[k].heading, aims_[k].share), aims_[k].heading);
            const vec3 before = tree_.heading[buds_[k].parent];
            if (const float back = 0.1f - glm::dot(heading, before); back > 0 && buds_[k].length > 1.1f * twig_)
                heading = unit_or(heading + back * before, before);  // only a twig may double back
            const float steepest = -0.3f * tree_.end[buds_[k].parent].y / buds_[k].length;  // to stay off the ground
            if (heading.y < steepest) heading = unit_or({heading.x, steepest, heading.z}, up);
        }
    }

    Tree& tree_;
    const Shoots& shoots_;
    const Surroundings& around_;
    std::vector<Bud>& buds_;
    std::vector<Turn> turns_;  // beside the buds
    std::vector<Aim> aims_;    // the same
    const std::vector<vec3>& places_;
    float life_ = static_cast<float>(growing_time(shoots_));
    float pace_;                 // segments a step
    float twig_, stride_;        // the lengths of a segment among its targets, and far from them
    float wideness_, thinness_;  // of the shape, from 0 to 1
    int trunk_;                  // segments, before it first divides
};

}  // namespace

float stature_of(const Shoots& shoots) {
    const float reach = shoots.branches.reach;
    return shoots.segment_length * (shoots.crown.height > 0 ? shoots.crown.height : reach > 0 ? 0.85f * reach : 70);
}

// Unless it is given a size, a shape has about the area of the crown that the tree would have had.
Targets::Plan plan_of(const Shoots& shoots, vec3 foot, Key seed) {
    const CrownShape& shape = shoots.shape;
    const vec2 pixels = shape.chosen().bitmap()->size;
    const float stature = stature_of(shoots);
    const float unit =
        shape.size > 0 ? shape.size / std::max(pixels.x, pixels.y) : 0.66f * stature / std::sqrt(pixels.x * pixels.y);
    const vec2 size = pixels * unit;
    const vec3 top = shoots.trunk.path.empty() ? vec3(0) : shoots.trunk.path.back();
    const float usual = std::max(0.23f * size.x, 0.2f * size.y);
    const vec3 base = shape.lift > 0 ? up * shape.lift : top + up * (top == vec3(0) ? usual : 0.13f * size.x);
    return {.shape = shape.chosen().contents,
            .foot = foot + base + vec3(shape.shift, 0, 0),
            .width = size.x,
            .depth = shoots.flat ? 0 : shape.depth,
            .longest_twig = 0.6f * shoots.segment_length,
            .seed = seed};
}

void colonise(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds) {
    settle_claims(tree, plan_of(shoots, tree.foot, tree.key[0]), around.obstacles);
    Colonist(tree, shoots, around, buds).run();
}

}  // namespace sapwood
