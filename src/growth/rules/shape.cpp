// Growth into a word or a silhouette, by a hierarchical variant of space colonisation (Runions and others, 2007). Each
// attraction point, or target, is assigned to one segment, which "holds" it; at first the seedling holds all. A shoot
// grows toward the centroid of its targets. When their angular spread passes a threshold, it splits them with a plane
// and gives one part to a new side shoot. So each letter gets its own limb, and no target is missed. docs/growth.md has
// the formulas.
#include "growth/habit/balance.hpp"
#include "growth/rules/rule.hpp"
#include "growth/rules/shape/assignment.hpp"
#include "growth/rules/shape/partition.hpp"
#include "growth/terms/pipe_model.hpp"

namespace sapwood {
namespace {

constexpr float spur_angle = 35;  // degrees; a spur is a short shoot with no target, which gives a young limb leaves

class ShapeStep {
public:
    ShapeStep(const Step& step, const Shoots& shoots)
        : tree_(step.tree),
          shoots_(shoots),
          around_(step.around),
          buds_(step.buds),
          targets_(*step.tree.assignment.targets) {
        measure_shape();
        plan_pace();
        // Limbs need the most room below a wide shape, so there the trunk divides lower.
        // The two constants are fractions of the height of the shape's lower edge.
        constexpr float under_a_tall_shape = 0.85f, under_a_wide_shape = 0.36f;
        const float lift = targets_.placement.foot.y - tree_.foot.y;
        trunk_ = shoots.trunk.path.empty()
                     ? static_cast<int>(glm::mix(under_a_tall_shape, under_a_wide_shape, wideness_) * lift / stride_)
                     : segments_on_path(shoots);
    }

    void run() {
        constexpr float spurs_grow_until = 0.6f;   // of the life
        constexpr int spur_lengths = 5;            // a spur has from 1 to so many segments
        constexpr float old_wood_sprouts = 1.01f;  // any value over 1 starts a new segment at once
        std::vector<std::vector<int>> held(tree_.count());
        for (int target = 0; target < std::ssize(targets_.places); ++target)
            if (tree_.assignment.sought(target)) held[tree_.assignment.holder[target]].push_back(target);
        const std::vector<bool> serving = wood_with_targets(tree_);
        shed_idle(serving);
        for (int i = 0; i < tree_.count(); ++i) {
            if (!tree_.alive(i)) continue;
            const bool is_tip = tree_.size[i] == 1;
            const float reached = is_tip ? lengthen(i) : old_wood_sprouts;
            if (reached <= 1) continue;
            if (!held[i].empty())
                pass_node(i, held[i], reached - 1, is_tip);
            else if (is_tip && !serving[i] && tree_.run[i] < tree_.shoot_random_of(i) % spur_lengths &&
                     life_lived() < spurs_grow_until)
                add(i, ShapeStream::next, tree_.order[i], reached - 1, stride_);
        }
        set_headings();
    }

private:
    // The direction to a bud's targets, and the weight with which it is blended into the bud's heading.
    struct Attraction {
        vec3 direction = up;
        float share = 0;
    };

    float life_lived() const { return static_cast<float>(tree_.age) / life_; }
    bool on_trunk(int i) const { return tree_.order[i] == 0 && tree_.run[i] + 1 < trunk_; }

    void measure_shape() {
        constexpr float deep = 0.12f, thin = 0.05f;  // half of its depth, over its width
        constexpr float tall = 1.2f, wide = 2.2f;    // its width over its height
        float deepest = 0;
        for (const vec3 place : targets_.places) deepest = std::max(deepest, place.z - targets_.placement.foot.z);
        thinness_ = shoots_.flat ? 0 : smoothstep(deep, thin, deepest / targets_.placement.width);
        const vec2 pixels = targets_.placement.shape->bitmap.size;
        wideness_ = smoothstep(tall, wide, pixels.x / pixels.y);
    }

    // Chooses the length of a segment and the speed of growth so that the shape is full by a deadline.
    void plan_pace() {
        constexpr float share_of_life = 0.94f, share_of_healing = 0.85f;  // just short of when the scene may end
        constexpr float most_segments = 44;  // in a straight line from the foot to the farthest target
        // Progress along that line. It is under 1 to allow for curves, and for the short segments near the targets.
        constexpr float segments_per_step = 0.55f;
        constexpr float slowest = 0.25f;
        float farthest = 0;
        for (const vec3 place : targets_.places) farthest = std::max(farthest, glm::distance(place, tree_.foot));
        const auto since = static_cast<float>(tree_.assignment.since);
        const float deadline = std::max(share_of_life * life_, since + share_of_healing * healing_steps);
        stride_ = std::max(twig_, farthest / std::min(most_segments, segments_per_step * (deadline - since)));
        pace_ = std::clamp(segments_to_go() / std::max(deadline - static_cast<float>(tree_.age), 1.f), slowest, 1.f);
    }

    // Estimates how many more segments the shoot with the most distant target needs.
    float segments_to_go() const {
        constexpr float detour = 1.1f;  // shoots curve
        float farthest = 0;
        for (int target = 0; target < std::ssize(targets_.places); ++target)
            if (tree_.assignment.sought(target))
                farthest = std::max(farthest,
                                    glm::distance(targets_.places[target], tree_.end[tree_.assignment.holder[target]]));
        // The extra segments that it takes as their length falls from stride_ to twig_.
        const float shortening = 4 + std::sqrt(4 * stride_ / twig_);
        return detour * farthest / stride_ + std::min(farthest / twig_, shortening);
    }

    // Wood that leads to no target is shed in time: spurs, and what grew toward an earlier shape.
    void shed_idle(const std::vector<bool>& serving) {
        constexpr float shortest_life = 0.12f, longest_life = 0.28f;  // as shares of the tree's
        constexpr float chance_per_step = 0.4f;  // after that, so that an old word does not fall all at once
        bool any = false;
        for (int i = 1; i < tree_.count(); ++i) {
            if (serving[i] || !tree_.alive(i) || !serving[tree_.parent[i]]) continue;
            const float lived = static_cast<float>(tree_.age - tree_.born[i]) / life_;
            if (lived < uniform(tree_.key[i], ShapeStream::lifetime, shortest_life, longest_life) ||
                uniform(tree_.key[i], idle_wood_stream(tree_.age)) > chance_per_step)
                continue;
            shed(tree_, i);
            any = true;
        }
        if (any) spread_death(tree_);
    }

    // Returns how far the tip has got, in lengths of its segment. Past 1, it starts another.
    float lengthen(int tip) {
        const float reached = tree_.grown[tip] + pace_;
        if (tree_.grown[tip] < 1) {
            set_grown(tree_, tip, std::min(reached, 1.f));
            tree_.first_growing = std::min(tree_.first_growing, tip);
        }
        return reached;
    }

    // Whether the angular spread of a shoot's targets exceeds the threshold for branching. The threshold rises with
    // branch_angle, and falls with branch_chance if the tree has a reach.
    bool should_branch(int i, const TargetSummary& summary) const {
        constexpr float usual_angle = 55, fan_per_angle = 0.4f, narrowest = 12, widest = 50;  // degrees, or a share
        // Readiness is 1 at the species' branch_chance of 0.75.
        constexpr float least_readiness = 0.55f, readiness_per_chance = 0.6f;
        const float angle = shoots_.branch_angle > 0 ? shoots_.branch_angle : usual_angle;
        const float readiness =
            shoots_.branches.reach > 0 ? least_readiness + readiness_per_chance * shoots_.branch_chance : 1;
        const float fan = std::clamp(fan_per_angle * angle / readiness, narrowest, widest) * degree *
                          uniform(tree_.key[i], ShapeStream::fan_angle, 0.8f, 1.6f);
        return glm::length(summary.mean_direction) < portable::sin_cos(fan).cos;
    }

    // Grows on from the end of segment i toward the targets that it holds.
    void pass_node(int i, std::vector<int>& targets, float grown, bool is_tip) {
        constexpr float kill_distance = 0.65f;  // × the targets' spacing; a nearer target counts as reached
        constexpr int longest_search = 250;     // segments, after which a shoot gives up targets that are walled off
        constexpr float spur_chance = 0.7f, spurs_start_until = 0.55f;  // the second is a share of the life
        // Spurs start no nearer to the targets than spur_free_zone × twig_, which keeps the shape's edge sharp. Their
        // segments are spur_length × stride_ long.
        constexpr float spur_free_zone = 8, spur_length = 0.8f;
        const vec3 place = tree_.end[i];
        std::erase_if(targets, [&](int target) {
            const bool done = glm::distance(targets_.places[target], place) < kill_distance * targets_.gap ||
                              tree_.run[i] > longest_search;
            tree_.assignment.reached[target] = done;
            return done;
        });
        if (targets.empty()) return;
        if (!is_tip) return add_seeker(i, derive(tree_.age, ShapeStream::side), tree_.order[i] + 1, 0, targets);

        const TargetSummary summary = summarise_targets(targets_.places, targets, place);
        const std::size_t kept = !on_trunk(i) && should_branch(i, summary)
                                     ? partition_targets(targets_.places, targets, summary,
                                                         {place, tree_.heading[i], shoots_.dominance,
                                                          uniform(tree_.key[i], ShapeStream::share)})
                                     : targets.size();
        if (kept > 0) add_seeker(i, ShapeStream::next, tree_.order[i], grown, std::span(targets).first(kept));
        if (kept < targets.size())
            add_seeker(i, ShapeStream::side, tree_.order[i] + 1, grown, std::span(targets).subspan(kept));
        else if (life_lived() < spurs_start_until && summary.distance > spur_free_zone * twig_ &&
                 uniform(tree_.key[i], ShapeStream::spur) < spur_chance)
            add(i, ShapeStream::spur, tree_.order[i] + 1, 0, spur_length * stride_);
    }

    // Adds a child of segment i, and assigns these targets to it. While they are distant, it aims below a wide shape
    // and behind a thin one, so that limbs hide little of a word.
    void add_seeker(int i, auto stream, int order, float grown, std::span<const int> targets) {
        constexpr float near_twigs = 5, far_twigs = 20;       // distances, in twig_, over which that offset fades in
        constexpr float overhead = 0.3f, to_the_side = 0.8f;  // sines of the angle from the vertical
        constexpr float dip_per_run = 0.2f, depth_per_distance = 0.3f, most_depth = 8;  // the last is in strides
        constexpr float length_per_distance = 0.2f;  // so segments shorten as they close in
        const TargetSummary summary = summarise_targets(targets_.places, targets, tree_.end[i]);
        vec3 way = summary.centroid - tree_.end[i];
        const float far = smoothstep(near_twigs * twig_, far_twigs * twig_, summary.distance);
        const float beside = smoothstep(overhead, to_the_side, std::abs(way.x) / summary.distance);
        way.y -= wideness_ * far * beside * (summary.centroid.y - summary.lowest + dip_per_run * std::abs(way.x));
        if (!on_trunk(i) || order > 0)
            way.z -= thinness_ * far * std::min(depth_per_distance * summary.distance, most_depth * stride_);
        const float length = std::clamp(length_per_distance * summary.distance, twig_, stride_);

        for (const int target : targets)
            tree_.assignment.holder[target] = tree_.count() + static_cast<int>(buds_.size());
        add(i, stream, order, grown, std::min(length, summary.distance));
        buds_.back().reach = turns_.back().reach = summary.distance / shoots_.segment_length;
        if (order > tree_.order[i]) turns_.back().angle -= spur_angle;  // its targets lead it aside instead

        // Far from its targets a limb is as crooked as its species is. Near them a kink would blur the shape.
        constexpr float least_kinks = 0.1f, kinks_per_kink = 1.5f, kink_per_wander = 1.4f, sharpest_kink = 35;
        if (uniform(buds_.back().key, ShapeStream::kink) <
                (least_kinks + kinks_per_kink * shoots_.branches.kink) * far &&
            order > 0)
            turns_.back().angle += std::min(kink_per_wander * shoots_.wander, sharpest_kink);

        // The least weight of the attraction. It is low for a continuing limb, unless that is about to rise in front of
        // the shape. It is high for a new shoot, and for the leader above the trunk, which would otherwise go straight
        // up.
        constexpr float gentle = 0.19f, when_in_the_way = 0.35f, firm = 0.6f, homing = 2.5f, warning_strides = 5;
        const float in_the_way =
            wideness_ * beside * smoothstep(-warning_strides * stride_, 0, tree_.end[i].y - summary.lowest);
        const bool is_limb = order > 0 ? order == tree_.order[i] : on_trunk(i);
        const float least = is_limb ? gentle + when_in_the_way * in_the_way : firm;
        attractions_.back() = {unit_or(way, tree_.heading[i]),
                               std::clamp(homing * length / summary.distance, least, 1.f)};
    }

    // Adds a child of segment i that holds no targets.
    void add(int i, auto stream, int order, float grown, float length) {
        constexpr float branch_wander = 1.5f;  // to make up for the targets, which straighten a shoot
        const Key key = derive(tree_.key[i], stream);
        const bool goes_on = order == tree_.order[i];
        const float wander =
            shoots_.wander * (order == 0 ? shoots_.trunk.wander : branch_wander) * uniform(key, ShapeStream::wander);
        const Turn& turn =
            turns_.emplace_back(Turn{.parent = i,
                                     .key = key,
                                     .order = order,
                                     .run = goes_on ? tree_.run[i] + 1 : 0,
                                     .angle = goes_on ? wander : spur_angle + wander,
                                     .bearing = uniform(key, ShapeStream::bearing),
                                     .reach = twig_reach,
                                     .shoot_random = goes_on ? tree_.shoot_random_of(i) : shoot_random_for(key)});
        buds_.push_back(bud_of(turn, shoots_, grown));
        buds_.back().length = length;
        attractions_.emplace_back();
    }

    // Steers each bud by the usual tropisms, and then blends in the direction to its targets.
    void set_headings() {
        constexpr float least_cosine = 0.1f, longest_twig = 1.1f;  // only a twig may double back
        constexpr float most_drop = 0.3f;                          // of its height, so that it stays off the ground
        steer(buds_, turns_, tree_, shoots_, around_);
        for (std::size_t k = 0; k < buds_.size(); ++k) {
            vec3& heading = buds_[k].heading;
            heading =
                unit_or(glm::mix(heading, attractions_[k].direction, attractions_[k].share), attractions_[k].direction);
            const vec3 before = tree_.heading[buds_[k].parent];
            if (const float back = least_cosine - glm::dot(heading, before);
                back > 0 && buds_[k].length > longest_twig * twig_)
                heading = unit_or(heading + back * before, before);
            const float steepest = -most_drop * tree_.end[buds_[k].parent].y / buds_[k].length;
            if (heading.y < steepest) heading = unit_or({heading.x, steepest, heading.z}, up);
        }
        guide(buds_, tree_, shoots_, around_);
    }

    Tree& tree_;
    const Shoots& shoots_;
    const Surroundings& around_;
    std::vector<Bud>& buds_;
    std::vector<Turn> turns_;              // one for each bud
    std::vector<Attraction> attractions_;  // the same
    const Targets& targets_;
    float life_ = static_cast<float>(growing_time(shoots_));
    float twig_ = targets_.twig, stride_ = 0;  // the lengths of a segment among its targets, and far from them
    float pace_ = 0;                           // segments a step
    float wideness_ = 0, thinness_ = 0;        // of the shape, from 0 to 1
    int trunk_ = 0;                            // segments, before it first divides
};

void grow_into_shape(const Step& step) {
    const Shoots shoots = balanced(step.habit.shoots);
    assign_targets(step.tree, place_shape(shoots, step.tree.foot, step.tree.key[0]), step.around.obstacles);
    ShapeStep(step, shoots).run();
}

// Filling a shape takes many short segments, so the usual pipe exponent would make limbs thick enough to hide it; the
// exponent is raised. There is no sag, which would pull wood out of the shape.
void thicken_in_shape(Tree& tree, const Habit& habit) {
    const Shoots& shoots = habit.shoots;
    const float slimming = shoots.flat ? 1.2f : 0.25f;  // in a flat shape, limbs cannot hide behind the leaves
    thicken(tree, shoots.tip_width, shoots.pipe_exponent + slimming, shoots.twig_taper);
}

constexpr Caption shape_caption{"Each shoot heads for its share of the shape, and branches where that share fans out.",
                                "length = 0.2 × distance to its share"};

}  // namespace

constinit const Rule shape_rule{
    .germinate = first_shoot,
    .grow = grow_into_shape,
    .thicken = thicken_in_shape,
    .captions = {.all = shape_caption, .growth = shape_caption, .branching = shape_caption, .sun = shape_caption}};

}  // namespace sapwood
