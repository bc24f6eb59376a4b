#include "scene/parameters/relevance.hpp"

#include "plant/foliage/leaf_shape.hpp"

namespace sapwood {
namespace {

bool any_kind(const Settings& settings, Address address, const auto& test) {
    return address.kind < 0 ? std::ranges::any_of(settings.planted(), test) : test(settings.kinds[address.kind]);
}

struct Wait {
    std::vector<std::string_view> keys;
    Awaited awaited;
    bool (*has_come)(const Settings&);
};

// Whether the picture shows a time of year between these two, now or as the years pass.
bool in_season(const Settings& settings, float from, float to) {
    return settings.season.years > 0 || (settings.season.time >= from && settings.season.time <= to);
}

// A bud that flowers comes into leaf later.
bool has_leaves_until(const Settings& settings, float end) {
    return std::ranges::any_of(settings.planted(), [&](const Species& kind) {
        const Foliage& foliage = kind.appearance.foliage;
        return !has_leaves(foliage) || foliage.evergreen ||
               in_season(settings, foliage.blossom < 1 ? 0.08f : 0.2f, end);
    });
}

// Shoots that fill a word or a picture are led by it.
bool acts_in_a_shape(const Parameter& parameter) {
    constexpr auto others = std::to_array<std::string_view>(
        {"shoots.side_pace", "branches.twig", "branches.buds", "branches.shyness", "branches.flat_top", "branches.sag",
         "branches.pruning", "light.vigour", "light.shedding", "trunk.fork_at", "trunk.limbs", "trunk.whorl",
         "trunk.whorl_gap", "trunk.limb_angle", "trunk.limb_reach", "trunk.cone"});
    return std::ranges::count(others, parameter.key) == 0;
}

// clang-format off
const std::vector<Wait> waits{
    {{"foliage.blossom", "foliage.petals"}, Awaited::spring, [](const Settings& s) { return in_season(s, 0.08f, 0.27f); }},
    {{"land.flowers", "land.flower"}, Awaited::summer, [](const Settings& s) { return in_season(s, 0.1f, 0.55f); }},
    {{"foliage.fruit", "foliage.fruit_size"}, Awaited::fruit, [](const Settings& s) { return in_season(s, 0.3f, 0.8f); }},
    {{"foliage.ripe"}, Awaited::fruit, [](const Settings& s) { return in_season(s, 0.5f, 0.8f); }},
    {{"foliage.autumn"}, Awaited::autumn, [](const Settings& s) { return in_season(s, 0.58f, 0.9f); }},
    {{"land.litter"}, Awaited::autumn, [](const Settings& s) { return in_season(s, 0.7f, 0.98f); }},
    {{"land.snow"}, Awaited::winter, [](const Settings& s) { return s.season.years > 0 || !in_season(s, 0.06f, 0.92f); }},
    {{"foliage.colour"}, Awaited::summer, [](const Settings& s) { return has_leaves_until(s, 0.68f); }},
    {{"foliage.form", "foliage.teeth", "foliage.image"}, Awaited::leaves, [](const Settings& s) { return has_leaves_until(s, 0.9f); }},
    {{"land.colour", "land.grass", "land.ridge_colour"}, Awaited::summer,
     [](const Settings& s) { return s.land.snow < 1 || in_season(s, 0.03f, 0.95f); }},
    {{"wind.gusts", "wind.direction", "wind.loop"}, Awaited::wind,
     [](const Settings& s) { return s.wind.strength > 0 && !s.explain.shown; }},
    {{"sun.azimuth", "sun.overhead", "sun.skylight"}, Awaited::lower_sun, [](const Settings& s) { return s.sun.elevation < 90; }},
    {{"sky.sunset"}, Awaited::low_sun, [](const Settings& s) { return s.sky.hour > 0 || s.sun.elevation < 25; }},
    {{"seed"}, Awaited::chance, [](const Settings& s) { return !is_regular(s) || s.look.traits().grounded; }},
};
// clang-format on

}  // namespace

bool relevant(const Settings& settings, Address address) {
    const Parameter& parameter = *address.parameter;
    return any_kind(settings, address, [&](const Species& species) {
        const auto holds = [&](Relevance test) { return !test || test(settings, species); };
        return holds(section_of(parameter).relevant) && holds(parameter.relevant) &&
               (!lives(species.habit) || acts_on_living(parameter)) &&
               (!species.habit.shoots.shape.any() || acts_in_a_shape(parameter));
    });
}

bool relevant(const Settings& settings, Address address, bool has_cuts) {
    return (has_cuts && address.parameter->key == "wood.stubs") || relevant(settings, address);
}

bool is_regular(const Settings& settings) {
    const Habit& habit = settings.planted()[0].habit;
    const Forks& forks = habit.forks;
    return settings.forest.trees == 1 && grows_by_levels(habit) && forks.count == Forks::Count::two &&
           forks.spread == Forks::Spread::fixed && forks.lengths == Forks::Lengths::ratio &&
           forks.angle_vary + forks.length_vary + forks.wild_chance == 0;
}

bool offered(const Settings& settings, Address address, Choice choice) {
    if (address.parameter->key != "foliage.form") return true;
    return any_kind(settings, address, [&](const Species& species) {
        Foliage foliage = species.appearance.foliage;
        foliage.form = static_cast<Foliage::Form>(choice.index);
        return form_of(foliage) == foliage.form;
    });
}

Awaited awaited_by(const Settings& settings, Address address) {
    for (const Wait& wait : waits)
        if (std::ranges::count(wait.keys, address.parameter->key) > 0 && !wait.has_come(settings)) return wait.awaited;
    return Awaited::nothing;
}

std::string_view describe(Awaited awaited) {
    switch (awaited) {
        case Awaited::spring: return "Shows in spring";
        case Awaited::summer: return "Shows in summer";
        case Awaited::autumn: return "Shows in autumn";
        case Awaited::winter: return "Shows in winter";
        case Awaited::fruit: return "Shows in late summer";
        case Awaited::leaves: return "Shows when the tree is in leaf";
        case Awaited::wind: return "Shows when the wind blows";
        case Awaited::lower_sun: return "Acts when the sun is not straight overhead";
        case Awaited::low_sun: return "Shows when the sun is low";
        case Awaited::chance: return "Acts once something is left to chance";
        case Awaited::nothing: break;
    }
    return {};
}

}  // namespace sapwood
