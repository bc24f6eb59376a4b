// Draws foliage for a pen plotter. A lit leaf is outlined mostly where it contrasts with what is behind it, so a bough
// shows as one pale mass (after Deussen and Strothotte, 2000). In the shade, hatching replaces the outlines.
#include <numeric>

#include "base/bitmap.hpp"
#include "output/vector/plot/engraving.hpp"

namespace sapwood::plot {
namespace {

using LineVertex = HiddenLineBuffer::LineVertex;

constexpr float hatched_below = 0.42f;  // the tone under which leaves are hatched

bool is_hatched(const Blade& blade, float under_tone) {
    return blade.tone < under_tone && !is_disc(blade.profile) && blade.profile != Profile::spike;
}

// Blurs tone between leaves that are neighbours on the page, or every gap in a bough would be a dark speck.
void blur_tones(std::vector<Blade>& blades, const HiddenLineBuffer& buffer, std::span<const int> areas) {
    constexpr float cell = 0.6f * shortest_leaf;
    const ivec2 size = ivec2(buffer.view().size / cell) + 5;
    std::vector<vec2> sums(static_cast<std::size_t>(size.x) * size.y);
    const auto each_near = [&](const Blade& blade, auto visit) {
        const vec2 middle = glm::clamp(vec2(buffer.project(middle_of(blade))), vec2(0), buffer.view().size) / cell;
        for_each_pixel(ivec2(5), [&](ivec2 offset) {
            const ivec2 at = ivec2(middle) + offset;
            visit(sums[at.y * size.x + at.x], smoothstep(2.5f, 0, glm::distance(vec2(at) - 1.5f, middle)));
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

// Sets each visible blade's tone to the rank of its brightness (histogram equalisation), so that a tree has both light
// and dark areas whatever the sun and however dense its crown.
void set_tones(std::vector<Blade>& blades, const HiddenLineBuffer& buffer, std::span<const int> areas) {
    std::vector<int> in_sight;
    for (int i = 0; i < std::ssize(blades); ++i) {
        if (areas[i] == 0) continue;
        Blade& blade = blades[in_sight.emplace_back(i)];
        const float sun = buffer.sunlit(middle_of(blade), 1.3f * glm::length(blade.axis));
        blade.tone = 1.3f * sun + glm::dot(blade.outward, buffer.toward_light()) + 0.6f * blade.sky;
    }
    blur_tones(blades, buffer, areas);
    std::ranges::stable_sort(in_sight, {}, [&](int i) { return blades[i].tone; });
    const double all = std::accumulate(areas.begin(), areas.end(), 0.);
    for (double darker = 0; const int i : in_sight) blades[i].tone = static_cast<float>((darker += areas[i]) / all);
}

void draw_blade(HiddenLineBuffer& buffer, const Blade& blade, std::span<const Blade> blades, const Outlines& outlines) {
    const float scale = buffer.pen_widths_per_unit(blade.stalk), width = glm::length(blade.side) * scale;
    const HiddenLineBuffer::Test depth_test = buffer.depth_test(0.3f);
    const std::array midrib{
        LineVertex{buffer.project(blade.stalk)},
        LineVertex{buffer.project(blade.stalk + blade.axis * (blade.profile == Profile::spike ? 1 : 0.9f))}};
    if (width < (blade.profile == Profile::spike ? 1.5f : 0.9f))
        return buffer.draw_if_clear(blade.pen, midrib, buffer.depth_test(2), 0.8f + blade.tone);

    std::vector<LineVertex> line;
    for (const vec3 corner : outlines.of(blade, buffer)) line.push_back({buffer.project(corner)});
    const vec2 middle = buffer.project(middle_of(blade));
    const vec2 lightward = vec2(buffer.project(middle_of(blade) + buffer.toward_light() / scale)) - middle;
    const vec2 aside = vec2(buffer.project(middle_of(blade) + blade.side)) - middle;
    const bool whole = blade.profile == Profile::fruit || width > shortest_leaf;
    const float paleness = whole ? 0 : smoothstep(is_disc(blade.profile) ? -0.1f : 0.45f, 1, blade.tone);
    const bool picked = uniform(&blade - blades.data(), 0) > 0.62f * paleness;
    const bool hatched = !whole && is_hatched(blade, hatched_below);
    const auto shows = [&](vec3 at) {
        if (!depth_test(at)) return false;
        const DepthMap::Cell behind = buffer.seen().at(vec2(at) + glm::normalize(vec2(at) - middle + 1e-6f) * 1.2f);
        if (behind.owner < 0 || whole) return true;
        if (blade.profile == Profile::spike)  // outline only its shaded side, unless it is dark
            return blade.tone < 0.3f || glm::dot(vec2(at) - middle, aside) * glm::dot(aside, lightward) < 0;
        const bool shaded_edge = glm::dot(vec2(at) - middle, lightward) < 0;
        const float contrast = blade.tone - blades[behind.owner].tone;
        if (hatched) return shaded_edge && contrast > 0.06f;
        return shaded_edge ? contrast > 0.04f || picked : contrast > 0.3f * paleness + 0.03f;
    };
    buffer.draw(blade.pen, line, shows, 3);
    if (width > 0.5f * shortest_leaf && !is_disc(blade.profile)) buffer.draw(Pen::foliage, midrib, depth_test);
}

// Hatches leaves along `way`. Even lines cover the leaves darker than tones.x, and odd lines those darker than tones.y.
void hatch(HiddenLineBuffer& buffer, std::span<const Blade> blades, vec2 way, vec2 tones) {
    constexpr float spacing = 2.1f;
    const vec2 size = buffer.view().size, aside(-way.y, way.x);
    const float reach = glm::length(size) / 2;
    for (int row = 0; row * spacing < 2 * reach; ++row) {
        const vec2 through = size / 2.f + aside * (row * spacing - reach);
        const std::array line{LineVertex{{through - way * reach, 1}}, LineVertex{{through + way * reach, 1}}};
        buffer.draw(
            Pen::foliage, line,
            [&](vec3 at) {
                const int owner = buffer.seen().at(at).owner;
                return owner >= 0 && is_hatched(blades[owner], tones[row % 2]);
            },
            2.5f);
    }
}

}  // namespace

void add_foliage_occluders(HiddenLineBuffer& buffer, std::span<const Blade> blades, const SceneState& state,
                           const CancelCheck& cancelled) {
    const Outlines outlines(state);
    for (int i = 0; i < std::ssize(blades); ++i) {
        stop_if(cancelled);
        const std::vector<vec3> corners = outlines.of(blades[i], buffer);
        for (std::size_t k = 1; k < corners.size(); ++k)
            buffer.add_occluder(middle_of(blades[i]), corners[k - 1], corners[k], i);
    }
}

void draw_foliage(HiddenLineBuffer& buffer, std::vector<Blade> blades, const SceneState& state,
                  const CancelCheck& cancelled) {
    if (blades.empty()) return;
    std::vector<int> areas(blades.size());
    for (const DepthMap::Cell& cell : buffer.seen().cells())
        if (cell.owner >= 0) ++areas[cell.owner];
    set_tones(blades, buffer, areas);
    const Outlines outlines(state);
    for (int i = 0; i < std::ssize(blades); ++i) {
        stop_if(cancelled);
        if (areas[i] > 0) draw_blade(buffer, blades[i], blades, outlines);
    }
    hatch(buffer, blades, glm::normalize(vec2(1, -0.8f)), {hatched_below, hatched_below});
    hatch(buffer, blades, glm::normalize(vec2(1, 0.3f)), {0.26f, 0.17f});
    hatch(buffer, blades, glm::normalize(vec2(0.25f, 1)), {0.09f, 0.03f});
}

}  // namespace sapwood::plot
