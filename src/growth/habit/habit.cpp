#include "growth/habit/habit.hpp"

namespace sapwood {

float crown_width(const Habit& habit) {
    if (grows_by_levels(habit)) return stature_of(habit);
    const Shoots& shoots = habit.shoots;
    if (shoots.branches.reach > 0) return shoots.segment_length * shoots.branches.reach;
    return shoots.segment_length * (shoots.crown.height > 0 ? shoots.crown.width : Crown().width);
}

Habit scaled(Habit habit, float scale) {
    Shoots& shoots = habit.shoots;
    Forks& forks = habit.forks;
    for (float* length : {&shoots.segment_length, &shoots.tip_width, &shoots.shape.size, &shoots.shape.lift,
                          &shoots.shape.shift, &forks.trunk_length, &habit.roots.depth})
        *length *= scale;
    shoots.shade *= scale * scale;  // it stands for the area of a twig's leaves
    // In the other width modes, widths derive from lengths, which are scaled already.
    if (forks.widths == Forks::Widths::levels_left || forks.widths == Forks::Widths::pipe) forks.width *= scale;
    for (vec3& point : shoots.trunk.path) point *= scale;
    constexpr float smallest = 1e-3f;  // the squares of a smaller shape's or root's lengths might underflow
    for (float* length : {&shoots.shape.size, &habit.roots.depth})
        if (*length > 0) *length = std::max(*length, smallest);
    return habit;
}

}  // namespace sapwood
