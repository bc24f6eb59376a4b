#include "shape/compose.hpp"

#include "growth/parallel.hpp"
#include "shape/backdrop.hpp"
#include "shape/projection.hpp"
#include "shape/specimen.hpp"

namespace sapwood {
namespace {

Picture blank_picture(const Staging& staging, const Palette& palette, const View& view) {
    constexpr std::array finishes{Finish::plain, Finish::lit, Finish::inked, Finish::plain};
    const bool transparent = staging.look.background.kind == Background::Kind::transparent;
    const vec3 sun = palette.toward_sun;
    return {.view = view,
            .background = transparent ? Colour{0, 0, 0, 0} : pack(palette.paper),
            .detail = staging.look.detail,
            .finish = finishes.at(static_cast<int>(palette.style)),
            .toward_sun = {glm::dot(sun, view.right), -glm::dot(sun, view.above), glm::dot(sun, view.back)},
            .sunlight = palette.sunlight,
            .ink = palette.ink};
}

}  // namespace

Picture compose(const Stand& stand, const Staging& staging, const View& view) {
    const Palette palette(staging);
    Picture picture = blank_picture(staging, palette, view);
    const std::size_t trees = stand.plants.size();
    std::vector<std::vector<PlacedMark>> groups(trees + 1);
    std::vector<std::vector<Caster>> casters(trees);
    parallel_for(trees + (outdoors(staging.look) ? 1 : 0), [&](std::size_t i) {
        if (i == trees) {
            add_sky(picture, staging, palette);
            return add_ridges(picture, staging, palette);
        }
        if (stand.plants[i].tree.count() == 0) return;
        const Specimen specimen(stand.plants[i], staging, palette, view);
        std::vector<Stroke> strokes;
        strokes.reserve(specimen.tree.count());
        add_wood(specimen, strokes);
        add_foliage(specimen, strokes);
        groups[i] = project(strokes, view, staging.look.detail);
        casters[i] = specimen.casters();
    });
    if (palette.style != Style::flat && picture.background.a > 0) {
        std::vector<Stroke> grass;
        add_ground(picture, staging, palette, casters, grass);
        if (outdoors(staging.look) && staging.land.coast) add_coast(picture, staging, palette);
        groups[trees] = project(grass, view);
    }
    for (const PlacedMark* placed : far_to_near(groups)) {
        picture.marks.push_back(placed->mark);
        picture.keys.push_back(placed->key);
    }
    return picture;
}

}  // namespace sapwood
