#include "growth/shoots.hpp"

#include "growth/heading.hpp"
#include "growth/vigour.hpp"

namespace sapwood {
namespace {

// Salts below zero are steps.
enum class Draw { next, angle, bearing, hem, outline, sprout, ring };

// The share of its growing that a tree has done.
float progress(int age, int lifespan) {
    return lifespan == 0 ? 1 : saturate(static_cast<float>(age) / static_cast<float>(lifespan));
}

Outline outline_of(const Tree& tree, const Shoots& shoots, vec3 sun) {
    const float left = 1 - progress(tree.age, shoots.lifespan);
    const vec3 drift = vec3(sun.x, 0, sun.z) * 0.7f + vec3(shoots.lean * 5, 0, 0);
    return {shoots.crown, derive(tree.key[0], Draw::outline), static_cast<float>(shoots.trunk.clear),
            1 - 0.8f * left * std::sqrt(left), drift};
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
    }

    void run() {
        std::erase_if(tree_.wounds, [&](const Wound& wound) { return tree_.age - wound.age > healing_steps; });
        if (youth_ == 0 && tree_.wounds.empty()) return;
        vigour_ = share_light(tree_, shoots_, around_.shade, bare_trunk_);
        const StepDice dice(tree_.age);
        const int* sizes = tree_.size.data();
        const Key* keys = tree_.key.data();
        const float chance = chance_;
        for (int i = 0, count = tree_.count(); i < count; ++i) {
            const float draw = dice.roll(keys[i]) * static_cast<float>(sizes[i]);
            if (draw >= chance && sizes[i] != 1) [[likely]]
                continue;
            if (sizes[i] == 1)
                lengthen(i);
            else if (sizes[i] > 0)
                branch(i, draw);
        }
        for (const Wound& wound : tree_.wounds)
            if (wound.age == tree_.age - 1 && shoots_.branch_angle > 0) sprout_from_stump(wound);
    }

private:
    // Falls to nothing over the lifespan, but returns for a while around a cut.
    float youth_at(vec3 point) const {
        float youth = youth_;
        for (const Wound& wound : tree_.wounds)
            if (glm::distance(point, wound.centre) < wound.radius)
                youth = std::max(youth, 0.6f * ease(healing_steps, healing_steps * 0.4f, tree_.age - wound.age));
        return youth;
    }

    float room_at(int i, bool is_trunk) const {
        if (shoots_.crown.height == 0) return 1;
        const vec3 place = (tree_.end[i] - tree_.foot) / shoots_.segment_length;
        return outline_.room(place, is_trunk, shoots_.droop > 0 && tree_.heading[i].y < -0.5f);
    }

    // The classic rule knows no ground. Otherwise shoots stop short of it, each at a height of its own.
    bool grounded(int i) const {
        if (tree_.heading[i].y > 0 || (shoots_.flat && shoots_.droop == 0)) return false;
        const float hem = 1.5f + static_cast<float>(shoots_.trunk.clear) * 0.9f * uniform(tree_.key[i], Draw::hem);
        return tree_.end[i].y - tree_.foot.y <
               hem * shoots_.segment_length * (bare_trunk_ + 1) / (shoots_.trunk.clear + 1);
    }

    // Segments a step.
    float pace(int i) const {
        float pace = youth_at(tree_.end[i]) * (vigour_.empty() ? 1 : std::min(1.f, vigour_[i]));
        if (pace < 0.01f || grounded(i)) return 0;
        for (int order = std::min<int>(tree_.order[i], 2); order > 0; --order) pace *= shoots_.side_pace;
        const float into_wind = -shoots_.lean * tree_.heading[i].x;
        if (into_wind > 0) pace *= std::max(0.1f, 1 - 6 * into_wind);
        return pace * room_at(i, tree_.order[i] == 0);
    }

    void lengthen(int i) {
        const float step = pace(i), reached = tree_.grown[i] + step;
        if (step == 0) return;
        if (tree_.grown[i] < 1) set_grown(tree_, i, std::min(reached, 1.f));
        if (reached <= 1) return;

        const Shoots::Trunk& trunk = shoots_.trunk;
        const int order = tree_.order[i], run = tree_.run[i] + 1;
        if (order == 0 && run == trunk.fork_at) return add_ring(i, Draw::ring, trunk.limbs, 0.62f, reached - 1);
        if (order == 0 && trunk.whorl > 0 && run % trunk.whorl_gap == 0 && run >= bare_trunk_)
            add_ring(i, Draw::ring, trunk.whorl, 1, 0);
        const Key key = derive(tree_.key[i], Draw::next);
        const float wander = shoots_.wander * (order == 0 ? trunk.wander : 1);
        add({i, key, order, run, wander * uniform(key, Draw::angle), uniform(key, Draw::bearing)}, reached - 1);
    }

    // `draw` has passed the classic test; light, age and room can only lower the chance.
    void branch(int i, float draw) {
        const float youth = youth_at(tree_.end[i]), room = room_at(i, tree_.order[i] == 0);
        if (draw >= chance_ * around_.shade.light(tree_.end[i]) * std::sqrt(youth * room)) return;
        if (tree_.order[i] == 0 && tree_.run[i] < bare_trunk_) return;
        const Key key = derive(tree_.key[i], -tree_.age - 1);
        const float angle = shoots_.branch_angle > 0 ? shoots_.branch_angle * uniform(key, Draw::angle, 0.7f, 1.3f)
                                                     : shoots_.wander * uniform(key, Draw::angle);
        add({i, key, tree_.order[i] + 1, 0, angle, uniform(key, Draw::bearing)}, vigour_.empty() ? youth : youth / 2);
    }

    // Side shoots spaced evenly round the end of a segment, at a share of the branch angle.
    template <class Salt>
    void add_ring(int i, Salt salt, int count, float spread, float grown) {
        const Key ring = derive(tree_.key[i], salt);
        for (int k = 0; k < count; ++k) {
            const Key key = derive(ring, k);
            const float bearing =
                uniform(ring, -1) + (static_cast<float>(k) + 0.4f * uniform(key, Draw::bearing)) / count;
            const float angle = shoots_.branch_angle * spread * uniform(key, Draw::angle, 0.85f, 1.15f);
            add({i, key, tree_.order[i] + 1, 0, angle, glm::fract(bearing)}, grown);
        }
    }

    void sprout_from_stump(const Wound& wound) {
        if (const int stump = find_living(tree_, wound.stump); stump >= 0)
            add_ring(stump, derive(tree_.age, Draw::sprout), 2, 0.5f, 0.5f);
    }

    void add(const Turn& turn, float grown) {
        buds_.push_back({.parent = turn.parent,
                         .key = turn.key,
                         .heading = heading_after(tree_, turn, shoots_, around_),
                         .length = shoots_.segment_length,
                         .grown = std::max(grown, 0.01f),
                         .thickness = shoots_.tip_width,
                         .order = static_cast<std::uint8_t>(std::min(turn.order, 255)),
                         .run = static_cast<std::uint16_t>(turn.run)});
    }

    Tree& tree_;
    const Shoots& shoots_;
    const Surroundings& around_;
    std::vector<Bud>& buds_;
    Outline outline_;
    float chance_, youth_, bare_trunk_;
    std::vector<float> vigour_;
};

}  // namespace

Bud first_shoot(const Shoots& shoots, Key seed) {
    return {.key = seed, .length = shoots.segment_length, .thickness = shoots.tip_width};
}

void bud_shoots(Tree& tree, const Shoots& shoots, const Surroundings& around, std::vector<Bud>& buds) {
    ShootStep(tree, shoots, around, buds).run();
}

void thicken(Tree& tree, float tip_width, float exponent) {
    const auto apply = [&](auto pipe) {
        for (int i = 0, count = tree.count(); i < count; ++i)
            tree.thickness[i] = std::max(tree.thickness[i], tip_width * pipe(tree.size[i]));
    };
    if (exponent == 2) return apply([](int size) { return std::sqrt(static_cast<float>(size)); });
    std::array<float, 128> twigs{};  // nearly all wood is this thin
    for (int size = 0; size < std::ssize(twigs); ++size) twigs[size] = portable::pow(size, 1 / exponent);
    apply([&](int size) { return size < std::ssize(twigs) ? twigs[size] : portable::pow(size, 1 / exponent); });
}

std::vector<Caster> twig_casters(const Tree& tree, const Shoots& shoots) {
    constexpr int largest_twig = 6;
    if (shoots.shade == 0) return {};
    std::vector<Caster> casters(tree.count());
    std::size_t found = 0;
    for (int i = 0, count = tree.count(); i < count; ++i) {
        casters[found] = {tree.end[i], shoots.shade};  // no branch: it could not be predicted
        found += tree.size[i] > 0 && tree.size[i] <= largest_twig;
    }
    casters.resize(found);
    return casters;
}

}  // namespace sapwood
