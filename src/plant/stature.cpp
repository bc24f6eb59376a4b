#include "plant/stature.hpp"

namespace sapwood {

int at_breast_height(const Tree& tree, float metres_per_unit) {
    for (int i = 0; i < tree.count(); ++i)
        if (tree.order[i] == 0 && tree.alive(i) && tree.end[i].y * metres_per_unit >= 1.3f)
            return tree.thickness[i] > tree.thickness[0] / 2 ? i : 0;  // or it is only a shoot from a stump
    return 0;
}

std::vector<Stature> statures_of(const Stand& stand, float metres_per_unit) {
    std::vector<Stature> statures;
    for (const Plant& plant : stand.plants) {
        if (plant.is_root()) break;
        const Tree& tree = plant.tree;
        Stature& stature = statures.emplace_back(Stature{tree.foot});
        for (int i = 0; i < tree.count(); ++i)
            stature.height = std::max(stature.height, tree.alive(i) ? tree.end[i].y : 0);
        if (tree.count() > 0) stature.girth = pi * tree.thickness[at_breast_height(tree, metres_per_unit)];
    }
    return statures;
}

}  // namespace sapwood
