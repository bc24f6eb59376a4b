#include "growth/forest.hpp"

#include "growth/choose_rule.hpp"

namespace sapwood {
namespace {

int pick_kind(const std::vector<Habit>& kinds, float draw) {
    float total = 0;
    for (const Habit& kind : kinds) total += kind.weight;
    draw *= total;
    for (int kind = 0; kind < std::ssize(kinds); ++kind)
        if ((draw -= kinds[kind].weight) < 0) return kind;
    return 0;
}

// Mitchell's best-candidate sampling: of a few random places, the one that is farthest from its neighbours.
vec3 pick_place(Key seed, vec2 area, int tries, const std::vector<Plant>& neighbours) {
    vec3 best(0);
    float best_gap = -1;
    for (int attempt = 0; attempt < tries; ++attempt) {
        const Key key = derive(derive(seed, PlantStream::place), attempt);
        const vec3 place(area.x * uniform(key, 0, -0.5f, 0.5f), 0, area.y * uniform(key, 1, -0.5f, 0.5f));
        float gap = std::numeric_limits<float>::max();
        for (const Plant& other : neighbours) gap = std::min(gap, glm::distance(place, other.tree.foot));
        if (gap <= best_gap) continue;
        best = place;
        best_gap = gap;
    }
    return best;
}

// Unless its coarseness is given, it is the fourth root of half the number of trees. The more there are, the smaller
// each is in the picture.
void count_years(Plant& plant, const Life& life, int steps_per_year, int trees) {
    plant.tree.steps_per_year = steps_per_year;
    plant.tree.coarseness =
        std::max(life.coarseness > 0 ? life.coarseness : std::sqrt(std::sqrt(static_cast<float>(trees) / 2)), 1.f);
    plant.adult = static_cast<int>(2 * life.maturity) * steps_per_year;
}

// However long the scene is.
int age_when_grown(const Habit& habit) {
    constexpr int usual = 140;  // steps, for a tree that has no lifespan
    return habit.shoots.lifespan > 0 && !grows_by_levels(habit) ? habit.shoots.lifespan : usual;
}

}  // namespace

std::vector<Plant> lay_out(std::int64_t seed, const Forest& forest, const std::vector<Habit>& kinds, int steps,
                           int steps_per_year) {
    constexpr float spacing = 0.9f;  // crown widths, so that neighbours just touch
    const float room = spacing * crown_width(kinds[0]) * std::sqrt(static_cast<float>(forest.trees));
    const vec2 area = vec2(1, forest.depth) * (forest.width > 0 ? forest.width : room);
    std::vector<Plant> plants;
    for (int number = 0; number < forest.trees; ++number) {
        Plant plant{.seed = derive(static_cast<Key>(seed), number)};
        plant.kind = pick_kind(kinds, uniform(plant.seed, PlantStream::kind));
        plant.rule = &choose_rule(kinds[plant.kind], ShadeGrid(), nullptr);
        plant.life = life_of(kinds[plant.kind], steps);
        plant.adult = std::min(plant.life, age_when_grown(kinds[plant.kind]));
        if (lives(kinds[plant.kind])) count_years(plant, kinds[plant.kind].life, steps_per_year, forest.trees);
        if (forest.trees > 1) {
            plant.scale = uniform(plant.seed, PlantStream::scale, forest.smallest, forest.largest);
            plant.start =
                static_cast<int>(uniform(plant.seed, PlantStream::start) * static_cast<float>(forest.stagger + 1));
            plant.tree.foot = pick_place(plant.seed, area, forest.evenness, plants);
        }
        plants.push_back(std::move(plant));
    }
    return plants;
}

}  // namespace sapwood
