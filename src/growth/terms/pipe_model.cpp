#include "growth/terms/pipe_model.hpp"

#include <array>
#include <span>
#include <utility>

namespace sapwood {

void thicken(Tree& tree, float tip_width, float exponent, float taper) {
    const auto apply = [&](auto widths) {
        for (int i = 0, count = tree.count(); i < count; ++i)
            tree.thickness[i] = std::max(tree.thickness[i], tip_width * widths(tree.size[i]));
    };
    if (exponent == 2 && taper == 0) return apply([](int size) { return std::sqrt(static_cast<float>(size)); });
    const auto pipe = [exponent, taper](int size) {
        const auto carried = static_cast<float>(size);
        return portable::pow(size, 1 / exponent) * (taper > 0 ? std::sqrt(carried / (carried + taper)) : 1);
    };
    // pow is slow, and nearly all wood carries few segments. So those sizes have a table, kept from step to step.
    thread_local std::pair<vec2, std::array<float, 1024>> known;
    auto& [known_for, table] = known;
    if (std::exchange(known_for, vec2(exponent, taper)) != vec2(exponent, taper))
        for (int size = 0; size < std::ssize(table); ++size) table[size] = pipe(size);
    apply([pipe, pipes = std::span(table)](int size) { return size < std::ssize(pipes) ? pipes[size] : pipe(size); });
}

}  // namespace sapwood
