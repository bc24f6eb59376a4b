#include "shape/compose.hpp"

#include "shape/projection.hpp"

namespace sapwood {
namespace {

std::vector<Stroke> wood_strokes(const Tree& tree, const Wood& wood, float fraction) {
    std::vector<int> main_child(tree.count(), -1);
    for (int i = 1; i < tree.count(); ++i) {
        int& main = main_child[tree.parent[i]];
        if (main < 0 || tree.thickness[i] > tree.thickness[main]) main = i;
    }
    const Colour colour = pack(rgb(wood.colour), wood.opacity);
    std::vector<Stroke> strokes(tree.count());
    for (int i = 0; i < tree.count(); ++i) {
        const int parent = tree.parent[i];
        const float radius = glm::mix(tree.thickness_before[i], tree.thickness[i], fraction) / 2;
        const float length = tree.length[i] * glm::mix(tree.grown_before[i], tree.grown[i], fraction);
        Stroke& stroke = strokes[i];
        stroke.a = {.at = parent < 0 ? tree.foot : strokes[parent].b.at, .radius = radius, .colour = colour};
        stroke.b = {.at = stroke.a.at + tree.heading[i] * length, .radius = radius, .colour = colour};
        if (parent < 0 || main_child[parent] != i) continue;
        if (colour.a == 255 && strokes[parent].b.radius > radius + tree.length[i] / 2) continue;
        stroke.a.radius = strokes[parent].b.radius;
        stroke.previous = parent;
    }
    return strokes;
}

}  // namespace

Framing frame_stand(const Stand& stand, const Staging& staging, float size) {
    const Tree& tree = stand.plants[0].tree;
    const vec3 sapling = up * tree.length[0] * 12.f;
    if (size == 0) {
        size = sapling.y;
        for (const vec3& end : tree.end) size = std::max(size, glm::length(end));
    }
    const View view = unframed_view(staging.camera, size, staging.clock);
    Framing framing{size, vec2(-tree.thickness[0] / 2), sapling};
    for (int i = 0; i < tree.count(); ++i) {
        const vec2 point = view.pixel(tree.end[i]) * vec2(1, -1);
        framing = unite(framing, {size, point - tree.thickness[i] / 2, point + tree.thickness[i] / 2});
    }
    return framing;
}

Picture compose(const Stand& stand, const Staging& staging, const View& view) {
    Picture picture{.view = view};
    const Background& background = staging.look.background;
    if (background.kind == Background::Kind::plain) picture.background = background.colour;
    if (background.kind == Background::Kind::transparent) picture.background = {0, 0, 0, 0};
    for (const Plant& plant : stand.plants)
        for (const PlacedMark& placed :
             project(wood_strokes(plant.tree, staging.kinds[plant.kind].wood, staging.fraction), view))
            picture.marks.push_back(placed.mark);
    return picture;
}

}  // namespace sapwood
