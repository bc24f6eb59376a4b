#include "shape/specimen.hpp"

#include "shape/foliage.hpp"

namespace sapwood {
namespace {

Attire attire_of(const Plant& plant, const Staging& staging) {
    Attire attire = staging.kinds[plant.kind];
    const Variety& variety = staging.variety;
    if (variety.colours == 0 || staging.trees == 1) return attire;
    Colour& main = attire.foliage.shape == Foliage::Shape::none ? attire.wood.colour : attire.foliage.colour;
    main = variety.palette[derive(plant.seed, 1 << 21) % variety.colours];
    return attire;
}

float haze_on(const Plant& plant, const Staging& staging, const View& view) {
    if (staging.spread == 0) return 0;
    const float behind = 0.35f + 0.65f * (view.depth(plant.tree.foot) - view.distance) / staging.spread;
    return staging.variety.haze * saturate(behind);
}

}  // namespace

Specimen::Specimen(const Plant& planted, const Staging& staged, const Palette& colours, const View& seen_by,
                   const Acuity& made_out)
    : plant(planted),
      tree(planted.tree),
      attire(attire_of(planted, staged)),
      staging(staged),
      palette(colours),
      view(seen_by),
      acuity(made_out),
      skeleton(pose(planted, staged, acuity)),
      haze(haze_on(planted, staged, seen_by)),
      stroke_budget(tree.count() + 16'000'000 / staged.trees) {
    if (palette.style != Style::flat) cast_shade();
}

float Specimen::leafiness(int i) const {
    const Load& load = skeleton.loads[i];
    if (load.depth >= attire.foliage.depth + 1) return 0;
    const float age = static_cast<float>(tree.age - tree.born[i] - 1) + staging.fraction;
    const float grown = load.length / tree.length[i];
    const float unfolded = plant.rule == Rule::forks ? grown : saturate(age * 0.3f + 0.25f * grown);
    return saturate(attire.foliage.depth + 1 - load.depth) * unfolded * (1 - ease(0.3f, 1, load.fallen));
}

void Specimen::cast_shade() {
    const Foliage& foliage = attire.foliage;
    const float leaves = foliage.shape == Foliage::Shape::none ? 0 : leaf_cover(foliage, time_of_year(staging));
    const float area_a_twig = leaves * leaf_area(foliage);
    casters_.reserve(tree.count());
    for (int i = 0; i < tree.count(); ++i) {
        const Load& load = skeleton.loads[i];
        if (load.fallen >= 1) continue;
        const float basis = foliage.shape == Foliage::Shape::spikes ? 5 * load.radius : tree.length[i];
        const float leafy = leaves > 0 ? leafiness(i) * basis : 0;
        const float area = area_a_twig * leafy * leafy + 1.6f * load.radius * load.length * (1 - load.fallen);
        casters_.push_back({tree.end[i], area});
    }
    if (palette.style == Style::silhouette) return;  // no light is looked up
    // The last segment is the finest, whichever rule grew it.
    cell_ = 2 * std::max(tree.length.back(), tree.length[0] * 0.1f);
    from_sun_ = ShadeGrid({&casters_, 1}, palette.toward_sun, cell_, 0.9f);
    from_sky_ = ShadeGrid({&casters_, 1}, up, 2 * cell_, 0.68f);
}

Exposure Specimen::exposure(vec3 resting_place) const {
    const auto passed = [&](const ShadeGrid& grid, vec3 toward, float strength) {
        // A little toward the light, so that a leaf does not shade itself.
        const float depth =
            strength * grid.smooth_shade(resting_place + toward * (1.4f * grid.cell())) / (cell_ * cell_);
        return 1 / (1 + depth + depth * depth);
    };
    return {passed(from_sun_, palette.toward_sun, 1.3f), passed(from_sky_, up, 0.9f / 4)};
}

}  // namespace sapwood
