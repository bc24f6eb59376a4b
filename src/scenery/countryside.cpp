#include "scenery/countryside.hpp"

#include "base/bitmap.hpp"
#include "base/noise.hpp"
#include "base/thread_pool.hpp"
#include "plant/animation.hpp"
#include "scenery/ground_textures.hpp"

namespace sapwood {
namespace {

struct Fields {
    static vec2 sin(vec2 angles) { return glm::sin(angles); }
#include "shared/fields.glsl"
};

using Plan = Countryside::Plan;

float ring_radius(const Plan& plan, float ring) {
    return plan.level_radius * std::pow(farthest_land / plan.level_radius, ring / (land_rings - 1));
}

// From 0 to 1. Rough hills have sharp crests.
float hill_noise(vec2 place, float roughness) {
    const float cragginess = smoothstep(0.42f, 0.62f, roughness);
    float sum = 0, weights = 0, weight = 1;
    for (int octave = 0; octave < 5; ++octave, weight *= 0.15f + 0.6f * roughness) {
        const float value = noise(place);
        sum += weight * glm::mix(value, 1 - std::abs(2 * value - 1), octave > 0 ? cragginess : 0);
        weights += weight;
        place = vec2(1.7f * place.x + 1.25f * place.y, 1.7f * place.y - 1.25f * place.x) + 7.3f;
    }
    return sum / weights;
}

// A swell begins at the edge of the level ground. Beyond it stand the ranges, each at a multiple of the last one's
// distance, and a little higher in the picture.
float height_at(const Plan& plan, vec2 place) {
    const vec2 offset(64 * uniform(plan.seed, 0), 64 * uniform(plan.seed, 1));
    const float radius = glm::length(place), first = std::max(500.f, 2 * plan.level_radius);
    const float swell =
        9 * noise(place / 260.f + offset) * smoothstep(plan.level_radius, 4 * plan.level_radius, radius);
    const float ranges = static_cast<float>(plan.ridges);
    const float along = std::log(radius / first) / std::log(farthest_land / first) * ranges;
    if (along <= 0) return swell;
    const float range = std::floor(std::min(along, ranges - 0.5f)),
                distance = first * std::pow(farthest_land / first, (range + 0.6f) / ranges);
    const float crest = std::sin(pi * std::min(along - range, 1.f));
    const float shape = hill_noise(place * (3 / distance) + offset + 11 * range, plan.roughness);
    const float share = ranges > 1 ? glm::mix(0.55f, 1.f, range / (ranges - 1)) : 1;
    return swell + plan.steepest * share * distance * crest * crest * smoothstep(0.05f, 0.95f, shape);
}

std::vector<vec4> relief_of(const Plan& plan) {
    std::vector<vec3> places(land_bearings * land_rings);
    parallel_for(land_rings, [&](std::size_t ring) {
        const float radius = ring_radius(plan, static_cast<float>(ring));
        for (int bearing = 0; bearing < land_bearings; ++bearing) {
            const float angle = 2 * pi * static_cast<float>(bearing) / land_bearings;
            const vec2 place = radius * vec2(std::sin(angle), std::cos(angle));
            places[ring * land_bearings + bearing] = {place.x, height_at(plan, place), place.y};
        }
    });
    std::vector<vec4> relief;
    const auto at = [&](int bearing, int ring) {
        return places[std::clamp(ring, 0, land_rings - 1) * land_bearings + (bearing + land_bearings) % land_bearings];
    };
    for_each_pixel({land_bearings, land_rings}, [&](ivec2 cell) {
        const vec3 own = at(cell.x, cell.y), left = at(cell.x - 1, cell.y), right = at(cell.x + 1, cell.y);
        const vec3 normal = glm::cross(at(cell.x, cell.y + 1) - at(cell.x, cell.y - 1), right - left);
        const float proud =
            (2 * own.y - at(cell.x - 3, cell.y).y - at(cell.x + 3, cell.y).y) / glm::distance(left, right);
        relief.emplace_back(own.y, -normal.x / normal.y, -normal.z / normal.y, saturate(0.5f + proud));
    });
    return relief;
}

// The inverse of field_place, by Newton's method with a fixed Jacobian.
vec2 metres_of(vec2 field) {
    vec2 metres(0);
    for (int round = 0; round < 5; ++round) {
        const vec2 error = (field - Fields::field_place(metres)) * vec2(170, 130);
        metres += vec2(0.87f * error.x - 0.5f * error.y, 0.87f * error.y + 0.5f * error.x);
    }
    return metres;
}

class Planter {
public:
    explicit Planter(const Plan& plan) : plan_(plan) {}

    // Each field has a wood, or hedges along two of its sides.
    void plant(ivec2 field) {
        const Key key = derive(derive(plan_.seed, field.x), field.y);
        const float distance = glm::length(metres_of(vec2(field) + 0.5f));
        if (distance > reach) return;
        if (Fields::is_wooded(noise(vec2(field))) && distance > plan_.nearest_tree + 100)
            for (int number = 0; number < (distance < 800 ? 90 : 36); ++number) {
                const Key own = derive(key, number);
                add(vec2(field) + vec2(uniform(own, 0), uniform(own, 1)), own, uniform(own, 2, 14, 23), 0.22f,
                    distance < 800 ? 1.3f : 2.6f);
            }
        for (const int side : {0, 1})
            if (const Key hedge = derive(key, -1 - side); uniform(hedge, 0) < 0.8f)
                add_hedge(vec2(field), vec2(side, 1 - side), hedge, distance);
    }

    std::vector<FarTree> farthest_first() && {
        std::ranges::sort(trees_, std::greater(),
                          [](const FarTree& tree) { return tree.foot.x * tree.foot.x + tree.foot.z * tree.foot.z; });
        return std::move(trees_);
    }

    static constexpr float reach = 1700;

private:
    void add_hedge(vec2 start, vec2 way, Key key, float distance) {
        const int bushes = !plan_.farmed ? 0 : distance < 420 ? 50 : distance < 900 ? 20 : 14;
        for (int number = 0; number < bushes; ++number) {
            const Key own = derive(key, 100 + number);
            const float along = (static_cast<float>(number) + uniform(own, 0)) / static_cast<float>(bushes);
            const float fullness = noise((start + way * along) * 5.3f);
            if (fullness > 0.2f)
                add(start + way * along, own, 3 + 5 * fullness * uniform(own, 1), 0.42f,
                    75.f / static_cast<float>(bushes), false);
        }
        const float wooded = uniform(key, 1);
        for (int number = 0; static_cast<float>(number) < (plan_.farmed ? 1 + 11 * wooded * wooded : 2 * wooded);
             ++number) {
            const Key own = derive(key, number + 2);
            add(start + way * uniform(own, 0) + 0.02f * uniform(own, 3), own, uniform(own, 1, 8, 19),
                uniform(own, 2, 0.03f, 0.16f), 1, !plan_.farmed || distance < 350);
        }
    }

    void add(vec2 field, Key key, float height, float sunk, float aspect, bool may_be_conifer = true) {
        const vec2 place = metres_of(field);
        if (glm::length(place) < plan_.nearest_tree) return;
        const bool is_conifer =
            may_be_conifer && 0.5f * (byte_of(key, 0) + noise(field * 0.9f + 31.f)) < plan_.conifers;
        const float kind = is_conifer ? first_conifer + (byte_of(key, 1) < 0.75f ? 0 : 1)
                                      : std::floor(byte_of(key, 1) * first_conifer);
        trees_.push_back({{place.x, height_at(plan_, place), place.y},
                          // The hills are nearer than they look, so what stands on them is made smaller.
                          height * glm::mix(1.f, 0.55f, smoothstep(400, 1200, glm::length(place))),
                          kind,
                          (is_conifer ? 1 : aspect) * (byte_of(key, 2) < 0.5f ? -1.f : 1.f),
                          sunk,
                          byte_of(key, 3)});
    }

    const Plan& plan_;
    std::vector<FarTree> trees_;
};

}  // namespace

// land.woods and land.ridge_height are shares of the picture's height, which is taken to span half a radian.
Plan::Plan(const SceneState& state)
    : seed(state.seed),
      level_radius(std::clamp(2.5f * state.spread * state.land.unit, 80.f, 2000.f)),
      nearest_tree(state.land.woods > 0 ? std::max(0.6f * level_radius, 55 + 4.5f / state.land.woods)
                                        : std::numeric_limits<float>::infinity()),
      conifers(state.land.conifers),
      ridges(state.land.ridges),
      steepest(0.62f * state.land.ridge_height),
      roughness(state.land.roughness),
      farmed(grass_cover(state.land) > 0.8f) {}

Countryside::Countryside(const Plan& plan) : relief(relief_of(plan)) {
    constexpr int fields = 14;  // each way
    if (plan.nearest_tree > Planter::reach) return;
    Planter planter(plan);
    for_each_pixel(ivec2(2 * fields), [&](ivec2 field) { planter.plant(field - fields); });
    trees = std::move(planter).farthest_first();
}

}  // namespace sapwood
