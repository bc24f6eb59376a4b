// The recursive tree: in each step, every segment of the newest level forks. docs/growth.md defines the choices.
#include "growth/rules/rule.hpp"
#include "growth/terms/pipe_model.hpp"

namespace sapwood {
namespace {

// The Box-Muller transform.
float normal(Key key, ForkStream purpose) {
    const Key own = derive(key, purpose);
    return static_cast<float>(std::sqrt(-2 * portable::log(1 - uniform(own, 0)) + 0.0)) *
           portable::sin_cos(2 * portable::pi * uniform(own, 1)).cos;
}

float varied(Key key, ForkStream purpose, float vary) {
    return vary == 0 ? 1 : 1 + vary * uniform(key, purpose, -0.5f, 0.5f);
}

float width_of(const Forks& forks, float length, float parent_width, int levels_left) {
    const auto left = static_cast<float>(levels_left);
    switch (forks.widths) {
        case Forks::Widths::length:
            return forks.width * (forks.width_power == 1 ? length : portable::pow(length, forks.width_power));
        case Forks::Widths::ratio: return parent_width * forks.width_ratio;
        case Forks::Widths::levels_left: return forks.width * left * left / 8;
        case Forks::Widths::pipe: break;
    }
    return forks.width;  // a tip's; thicken_forks does the rest
}

// Makes one level of forks, and holds the values that are constant across it.
class Level {
public:
    Level(const Tree& tree, const Forks& forks, int levels)
        : tree_(tree),
          forks_(forks),
          levels_left_(levels - tree.age + 1),
          most_children_(static_cast<int>(forks.bushiness * portable::log(tree.age)) + 3),
          survival_(forks.survival * portable::pow(forks.survival_decay, tree.age - 1)),
          nominal_length_(forks.trunk_length * portable::pow(forks.length_ratio, tree.age)) {}

    void fork(int parent, std::vector<Bud>& buds) {
        const Key own = tree_.key[parent];
        const int count = count_children(own);
        const vec3 heading = tree_.heading[parent], left = left_of(heading);
        // The first fork opens within 40° of the x-y plane, or the default camera might see the whole tree edge on.
        constexpr float first_roll = 0.22f;  // turns
        const float roll =
            forks_.flat ? 0 : uniform(own, ForkStream::roll, -0.5f, 0.5f) * (parent == 0 ? first_roll : 1);
        for (int k = 0; k < count; ++k) {
            const Key key = derive(own, fork_child_stream(k));
            if (forks_.count == Forks::Count::survival && uniform(key, ForkStream::survives) >= survival_) continue;
            const float side = side_of(own, k, count);
            const bool own_right = forks_.unlike && side < 0;
            const float length = length_of(key, parent, own_right ? forks_.right_ratio : forks_.length_ratio);
            if (length < std::max(forks_.min_length, 1e-9f * forks_.trunk_length)) continue;

            const float angle = angle_of(key, own_right ? forks_.right_angle : forks_.angle, side);
            // In 3D the children stand evenly round their parent, so there the angle's sign means nothing.
            vec3 turned = forks_.flat ? tilted(heading, left, angle)
                                      : tilted(heading, around(heading, roll + 1.f * k / count), std::abs(angle));
            if (forks_.bias != 0) turned = tilt(turned, unit_or(turned * turned.y - up, vec3(0)), forks_.bias * degree);
            buds.push_back(
                {.parent = parent,
                 .key = key,
                 .heading = unit_or(turned, heading),
                 .length = length,
                 .thickness = std::min(width_of(forks_, length, tree_.thickness[parent], levels_left_), 1e9f),
                 .order = static_cast<std::uint8_t>(std::min(tree_.age, 255))});
        }
    }

private:
    int count_children(Key key) const {
        if (forks_.count == Forks::Count::logarithmic)
            return 2 + static_cast<int>(uniform(key, ForkStream::count) * static_cast<float>(most_children_ - 1));
        if (forks_.count != Forks::Count::weighted) return 2;
        const auto& weights = forks_.weights;
        float draw = uniform(key, ForkStream::count) * (weights[0] + weights[1] + weights[2] + weights[3]);
        for (int count = 1; count <= 4; ++count)
            if ((draw -= weights[count - 1]) < 0) return count;
        return 2;  // every weight is 0
    }

    // The side that child k of `count` takes, from 1 on the left to -1 on the right.
    float side_of(Key parent, int k, int count) const {
        if (forks_.spread != Forks::Spread::fixed || count == 1) {
            const int first = count % 2 == 1 && uniform(parent, ForkStream::side) < 0.5f;
            return (first + k) % 2 == 0 ? 1 : -1;
        }
        return forks_.flat || count == 2 ? 1 - 2 * static_cast<float>(k) / static_cast<float>(count - 1)
                                         : 1 - k % 2 * 2;
    }

    float angle_of(Key key, float angle, float side) const {
        if (forks_.wild_chance > 0 && uniform(key, ForkStream::wild) < forks_.wild_chance)
            return std::copysign(forks_.wild_angle, side);
        switch (forks_.spread) {
            case Forks::Spread::uniform: return angle * uniform(key, ForkStream::angle, -1, 1);
            case Forks::Spread::alternating: return side * angle * uniform(key, ForkStream::angle);
            case Forks::Spread::normal: return angle * normal(key, ForkStream::angle);
            case Forks::Spread::fixed: break;
        }
        return side * angle * varied(key, ForkStream::angle, forks_.angle_vary);
    }

    float length_of(Key key, int parent, float ratio) const {
        const float mean =
            forks_.lengths == Forks::Lengths::normal_by_level ? nominal_length_ : tree_.length[parent] * ratio;
        const float factor = forks_.lengths == Forks::Lengths::ratio
                                 ? varied(key, ForkStream::length, forks_.length_vary)
                                 : 1 + forks_.length_deviation * normal(key, ForkStream::length);
        return std::min(std::min(mean, 1e7f) * factor,
                        1e3f * forks_.trunk_length);  // a ratio above 1 must not overflow
    }

    // As `tilt`, but caches the last sine and cosine, because a regular tree has only a few angles.
    vec3 tilted(vec3 heading, vec3 side, float degrees) {
        if (std::abs(degrees) != last_angle_) last_turn_ = portable::sin_cos_degrees(last_angle_ = std::abs(degrees));
        return heading * last_turn_.cos + side * (degrees < 0 ? -last_turn_.sin : last_turn_.sin);
    }

    const Tree& tree_;
    const Forks& forks_;
    int levels_left_, most_children_;
    float survival_, nominal_length_;
    float last_angle_ = 0;
    portable::SinCos last_turn_{0, 1};
};

Bud first_fork(const Habit& habit, Key seed, int levels) {
    const Forks& forks = habit.forks;
    const float by_ratio = forks.width * forks.trunk_length;
    return {.key = seed,
            .heading = tilt(up, {1, 0, 0}, forks.slant * degree),
            .length = forks.trunk_length,
            .thickness =
                forks.widths == Forks::Widths::ratio ? by_ratio : width_of(forks, forks.trunk_length, 0, levels + 1)};
}

void add_level(const Step& step) {
    const Tree& tree = step.tree;
    Level level(tree, step.habit.forks, step.life);
    const auto first = std::ranges::lower_bound(tree.born, tree.age - 1) - tree.born.begin();
    step.buds.reserve(2 * (tree.count() - first));
    for (int i = static_cast<int>(first); i < tree.count() && step.buds.size() <= step.budget; ++i)
        if (tree.alive(i)) level.fork(i, step.buds);
}

void thicken_forks(Tree& tree, const Habit& habit) {
    if (habit.forks.widths == Forks::Widths::pipe) thicken(tree, habit.forks.width, 2);
}

}  // namespace

constinit const Rule forks_rule{
    .germinate = first_fork,
    .grow = add_level,
    .thicken = thicken_forks,
    .segments_are_limbs = true,
    .captions = {
        .all = {"At each step, every tip forks into shorter branches.",
                "length = {forks.trunk_length} × {forks.length_ratio}^level"},
        .growth = {"Only the newest level grows.", "length = {forks.trunk_length} × {forks.length_ratio}^level"},
        .branching = {"Every tip forks once, and older wood never does.", "tips = branches of a fork^level"},
        .thickness = {"Each level carries all those above it.", "width = {forks.width} × a term of the level"},
        .sun = {"Each branch turns from its parent. Forks ignore the sun.", "turn = about {forks.angle}°"}}};

}  // namespace sapwood
