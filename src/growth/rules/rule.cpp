#include "growth/rules/rule.hpp"

#include "growth/habit/balance.hpp"
#include "growth/terms/pipe_model.hpp"
#include "growth/terms/sag.hpp"

namespace sapwood {

Bud first_shoot(const Habit& habit, Key seed, int /*life*/) {
    constexpr float look_ahead = 1.5f;  // segments along trunk.path; aiming ahead smooths its first bend
    const Shoots& shoots = habit.shoots;
    return {.reach = balanced(shoots).branches.reach,
            .key = seed,
            .heading = shoots.trunk.path.empty() ? up : unit_or(place_on_trunk(shoots, look_ahead), up),
            .length = shoots.segment_length,
            .thickness = tip_thickness(shoots),
            .shoot_random = static_cast<std::uint8_t>(seed)};
}

void thicken_and_sag(Tree& tree, const Habit& habit) {
    const Shoots& shoots = habit.shoots;
    thicken(tree, shoots.tip_width, shoots.pipe_exponent, shoots.twig_taper);
    sag(tree, shoots.branches.sag, shoots.segment_length * ground_clearance(shoots));
}

}  // namespace sapwood
