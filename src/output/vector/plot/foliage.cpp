// Foliage under the pen. In the light, a leaf is outlined mostly where it stands out from what is behind it, so a bough
// shows as one pale mass (after Deussen and Strothotte, 2000). In the shade, hatching takes the place of outlines.
#include <numeric>

#include "base/bitmap.hpp"
#include "output/vector/plot/engraving.hpp"

namespace sapwood::plot {
namespace {

using Dot = Plate::Dot;

constexpr float shade = 0.42f;  // the tone under which leaves are hatched

bool is_hatched(const Blade& blade, float under_tone) {
    return blade.tone < under_tone && !is_disc(blade.profile) && blade.profile != Profile::spike;
}

// Blends the light of each leaf with that of its neighbours on the plate, or every gap in a bough would be a speck.
void gather_into_masses(std::vector<Blade>& blades, const Plate& plate, std::span<const int> areas) {
    constexpr float cell = 0.6f * shortest_leaf;
    const ivec2 size = ivec2(plate.view().size / cell) + 5;
    std::vector<vec2> sums(static_cast<std::size_t>(size.x) * size.y);
    const auto each_near = [&](const Blade& blade, auto visit) {
        const vec2 middle = glm::clamp(vec2(plate.project(middle_of(blade))), vec2(0), plate.view().size) / cell;
        each_place(ivec2(5), [&](ivec2 offset) {
            const ivec2 at = ivec2(middle) + offset;
            visit(sums[at.y * size.x + at.x], ease(2.5f, 0, glm::distance(vec2(at) - 1.5f, middle)));
        });
    };
    for (std::size_t i = 0; i < blades.size(); ++i)
        if (areas[i] > 0)
            each_near(blades[i],
                      [&](vec2& sum, float weight) { sum += vec2(blades[i].tone, 1) * (weight * areas[i]); });
    for (std::size_t i = 0; i < blades.size(); ++i) {
        if (areas[i] == 0) continue;
        vec2 around_it(0);
        each_near(blades[i], [&](vec2 sum, float weight) { around_it += sum * weight; });
        blades[i].tone = glm::mix(blades[i].tone, around_it.x / around_it.y, 0.6f);
    }
}

// Tones are ranks, so that a tree has its lights and its darks whatever the sun and however dense its crown.
void set_tones(std::vector<Blade>& blades, const Plate& plate, std::span<const int> areas) {
    std::vector<int> in_sight;
    for (int i = 0; i < std::ssize(blades); ++i) {
        if (areas[i] == 0) continue;
        Blade& blade = blades[in_sight.emplace_back(i)];
        const float sun = plate.sunlit(middle_of(blade), 1.3f * glm::length(blade.axis));
        blade.tone = 1.3f * sun + glm::dot(blade.outward, plate.toward_light()) + 0.6f * blade.sky;
    }
    gather_into_masses(blades, plate, areas);
    std::ranges::stable_sort(in_sight, {}, [&](int i) { return blades[i].tone; });
    const double all = std::accumulate(areas.begin(), areas.end(), 0.);
    for (double darker = 0; const int i : in_sight) blades[i].tone = static_cast<float>((darker += areas[i]) / all);
}

void draw_blade(Plate& plate, const Blade& blade, std::span<const Blade> blades, const Outlines& outlines) {
    const float scale = plate.pens_a_unit(blade.stalk), width = glm::length(blade.side) * scale;
    const Plate::Test unhidden = plate.unhidden(0.3f);
    const std::array midrib{
        Dot{plate.project(blade.stalk)},
        Dot{plate.project(blade.stalk + blade.axis * (blade.profile == Profile::spike ? 1 : 0.9f))}};
    if (width < (blade.profile == Profile::spike ? 1.5f : 0.9f))
        return plate.draw_if_clear(blade.pen, midrib, plate.unhidden(2), 0.8f + blade.tone);

    std::vector<Dot> line;
    for (const vec3 corner : outlines.of(blade, plate)) line.push_back({plate.project(corner)});
    const vec2 middle = plate.project(middle_of(blade));
    const vec2 lightward = vec2(plate.project(middle_of(blade) + plate.toward_light() / scale)) - middle;
    const vec2 aside = vec2(plate.project(middle_of(blade) + blade.side)) - middle;
    const bool whole = blade.profile == Profile::fruit || width > shortest_leaf;
    const float paleness = whole ? 0 : ease(is_disc(blade.profile) ? -0.1f : 0.45f, 1, blade.tone);
    const bool picked = uniform(&blade - blades.data(), 0) > 0.62f * paleness;
    const bool hatched = !whole && is_hatched(blade, shade);
    const auto shows = [&](vec3 at) {
        if (!unhidden(at)) return false;
        const DepthMap::Cell behind = plate.seen().at(vec2(at) + glm::normalize(vec2(at) - middle + 1e-6f) * 1.2f);
        if (behind.owner < 0 || whole) return true;
        if (blade.profile == Profile::spike)  // one whole side of it
            return blade.tone < 0.3f || glm::dot(vec2(at) - middle, aside) * glm::dot(aside, lightward) < 0;
        const bool shaded_edge = glm::dot(vec2(at) - middle, lightward) < 0;
        const float contrast = blade.tone - blades[behind.owner].tone;
        if (hatched) return shaded_edge && contrast > 0.06f;
        return shaded_edge ? contrast > 0.04f || picked : contrast > 0.3f * paleness + 0.03f;
    };
    plate.draw(blade.pen, line, shows, 3);
    if (width > 0.5f * shortest_leaf && !is_disc(blade.profile)) plate.draw(Pen::foliage, midrib, unhidden);
}

// Parallel lines over all the leaves that are darker than a tone. Every other one sets in later.
void hatch(Plate& plate, std::span<const Blade> blades, vec2 way, vec2 tones) {
    constexpr float spacing = 2.1f;
    const vec2 size = plate.view().size, aside(-way.y, way.x);
    const float reach = glm::length(size) / 2;
    for (int row = 0; row * spacing < 2 * reach; ++row) {
        const vec2 through = size / 2.f + aside * (row * spacing - reach);
        const std::array line{Dot{{through - way * reach, 1}}, Dot{{through + way * reach, 1}}};
        plate.draw(
            Pen::foliage, line,
            [&](vec3 at) {
                const int owner = plate.seen().at(at).owner;
                return owner >= 0 && is_hatched(blades[owner], tones[row % 2]);
            },
            2.5f);
    }
}

}  // namespace

void stand_foliage(Plate& plate, std::span<const Blade> blades, const Staging& staging) {
    const Outlines outlines(staging);
    for (int i = 0; i < std::ssize(blades); ++i) {
        const std::vector<vec3> corners = outlines.of(blades[i], plate);
        for (std::size_t k = 1; k < corners.size(); ++k)
            plate.stand(middle_of(blades[i]), corners[k - 1], corners[k], i);
    }
}

void draw_foliage(Plate& plate, std::vector<Blade> blades, const Staging& staging) {
    if (blades.empty()) return;
    std::vector<int> areas(blades.size());
    for (const DepthMap::Cell& cell : plate.seen().cells())
        if (cell.owner >= 0) ++areas[cell.owner];
    set_tones(blades, plate, areas);
    const Outlines outlines(staging);
    for (int i = 0; i < std::ssize(blades); ++i)
        if (areas[i] > 0) draw_blade(plate, blades[i], blades, outlines);
    hatch(plate, blades, glm::normalize(vec2(1, -0.8f)), {shade, shade});
    hatch(plate, blades, glm::normalize(vec2(1, 0.3f)), {0.26f, 0.17f});
    hatch(plate, blades, glm::normalize(vec2(0.25f, 1)), {0.09f, 0.03f});
}

}  // namespace sapwood::plot
