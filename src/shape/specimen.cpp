#include "shape/specimen.hpp"

namespace sapwood {

Specimen::Specimen(const Plant& planted, const Staging& staged, const Palette& colours, const View& seen_by)
    : plant(planted),
      tree(planted.tree),
      attire(staged.kinds[planted.kind]),
      staging(staged),
      palette(colours),
      view(seen_by),
      skeleton(pose(planted, staged)) {
    if (palette.style != Style::flat) cast_shade();
}

float Specimen::leafiness(int i) const {
    const Load& load = skeleton.loads[i];
    if (load.depth >= attire.foliage.depth + 1) return 0;
    const float age = static_cast<float>(tree.age - tree.born[i] - 1) + staging.fraction;
    const float unfolded = saturate(age * 0.3f + 0.25f * load.length / tree.length[i]);
    return saturate(attire.foliage.depth + 1 - load.depth) * unfolded * (1 - ease(0.3f, 1, load.fallen));
}

void Specimen::cast_shade() {
    const Foliage& foliage = attire.foliage;
    const float leaves = foliage.shape == Foliage::Shape::none ? 0 : leaf_cover(foliage, time_of_year(staging));
    const float leaf_area = 0.4f * leaves * foliage.density * foliage.size * foliage.size * foliage.width;
    casters_.reserve(tree.count());
    for (int i = 0; i < tree.count(); ++i) {
        const Load& load = skeleton.loads[i];
        if (load.fallen >= 1) continue;
        const float leafy = leaves > 0 ? leafiness(i) * tree.length[i] : 0;
        const float area = leaf_area * leafy * leafy + 1.6f * load.radius * load.length * (1 - load.fallen);
        casters_.push_back({tree.end[i], area});
    }
    if (palette.style == Style::silhouette) return;
    // The last segment is the finest, whichever rule grew it.
    const float cell = 2 * std::max(tree.length.back(), tree.length[0] * 0.1f);
    from_sun_ = ShadeGrid({&casters_, 1}, palette.toward_sun, cell, 0.9f);
    from_sky_ = ShadeGrid({&casters_, 1}, up, 2 * cell, 0.68f);
}

Exposure Specimen::exposure(vec3 resting_place) const {
    const auto passed = [&](const ShadeGrid& grid, vec3 toward, float strength) {
        // A little toward the light, so that a leaf does not shade itself.
        const float depth =
            strength * grid.smooth_shade(resting_place + toward * (1.4f * grid.cell())) / (grid.cell() * grid.cell());
        return 1 / (1 + depth + depth * depth);
    };
    return {passed(from_sun_, palette.toward_sun, 1.3f), passed(from_sky_, up, 0.9f)};
}

Colour Specimen::finish(int i, vec3 colour, float opacity) const {
    if (skeleton.joints[i].highlighted) colour = glm::mix(colour, vec3(1, 0.42f, 0.16f), 0.7f);
    const float fallen = skeleton.loads[i].fallen;
    return pack(colour, fallen > 0 ? opacity * ease(1, 0.45f, fallen) : opacity);
}

}  // namespace sapwood
