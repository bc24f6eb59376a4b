// A life as a forester would record it: a row for each year, in metres.
#include "base/thread_pool.hpp"
#include "model/formats.hpp"
#include "model/posed_plants.hpp"
#include "plant/stature.hpp"

namespace sapwood {
namespace {

// In the scene's units.
struct Measures {
    Box crown;
    double leaf_area = 0, wood_volume = 0;
    int living = 0, dead = 0;
};

// A plant's geometry has all its leaves, whatever the season.
double leaf_area_of(const Plant& plant, const SceneState& state, float of_a_card) {
    const PlantGeometry geometry = build_plant(plant, state);
    double area = 0;
    for (const Spray& spray : geometry.sprays) area += of_a_card * spray.stalk.ball[1].w * spray.stalk.ball[1].w;
    for (const Stroke& stroke : geometry.strokes)
        if (stroke.profile == Profile::spike)
            area += stroke.a.ball[1].w * glm::distance(vec3(stroke.a.ball[1]), vec3(stroke.b.ball[1]));
    return area;
}

Measures measure_wood(const Tree& tree) {
    Measures measures{.crown = {tree.foot, tree.foot}};
    for (int i = 0; i < tree.count(); ++i) {
        if (!tree.stands(i)) continue;
        ++(tree.alive(i) ? measures.living : measures.dead);
        measures.wood_volume +=
            pi / 4 * tree.thickness[i] * tree.thickness[i] * glm::distance(tree.start(i), tree.end[i]);
        if (tree.alive(i)) measures.crown.add(tree.end[i]);
    }
    return measures;
}

// Painting a card takes far longer than measuring a young tree.
class CardAreas {
public:
    float of(const Foliage& foliage) {
        for (const auto& [known, area] : areas_)
            if (same_atlas(known, foliage)) return area;
        return areas_.emplace_back(foliage, has_leaves(foliage) ? leaf_area_of_card(foliage) : 0).second;
    }

private:
    std::vector<std::pair<Foliage, float>> areas_;
};

void write_year(int year, const Stand& stand, const SceneState& state, CardAreas& card_areas, PendingFile& file) {
    const double metres = state.land.unit;
    const std::vector<Stature> statures = statures_of(stand, state.land.unit);
    std::vector<float> of_a_card;
    of_a_card.reserve(state.kinds.size());
    for (const Appearance& kind : state.kinds) of_a_card.push_back(card_areas.of(kind.foliage));
    std::vector<Measures> trees(statures.size());
    parallel_for(trees.size(), [&](std::size_t i) {
        trees[i] = measure_wood(stand.plants[i].tree);
        trees[i].leaf_area = leaf_area_of(stand.plants[i], state, of_a_card[stand.plants[i].kind]);
    });
    for (std::size_t i = 0; i < trees.size(); ++i) {
        const auto& [crown, leaf_area, wood_volume, living, dead] = trees[i];
        const vec3 sides = crown.high - crown.low;
        file.write(fmt::format("{},{:.6g},{:.6g},{:.6g},{:.6g},{:.6g},{},{}{}\n", year, statures[i].height * metres,
                               (sides.x + sides.z) / 2 * metres, statures[i].girth / pi * metres,
                               leaf_area * metres * metres, wood_volume * metres * metres * metres, living, dead,
                               trees.size() > 1 ? fmt::format(",{}", i) : ""));
    }
}

}  // namespace

void write_life_table(const Scene& scene, Replay& replay, PendingFile& file, const Progress& progress) {
    if (!any_lives(scene.settings))
        refuse(
            "a .csv of the life counts years, and only a tree with rule = \"living\" has them; render writes any "
            "tree's segments");
    file.write("age,height,crown_width,trunk_diameter,leaf_area,wood_volume,living_segments,dead_segments");
    file.write(scene.settings.forest.trees > 1 ? ",tree\n" : "\n");
    CardAreas card_areas;
    const int years = last_step(scene) / scene.settings.steps_per_year;
    for (int year = 1; year <= years; ++year) {
        report(progress, (year - 1.) / years);
        const int step = step_of_year(scene.settings, year);
        const Stand& stand = replay.seek(scene, step);
        if (stand.step < step) return;  // the budget of segments has ended growth
        write_year(year, stand, at_rest(state_at(scene, stand, {.age = 1. * step})), card_areas, file);
    }
}

}  // namespace sapwood
