#include "shape/compose.hpp"

#include "base/thread_pool.hpp"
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

std::vector<Stroke> strokes_of(const Specimen& specimen) {
    const bool bare = specimen.attire.foliage.shape == Foliage::Shape::none;
    std::vector<Stroke> strokes;
    strokes.reserve(specimen.skeleton.joints.size() * (bare ? 5 : 16) / 4);  // a guess; growing would copy them all
    add_wood(specimen, strokes);
    add_foliage(specimen, strokes);
    return strokes;
}

void lay_down(Picture& picture, const std::vector<const PlacedMark*>& order) {
    constexpr std::size_t chunk = 1 << 16;
    picture.marks.resize(order.size());
    picture.keys.resize(order.size());
    parallel_for(order.size() / chunk + 1, [&](std::size_t part) {
        for (std::size_t i = part * chunk; i < std::min(order.size(), (part + 1) * chunk); ++i) {
            picture.marks[i] = order[i]->mark;
            picture.keys[i] = order[i]->key;
        }
    });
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
        const Acuity acuity = staging.look.detail == Detail::full ? Acuity() : Acuity(plant, staging, view, thicket);
        const Specimen specimen(plant, staging, palette, view, acuity);
        groups[i] = project(strokes_of(specimen), view, staging.look.detail);
        casters[i] = specimen.casters();
    });
    if (palette.style != Style::flat && picture.background.a > 0) {
        std::vector<Stroke> grass;
        add_ground(picture, staging, palette, casters, grass);
        if (outdoors(staging.look) && staging.land.coast) add_coast(picture, staging, palette);
        groups[trees] = project(grass, view);
    }
    lay_down(picture, far_to_near(groups));
    return picture;
}

}  // namespace sapwood
