#include "growth/terms/obstacles.hpp"

#include "growth/terms/cuts.hpp"

namespace sapwood {
namespace {

constexpr float unbounded = std::numeric_limits<float>::max();

float largest_of(vec3 v) { return std::max({v.x, v.y, v.z}); }

// The gradient of distance_to, as a unit vector.
vec3 away_from(const Obstacle& obstacle, vec3 point) {
    const vec3 offset = point - obstacle.centre;
    if (obstacle.shape == Obstacle::Shape::ball) return unit_or(offset / obstacle.size / obstacle.size, up);
    const vec3 beyond = glm::abs(offset) - obstacle.size / 2.f;
    const float farthest = largest_of(beyond);
    return unit_or((farthest > 0 ? glm::max(beyond, 0.f) : glm::step(farthest, beyond)) * glm::sign(offset), up);
}

struct Approach {
    float along, distance;
};

// The point of a line segment that is nearest to the obstacle. Obstacles are convex, so the distance has one minimum,
// which a ternary search finds.
Approach nearest_approach(const Obstacle& obstacle, vec3 start, vec3 span) {
    float low = 0, high = 1;
    for (int round = 0; round < 10; ++round) {
        const float left = (2 * low + high) / 3, right = (low + 2 * high) / 3;
        if (distance_to(obstacle, start + span * left) < distance_to(obstacle, start + span * right))
            high = right;
        else
            low = left;
    }
    const float along = (low + high) / 2;
    return {along, distance_to(obstacle, start + span * along) - glm::length(span) * (high - low) / 2};
}

// The distance from the obstacle to a segment's axis, fully grown. Once it exceeds the radius, it is only a lower
// bound.
float clearance_of(const Tree& tree, int i, const Obstacle& obstacle) {
    const vec3 start = tree.start(i), span = tree.heading[i] * tree.length[i];
    const float at_least = distance_to(obstacle, start + span / 2.f) - tree.length[i] / 2;
    return at_least >= tree.thickness[i] / 2 ? at_least : nearest_approach(obstacle, start, span).distance;
}

// Turns a segment away from an obstacle that it touches: old wood a little in each step, and a new segment until it is
// clear, in up to eight tries.
void bend_away(Tree& tree, int i, const Obstacle& obstacle) {
    constexpr float gap_per_radius = 1.2f, gap_per_length = 0.05f;  // room to thicken before it touches again
    constexpr float new_wood_turn = 0.35f, old_wood_turn = 0.08f;   // radians, at most, for each try
    // A segment whose cosine with the surface normal exceeds this is already heading away.
    constexpr float leaving = 0.3f;
    const bool is_new = tree.born[i] == tree.age;
    if (tree.heading_before.empty()) tree.heading_before = tree.heading;
    for (int tries = is_new ? 8 : 1; tries > 0; --tries) {
        const vec3 start = tree.start(i), span = tree.heading[i] * tree.length[i];
        const Approach nearest = nearest_approach(obstacle, start, span);
        const float overlap =
            gap_per_radius * tree.thickness[i] / 2 + gap_per_length * tree.length[i] - nearest.distance;
        if (overlap <= 0) return;
        const vec3 away = away_from(
            obstacle, distance_to(obstacle, start + span * nearest.along) > 0 ? start + span * nearest.along : start);
        if (glm::dot(away, tree.heading[i]) > leaving) return;
        const vec3 side = unit_or(away - tree.heading[i] * glm::dot(away, tree.heading[i]), left_of(tree.heading[i]));
        tree.heading[i] =
            tilt(tree.heading[i], side, std::min(overlap / tree.length[i], is_new ? new_wood_turn : old_wood_turn));
    }
}

// Sheds segments that are inside an obstacle. Losing over a tenth of the tree counts as a cut, so that it regrows.
void shed_engulfed(Tree& tree, std::span<const int> engulfed) {
    const int least_limb = tree.living() / 10;
    for (const int i : engulfed)
        if (tree.size[i] > least_limb)
            cut(tree, tree.key[i]);
        else
            shed(tree, i);
    spread_death(tree);
}

}  // namespace

float distance_to(const Obstacle& obstacle, vec3 point) {
    const vec3 offset = point - obstacle.centre, half = obstacle.size / 2.f;
    if (obstacle.shape == Obstacle::Shape::ball) return (1 - glm::length(offset / half)) * largest_of(-half);
    const vec3 beyond = glm::abs(offset) - half;
    return glm::length(glm::max(beyond, 0.f)) + std::min(largest_of(beyond), 0.f);
}

float distance_to(std::span<const Obstacle> obstacles, vec3 point) {
    float nearest = unbounded;
    for (const Obstacle& obstacle : obstacles) nearest = std::min(nearest, distance_to(obstacle, point));
    return nearest;
}

std::optional<float> hit(const Obstacle& obstacle, vec3 from, vec3 way) {
    // In these coordinates the obstacle is the cube from -1 to 1, or the unit sphere.
    from = 2.f * (from - obstacle.centre) / obstacle.size;
    way = 2.f * way / obstacle.size;
    float enters = 0, leaves = unbounded;
    if (obstacle.shape == Obstacle::Shape::ball) {
        const float squared = glm::dot(way, way), middle = -glm::dot(from, way) / squared;
        const float depth = middle * middle - (glm::dot(from, from) - 1) / squared;
        if (depth < 0) return {};
        enters = std::max(0.f, middle - std::sqrt(depth));
        leaves = middle + std::sqrt(depth);
    } else {
        const vec3 per_unit = 1.f / glm::mix(way, vec3(1e-20f), glm::equal(way, vec3(0)));
        enters = std::max(0.f, largest_of(-from * per_unit - glm::abs(per_unit)));
        leaves = -largest_of(from * per_unit - glm::abs(per_unit));
    }
    return enters <= leaves ? std::optional(enters) : std::nullopt;
}

float light_past(std::span<const Obstacle> obstacles, vec3 toward_sun, vec3 point) {
    const auto open = [&](vec3 way) {
        return std::ranges::none_of(obstacles, [&](const Obstacle& it) { return hit(it, point, way).has_value(); });
    };
    constexpr float without_sun = 0.3f, without_zenith = 0.5f;  // the rest of the sky still gives this much
    return (open(toward_sun) ? 1 : without_sun) * (open(up) ? 1 : without_zenith);
}

void turn_aside(Bud& bud, vec3 start, std::span<const Obstacle> obstacles) {
    // A shoot with far to go will be a thick limb with twigs all round, so it keeps a wider margin.
    constexpr float least_margin = 0.8f, margin_per_reach = 0.07f;  // segments
    constexpr float least_range = 2, range_per_margin = 1.5f;       // it starts to turn this far outside its margin
    constexpr float fastest_retreat = 0.4f;  // the sine of its angle away from the surface, inside the margin
    constexpr float least_climber = 4;       // segments of reach
    const float margin = bud.length * (least_margin + margin_per_reach * std::max(bud.reach, 0.f));
    const float range = least_range * bud.length + range_per_margin * margin;
    for (const Obstacle& obstacle : obstacles) {
        const float allowed = std::max((distance_to(obstacle, start) - margin) / range, -fastest_retreat);
        if (allowed >= 1) continue;
        const vec3 away = away_from(obstacle, start);
        const float closing = -glm::dot(bud.heading, away);
        if (closing <= allowed) continue;
        vec3 along = unit_or(bud.heading + away * closing, left_of(away));
        // A limb climbs a wall; sliding down it would lead only to the ground.
        if (bud.reach > least_climber && along.y < 0)
            along = unit_or(along + 2 * closing * (up - away * away.y), along);
        bud.heading = along * std::sqrt(1 - allowed * allowed) - away * allowed;
    }
}

void keep_out(Tree& tree, std::span<const Obstacle> obstacles) {
    enum State : std::uint8_t { still, moved, lost };
    if (obstacles.empty()) return;
    std::vector<State> states(tree.count());
    std::vector<int> engulfed;
    for (int i = 0; i < tree.count(); ++i) {
        State& state = states[i] = !tree.alive(i) ? lost : i == 0 ? still : states[tree.parent[i]];
        if (state == lost) continue;
        const float radius = tree.thickness[i] / 2;
        if (distance_to(obstacles, tree.start(i)) < tree.length[i] + radius) {
            for (const Obstacle& obstacle : obstacles) {
                if (clearance_of(tree, i, obstacle) >= radius) continue;
                bend_away(tree, i, obstacle);
                state = moved;
            }
            float room = radius;
            for (const Obstacle& obstacle : obstacles) room = std::min(room, clearance_of(tree, i, obstacle));
            if (room > 0) tree.thickness[i] = 2 * room;
            if (room <= 0 && i > 0) {
                engulfed.push_back(i);
                state = lost;
            }
        }
        if (state == moved) set_grown(tree, i, tree.grown[i]);
    }
    if (!engulfed.empty()) shed_engulfed(tree, engulfed);
}

}  // namespace sapwood
