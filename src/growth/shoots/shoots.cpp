#include "growth/shoots/shoots.hpp"

#include <optional>

#include "base/thread_pool.hpp"
#include "growth/shoots/balance.hpp"
#include "growth/shoots/colonise.hpp"
#include "growth/shoots/reach.hpp"
#include "growth/shoots/vigour.hpp"

namespace sapwood {
namespace {

// Salts below zero are steps.
enum class Draw { next, angle, bearing, hem, outline, sprout, ring };

// The share of its growing that a tree has done.
float progress(int age, int lifespan) {
    return lifespan == 0 ? 1 : saturate(static_cast<float>(age) / static_cast<float>(lifespan));
}

// A reach already grows with age, so its outline has its full size from the start.
Outline outline_of(const Tree& tree, const Shoots& shoots, vec3 sun) {
    const bool reaching = !tree.reach.empty();
    const float left = reaching ? 0 : 1 - progress(tree.age, shoots.lifespan);
    const vec3 drift = vec3(sun.x, 0, sun.z) * (reaching ? 3 * shoots.sun_pull : 0.7f) + vec3(shoots.lean * 5, 0, 0);
    return {shoots.crown, derive(tree.key[0], Draw::outline), static_cast<float>(shoots.trunk.clear),
            1 - 0.8f * left * std::sqrt(left), drift};
}

// A tip's next segment, with its random turn.
Turn onward(const Tree& tree, const Shoots& shoots, int tip) {
    const Key key = derive(tree.key[tip], Draw::next);
    const float wander = shoots.wander * (tree.order[tip] == 0 ? shoots.trunk.wander : 1);
    return {
        tip, key, tree.order[tip], tree.run[tip] + 1, wander * uniform(key, Draw::angle), uniform(key, Draw::bearing)};
}

class ShootStep {
public:
    ShootStep(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds)
        : tree_(tree), shoots_(shoots), around_(around), buds_(buds), outline_(outline_of(tree, shoots, around.sun)) {
        const float done = progress(tree.age, shoots.lifespan);
        // Saplings branch more freely, or their first years would be a bare stick.
        chance_ = shoots.branch_chance * (1 + 2.5f * ease(0.25f, 0, done));
        youth_ = shoots.lifespan == 0 ? 1 : 1 - done * done;
        bare_trunk_ = static_cast<float>(shoots.trunk.clear) * std::min(1.f, 1.8f * done);
        if (!tree.reach.empty()) reach_.emplace(tree, shoots, around, outline_, bare_trunk_);
    }

    void run() {
        std::erase_if(tree_.wounds, [&](const Wound& wound) { return tree_.age - wound.age > healing_steps; });
        if (youth_ == 0 && tree_.wounds.empty()) return;
        shed_outgrown(tree_, shoots_);
        vigour_ = share_light(tree_, shoots_, around_.shade, bare_trunk_);
        // Runs of segments grow on any thread. Their buds are put together in order, so the tree is the same.
        const int count = tree_.count(), grain = segments_a_task;
        std::vector<Growth> runs(count / grain + 1);
        parallel_ranges(count, grain, [&](int first, int end) { runs[first / grain] = grow(first, end); });
        Growth& sprouts = runs.emplace_back();
        for (const Wound& wound : tree_.wounds)
            if (wound.age == tree_.age - 1 && shoots_.branch_angle > 0) sprout_from_stump(sprouts, wound);
        steer(sprouts.buds, sprouts.turns, tree_, shoots_, around_);
        for (const Growth& run : runs) {
            buds_.insert(buds_.end(), run.buds.begin(), run.buds.end());
            tree_.first_growing = std::min(tree_.first_growing, run.first_growing);
        }
    }

    // After `run`, and before its buds are added.
    std::vector<float> chances() const {
        std::vector<float> chances(tree_.count());
        if (reach_) {
            for (const Bud& bud : buds_) chances[bud.parent] = reach_->chance_at(bud.parent);
            return chances;
        }
        for (int first = 0; first < tree_.count(); first += block_size) {
            Block wood;
            for (int i = first; i < std::min(first + block_size, tree_.count()); ++i)
                wood.add_if(i, tree_.size[i] > 1 && !on_bare_trunk(i));
            const BlockValues light = around_.shade.light(BlockPoints(wood, tree_.end)), room = room_at(wood);
            for (int k = 0; k < wood.size(); ++k)
                chances[wood[k]] =
                    saturate(odds_at(wood[k], light[k], room[k]) / static_cast<float>(tree_.size[wood[k]]));
        }
        return chances;
    }

private:
    struct Growth {
        std::vector<Bud> buds;
        std::vector<Turn> turns;  // beside them
        int first_growing = std::numeric_limits<int>::max();
    };

    Growth grow(int first, int end) {
        const int* sizes = tree_.size.data();
        // With a reach, a bud breaks as its shoot passes it, or never.
        const float best_chance = reach_ ? 0 : tree_.wounds.empty() ? chance_ * std::sqrt(youth_) : chance_;
        Growth growth;
        for (; first < end; first += block_size) {
            Block tips, shoots;
            const StepDice dice = dice_;
            const Key* keys = tree_.key.data();
            for (int i = first, last = std::min(first + block_size, end); i < last; ++i) {
                const int size = sizes[i];
                tips.add_if(i, size == 1);
                shoots.add_if(i, (size > 1) & (dice.roll(keys[i]) * static_cast<float>(size) < best_chance));
            }
            const BlockValues reached = lengthen(tips, growth);
            keep_branching(shoots);
            for (int tip = 0, shoot = 0; tip < tips.size() || shoot < shoots.size();) {
                if (shoot == shoots.size() || (tip < tips.size() && tips[tip] < shoots[shoot])) {
                    extend(growth, tips[tip], reached[tip]);
                    ++tip;
                } else {
                    branch(growth, shoots[shoot++]);
                }
            }
        }
        steer(growth.buds, growth.turns, tree_, shoots_, around_);
        return growth;
    }

    float draw_of(int i) const { return dice_.roll(tree_.key[i]) * static_cast<float>(tree_.size[i]); }

    // Falls to nothing over the lifespan, but returns for a while around a cut.
    float youth_at(vec3 point) const {
        float youth = youth_;
        for (const Wound& wound : tree_.wounds)
            if (glm::distance(point, wound.centre) < wound.radius)
                youth = std::max(youth, 0.6f * ease(healing_steps, healing_steps * 0.4f, tree_.age - wound.age));
        return youth;
    }

    float best_pace(int tip) const {
        const float youth = youth_at(tree_.end[tip]);
        return reach_ && youth > 0 ? std::max(reach_->pace(tip), youth > youth_ ? youth / 0.6f : 0) : youth;
    }

    BlockValues room_at(const Block& block) const {
        BlockValues room;
        if (shoots_.crown.height == 0) return room.fill(1), room;
        const BlockPoints ends(block, tree_.end);
        BlockValues orders, rises;
        for (int k = 0; k < ends.count; ++k) orders[k] = tree_.order[block[k]], rises[k] = tree_.heading[block[k]].y;
        const Outline outline = outline_;
        const vec3 foot = tree_.foot;
        const float length = shoots_.segment_length, hanging = shoots_.droop > 0 ? -0.5f : -2;
        for (int k = 0; k < ends.count; ++k)
            room[k] = outline.room((ends[k] - foot) / length, orders[k] == 0, rises[k] < hanging);
        return room;
    }

    // The classic rule knows no ground. Otherwise shoots stop short of it, each at a height of its own.
    bool grounded(int i) const {
        const auto lowest = [&](float draw) {
            const float hem = 1.5f + static_cast<float>(shoots_.trunk.clear) * 0.9f * draw;
            return hem * shoots_.segment_length * (bare_trunk_ + 1) / (shoots_.trunk.clear + 1);
        };
        if (reach_ && tree_.reach[i] > twig_reach) return false;
        return tree_.heading[i].y <= 0 && tree_.end[i].y - tree_.foot.y < lowest(uniform(tree_.key[i], Draw::hem));
    }

    // Leaves in the block the tips that have outgrown their segments, and returns how far each has got.
    BlockValues lengthen(Block& tips, Growth& growth) {
        if (reach_) tips.keep_if([&](int k) { return tree_.grown[tips[k]] < reach_->left(tips[k]); });
        BlockValues paces;  // segments a step
        for (int k = 0; k < tips.size(); ++k)
            paces[k] = best_pace(tips[k]) * (vigour_.empty() ? 1 : glm::min(1.f, vigour_[tips[k]]));
        tips.keep_if([&](int k) { return paces[k] >= 0.01f; }, paces);
        const BlockValues room = room_at(tips);
        const std::array side_paces{1.f, shoots_.side_pace};
        for (int k = 0; k < tips.size(); ++k) {
            const int order = tree_.order[tips[k]];
            const float facing_wind = glm::clamp(1 - 6 * (-shoots_.lean * tree_.heading[tips[k]].x), 0.1f, 1.f);
            paces[k] = paces[k] * side_paces[order > 0] * side_paces[order > 1] * facing_wind * room[k];
        }
        tips.keep_if([&](int k) { return paces[k] != 0; }, paces);
        if (!shoots_.flat || shoots_.droop != 0) {
            const float safe = tree_.foot.y + 1.01f * (1.5f + shoots_.trunk.clear) * shoots_.segment_length;
            tips.keep_if([&](int k) { return tree_.end[tips[k]].y > safe || !grounded(tips[k]); }, paces);
        }
        BlockValues reached;
        for (int k = 0; k < tips.size(); ++k) {
            const int i = tips[k];
            reached[k] = tree_.grown[i] + paces[k];
            if (reach_) reached[k] = std::min(reached[k], reach_->left(i));
            if (tree_.grown[i] >= 1) continue;
            set_grown(tree_, i, glm::min(reached[k], 1.f));
            growth.first_growing = std::min(growth.first_growing, i);
        }
        tips.keep_if([&](int k) { return reached[k] > 1; }, reached);
        return reached;
    }

    void extend(Growth& growth, int i, float reached) {
        if (reach_) {
            reach_->pass_node(i, growth.turns);
            for (const Turn& turn : std::span(growth.turns).subspan(growth.buds.size()))
                growth.buds.push_back(bud_of(turn, shoots_, turn.run > 0 ? reached - 1 : 0));
            return;
        }
        const Shoots::Trunk& trunk = shoots_.trunk;
        const int order = tree_.order[i], run = tree_.run[i] + 1;
        if (order == 0 && run == trunk.fork_at) return add_ring(growth, i, Draw::ring, trunk.limbs, 0.62f, reached - 1);
        if (order == 0 && trunk.whorl > 0 && run % trunk.whorl_gap == 0 && run >= bare_trunk_)
            add_ring(growth, i, Draw::ring, trunk.whorl, 1, 0);
        add(growth, onward(tree_, shoots_, i), reached - 1);
    }

    bool on_bare_trunk(int i) const { return tree_.order[i] == 0 && tree_.run[i] < bare_trunk_; }

    // Light, age and room can only lower the classic rule's chance. This has yet to be divided by the load.
    float odds_at(int i, float light, float room) const {
        return chance_ * light * std::sqrt(youth_at(tree_.end[i]) * room);
    }

    void keep_branching(Block& shoots) const {
        BlockValues light = around_.shade.light(BlockPoints(shoots, tree_.end));
        const auto passes = [&](int k, float room) { return draw_of(shoots[k]) < odds_at(shoots[k], light[k], room); };
        shoots.keep_if([&](int k) { return passes(k, 1); }, light);
        const BlockValues room = room_at(shoots);
        shoots.keep_if([&](int k) { return passes(k, room[k]); });
    }

    void branch(Growth& growth, int i) {
        const float youth = youth_at(tree_.end[i]);
        if (on_bare_trunk(i)) return;
        const Key key = derive(tree_.key[i], -tree_.age - 1);
        const float angle = shoots_.branch_angle > 0 ? shoots_.branch_angle * uniform(key, Draw::angle, 0.7f, 1.3f)
                                                     : shoots_.wander * uniform(key, Draw::angle);
        add(growth, {i, key, tree_.order[i] + 1, 0, angle, uniform(key, Draw::bearing)},
            vigour_.empty() ? youth : youth / 2);
    }

    // Side shoots spaced evenly round the end of a segment, at a share of the branch angle.
    template <class Salt>
    void add_ring(Growth& growth, int i, Salt salt, int count, float spread, float grown) {
        const Key ring = derive(tree_.key[i], salt);
        for (int k = 0; k < count; ++k) {
            const Key key = derive(ring, k);
            const float bearing =
                uniform(ring, -1) + (static_cast<float>(k) + 0.4f * uniform(key, Draw::bearing)) / count;
            const float angle = shoots_.branch_angle * spread * uniform(key, Draw::angle, 0.85f, 1.15f);
            add(growth, {i, key, tree_.order[i] + 1, 0, angle, glm::fract(bearing)}, grown);
        }
    }

    void sprout_from_stump(Growth& growth, const Wound& wound) {
        const int stump = find_living(tree_, wound.stump);
        if (stump < 0) return;
        const int count = reach_ ? 3 : 2;
        add_ring(growth, stump, derive(tree_.age, Draw::sprout), count, 0.5f, 0.5f);
        // Enough to fill the gap, as far as they can in the time.
        const float reach = std::min(1.2f * wound.radius / shoots_.segment_length, 0.8f * healing_steps);
        for (Turn& turn : std::span(growth.turns).last(count)) turn.reach = reach;
        for (Bud& bud : std::span(growth.buds).last(count))
            bud.reach = reach, bud.dice = static_cast<std::uint8_t>(bud.key);
    }

    void add(Growth& growth, const Turn& turn, float grown) {
        growth.turns.push_back(turn);
        growth.buds.push_back(bud_of(turn, shoots_, grown));
    }

    Tree& tree_;
    const Shoots& shoots_;
    const Surroundings& around_;
    std::vector<Bud>& buds_;
    Outline outline_;
    StepDice dice_{tree_.age};
    float chance_, youth_, bare_trunk_;
    std::vector<float> vigour_;
    std::optional<Reach> reach_;
};

}  // namespace

Bud first_shoot(const Shoots& shoots, Key seed) {
    return {.reach = balanced(shoots).branches.reach,
            .key = seed,
            .heading = shoots.trunk.path.empty() ? up : unit_or(place_on_trunk(shoots, 1.5f), up),
            .length = shoots.segment_length,
            .thickness = tip_thickness(shoots),
            .dice = static_cast<std::uint8_t>(seed)};
}

void bud_shoots(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds,
                std::vector<float>* chances) {
    const Shoots terms = balanced(shoots);
    if (terms.shape.any()) {
        colonise(tree, terms, around, buds);
        if (chances) chances->assign(tree.count(), 0);  // the targets decide
    } else {
        tree.claims = {};
        ShootStep step(tree, terms, around, buds);
        step.run();
        if (chances) *chances = step.chances();
    }
    if (!terms.trunk.path.empty()) follow_path(buds, tree, terms);
    if (!around.obstacles.empty()) turn_aside(buds, tree, around.obstacles);
}

Steering steering_of(const Tree& tree, int segment, const Shoots& shoots, vec3 sun) {
    const int parent = tree.parent[segment];
    const Turn turn = tree.reach.empty() ? onward(tree, shoots, parent) : reach_onward(tree, shoots, parent);
    const vec3 before = tree.heading[parent];
    return {before, tilt(before, side_of(turn, before, shoots), turn.angle * degree), felt_sun(shoots, sun),
            shoots.sun_pull};
}

std::vector<Caster> twig_casters(const Tree& tree, const Shoots& shoots) {
    constexpr int largest_twig = 6;
    if (shoots.shade == 0) return {};
    std::vector<Caster> casters;
    casters.reserve(tree.living());
    for (int first = 0, count = tree.count(); first < count; first += block_size) {
        Block twigs;
        for (int i = first, last = std::min(first + block_size, count); i < last; ++i)
            twigs.add_if(i, static_cast<unsigned>(tree.size[i] - 1) < largest_twig);
        casters.resize(casters.size() + twigs.size());
        Caster* added = casters.data() + casters.size() - twigs.size();
        for (int k = 0; k < twigs.size(); ++k) added[k].at = tree.end[twigs[k]], added[k].shade = shoots.shade;
    }
    return casters;
}

}  // namespace sapwood
