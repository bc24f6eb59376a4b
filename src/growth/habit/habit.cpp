#include "growth/habit/habit.hpp"

namespace sapwood {

float crown_width(const Habit& habit) {
    if (grows_by_levels(habit)) return stature_of(habit);
    const Shoots& shoots = habit.shoots;
    if (lives(habit)) return 0.6f * habit.life.spread * shoots.segment_length;
    if (shoots.branches.reach > 0) return shoots.segment_length * shoots.branches.reach;
    return shoots.segment_length * (shoots.crown.height > 0 ? shoots.crown.width : Crown().width);
}

Habit scaled(Habit habit, float scale) {
    Shoots& shoots = habit.shoots;
    Forks& forks = habit.forks;
    for (float* length : {&shoots.segment_length, &shoots.tip_width, &shoots.shape.size, &shoots.shape.lift,
                          &shoots.shape.shift, &forks.trunk_length, &habit.roots.depth})
        *length *= scale;
    if (!lives(habit)) shoots.shade *= scale * scale;  // it stands for the area of a twig's leaves
    // In the other width modes, widths derive from lengths, which are scaled already.
    if (forks.widths == Forks::Widths::levels_left || forks.widths == Forks::Widths::pipe) forks.width *= scale;
    for (vec3& point : shoots.trunk.path) point *= scale;
    constexpr float smallest = 1e-3f;  // the squares of a smaller shape's or root's lengths might underflow
    for (float* length : {&shoots.shape.size, &habit.roots.depth})
        if (*length > 0) *length = std::max(*length, smallest);
    return habit;
}

Habit coarsened(Habit habit, float factor) {
    if (factor == 1) return habit;
    Shoots& shoots = habit.shoots;
    Life& life = habit.life;
    const float area = factor * factor;
    shoots.segment_length *= factor;
    shoots.tip_width *= portable::pow(area, 1 / shoots.pipe_exponent);
    shoots.twig_taper /= area;
    life.vigour /= area;
    for (float* segments : {&life.height, &life.spread, &life.growth, &shoots.branches.weep}) *segments /= factor;
    for (int* segments : {&shoots.trunk.clear, &shoots.trunk.fork_at})
        *segments = static_cast<int>(std::ceil(static_cast<float>(*segments) / factor));
    shoots.trunk.whorl_gap =
        std::max(1, static_cast<int>(std::round(static_cast<float>(shoots.trunk.whorl_gap) / factor)));
    // These turns are made once a segment.
    for (float* turn : {&shoots.sun_pull, &shoots.level, &shoots.droop, &shoots.lean, &shoots.branches.rise,
                        &shoots.branches.outward})
        *turn = std::clamp(*turn * factor, -1.f, 1.f);
    return habit;
}

}  // namespace sapwood
