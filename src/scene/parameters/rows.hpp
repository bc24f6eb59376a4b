#pragma once

#include "scene/limits.hpp"
#include "scene/parameters/parameter.hpp"

// Every parameter is declared once, as a row in one of these. The panel, --set, scene files and validation are all made
// from the rows. A row's type and default are those of the field that it points at.
namespace sapwood::rows {

std::vector<Parameter> of_growth();
std::vector<Parameter> of_life();
std::vector<Parameter> of_shape();
std::vector<Parameter> of_look();
std::vector<Parameter> of_world();

template <class T>
Field field_of(T& value) {
    if constexpr (std::is_enum_v<T>) {
        static_assert(sizeof(T) == 1);
        return reinterpret_cast<std::uint8_t*>(&value);
    } else {
        return &value;
    }
}

#define AT(member) [](Settings& settings, Species&) { return field_of(settings.member); }
#define HABIT(member) [](Settings&, Species& species) { return field_of(species.habit.member); }
#define LOOKS(member) [](Settings&, Species& species) { return field_of(species.appearance.member); }

// For rows that matter only sometimes; the test may use `settings`, `shoots`, `forks`, `roots`, `wood` and `foliage`.
#define WHEN(test)                                                                                       \
    []([[maybe_unused]] const Settings& settings, const Species& species) {                              \
        [[maybe_unused]] const auto& [rule, shoots, forks, weight, levels, roots, life] = species.habit; \
        [[maybe_unused]] const auto& [wood, foliage] = species.appearance;                               \
        return test;                                                                                     \
    }

// For sliders whose range depends on the tree, with the same names.
#define DYNAMIC_RANGE(range) Slider(WHEN(range))

inline Range between(double low, double high) { return {low, high}; }
inline Range times(double value, double low, double high) { return {value * low, value * high}; }

inline constexpr Relevance is_leafy = WHEN(has_leaves(foliage));
inline constexpr Relevance is_lit = WHEN(settings.look.traits().lit);
inline constexpr Relevance is_outdoors = WHEN(outdoors(settings.look));

}  // namespace sapwood::rows
