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
    const Thicket thicket(stand, staging, view);
    const std::size_t trees = stand.plants.size();
    std::vector<std::vector<PlacedMark>> groups(trees + 1);
    std::vector<std::vector<Caster>> casters(trees);
    parallel_for(trees + (outdoors(staging.look) ? 1 : 0), [&](std::size_t i) {
        if (i == trees) {
            add_sky(picture, staging, palette);
            return add_ridges(picture, staging, palette);
        }
        const Plant& plant = stand.plants[i];
        if (plant.tree.count() == 0) return;
        const bool adaptive = staging.look.detail == Detail::adaptive;
        const Specimen specimen(plant, staging, palette, view,
                                adaptive ? Acuity(plant, staging, view, thicket) : Acuity());
        std::vector<Stroke> strokes;
        strokes.reserve(4 * specimen.skeleton.joints.size());  // what is never touched costs nothing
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
    const std::vector<const PlacedMark*> order = far_to_near(groups);
    picture.marks.resize(order.size());
    picture.keys.resize(order.size());
    constexpr std::size_t chunk = 1 << 16;
    parallel_for(order.size() / chunk + 1, [&](std::size_t part) {
        for (std::size_t i = part * chunk; i < std::min(order.size(), (part + 1) * chunk); ++i) {
            picture.marks[i] = order[i]->mark;
            picture.keys[i] = order[i]->key;
        }
    });
    return picture;
}

}  // namespace sapwood
