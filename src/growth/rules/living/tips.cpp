// Stage 8: every tip grows.
#include "growth/rules/living/headings.hpp"

namespace sapwood::living {
namespace {

// Adds segments to a shoot until it has grown by `length`.
void extend(const Economy& economy, Apex apex, float length) {
    constexpr float course_memory = 5;  // segments
    while (length > 0) {
        const Bud& last = apex.last;
        const Key key = derive(last.key, ShootStream::next);
        const int index = economy.tree.count() + static_cast<int>(economy.step.buds.size());
        const Bud next{.parent = apex.index,
                       .path = economy.path_after(last),
                       .key = key,
                       .length = economy.shoots.segment_length,
                       .order = last.order,
                       .run = static_cast<std::uint16_t>(last.run + 1),
                       .tie = last.tie};
        Bud& bud = add_segment(economy, next, apex.place, onward_heading(economy, apex, key), apex.vigour);
        bud.grown = std::clamp(length / bud.length, 0.01f, 1.f);
        length -= bud.length;
        apex = {bud, index, apex.place + bud.heading * bud.length,
                unit_or(course_memory * apex.course + bud.heading, up), apex.vigour};
    }
}

// A tip's speed, as a multiple of life.growth: vigour^0.6, up to a limit. Shoots in the open stay short and those in
// the shade stretch, which keeps a crown round; but not while the tree is `bold`, from 0 to 1.
float pace_of(const Economy& economy, int tip, float bold) {
    constexpr float vigour_power = 0.6f, fastest = 2.6f;
    constexpr float stretch_per_shade = 1.7f, least_stretch = 0.25f, most_stretch = 1.2f;
    constexpr float hindrance_per_lean = 4;  // the wind holds back the shoots that face it
    const Account& own = economy.accounts[tip];
    const Tissue& tissue = economy.tree.tissue[tip];
    const vec3 heading = economy.tree.heading[tip];
    const float drive = portable::rough_pow(own.vigour + 1e-9f, vigour_power);
    const float stretch = std::clamp((1 - tissue.light) * stretch_per_shade, least_stretch, most_stretch);
    const float shelter = std::clamp(1 + hindrance_per_lean * economy.shoots.lean * heading.x, 0.1f, 2.f);
    return std::min(drive, fastest) * economy.sap(tissue.path) * glm::mix(stretch, 1.f, std::max(bold, own.freed)) *
           shelter * own.room;
}

}  // namespace

void grow_tips(Economy& economy) {
    constexpr float stirs_at = 0.2f, germinated_by = 1.8f;  // years
    Tree& tree = economy.tree;
    const float per_step = economy.life.growth * economy.shoots.segment_length * economy.dt *
                           smoothstep(stirs_at, germinated_by, economy.age);
    const float regrowing = saturate(1 - economy.accounts[0].income / (tree.reserves + 1e-9f));
    const float bold = std::max(1 - economy.domed, regrowing);
    tree.first_growing = 0;
    for (int i = 0; i < tree.count(); ++i) {
        if (!tree.alive(i) || !economy.is_tip(i) || tree.hangs(i)) continue;
        const float grown = tree.grown[i] + per_step * pace_of(economy, i, bold) / tree.length[i];
        set_grown(tree, i, std::min(grown, 1.f));
        if (grown <= 1) continue;
        extend(economy, {economy.segment_at(i), i, tree.end[i], recent_course(tree, i), economy.accounts[i].vigour},
               (grown - 1) * tree.length[i]);
    }
}

}  // namespace sapwood::living
