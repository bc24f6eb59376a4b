#include "growth/stand.hpp"

namespace sapwood {

Stand plant_stand(std::int64_t seed, const Conditions& conditions) {
    Plant plant{.seed = derive(static_cast<Key>(seed), 0)};
    sprout(plant.tree, {first_shoot(conditions.kinds[0].shoots, plant.seed)});
    return {.plants = {plant}};
}

void grow(Stand& stand, const Conditions& conditions) {
    ++stand.step;
    const vec3 sun = growing_direction(conditions.sun);
    for (Plant& plant : stand.plants) {
        const Shoots& shoots = conditions.kinds[plant.kind].shoots;
        const std::array casters{twig_casters(plant.tree, shoots)};
        const ShadeGrid shade(casters, sun, 2 * shoots.segment_length, 0.93f);
        begin_step(plant.tree);
        std::vector<Bud>& buds = plant.buds;
        bud_shoots(plant.tree, shoots, {sun, shade}, buds);
        const auto room = static_cast<std::size_t>(std::max(0, conditions.budget - living_segments(stand)));
        stand.full = buds.size() > room;
        buds.resize(std::min(buds.size(), room));
        sprout(plant.tree, buds);
        buds.clear();
        thicken(plant.tree, shoots.tip_width, shoots.pipe_exponent);
    }
}

bool cut(Stand& stand, Key key) {
    if (std::ranges::any_of(stand.plants, [&](Plant& plant) { return cut(plant.tree, key); })) return true;
    stand.missed_cuts.emplace_back(stand.step, key);
    return false;
}

std::size_t bytes_held(const Plant& plant) { return bytes_held(plant.tree) + plant.buds.capacity() * sizeof(Bud); }

int living_segments(const Stand& stand) {
    int count = 0;
    for (const Plant& plant : stand.plants) count += plant.tree.living();
    return count;
}

}  // namespace sapwood
