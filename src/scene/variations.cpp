#include "scene/variations.hpp"

#include <bit>

#include "base/errors.hpp"
#include "scene/parameters/relevance.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

// A parameter with a visible effect on a tree's shape, and the most that a variation may change it.
struct Trait {
    std::string_view key;
    double span;
    bool relative = false;  // the span is a share of the value
};

constexpr auto traits = std::to_array<Trait>({
    {"shoots.wander", 35},        {"shoots.branch_chance", 0.5, true},
    {"shoots.sun_pull", 0.12},    {"shoots.branch_angle", 35},
    {"shoots.level", 0.3},        {"shoots.lean", 0.1},
    {"light.dominance", 0.25},    {"branches.rise", 0.25},
    {"branches.sag", 2},          {"branches.flat_top", 0.7},
    {"trunk.limb_angle", 40},     {"trunk.limb_reach", 0.4, true},
    {"forks.angle", 40},          {"forks.right_angle", 40},
    {"forks.length_ratio", 0.15}, {"forks.angle_vary", 0.8},
    {"forks.length_vary", 0.5},   {"forks.bias", 20},
    {"forks.slant", 20},
});

// A hash of all that shapes the wood.
Key growth_hash(const Settings& settings) {
    Key key = 0;
    for (int kind = -1; kind < std::ssize(settings.kinds); ++kind)
        for (const Parameter& parameter : parameters()) {
            const auto number = number_in(get(settings, {&parameter, kind}));
            // Defaults are left out, so that adding a parameter does not change existing variations.
            if (number && parameter.shapes_wood() && number != number_in(default_value(parameter)))
                key = derive(key, std::bit_cast<Key>(*number));
        }
    return key;
}

// A randomly offset value, as text, rounded to be short to type. The offset is reversed if it would leave the slider's
// range.
std::string strayed(const Settings& settings, Address address, const Trait& trait, float stray, Key key) {
    const double value = *number_in(get(settings, address)), span = trait.span * (trait.relative ? value : 1);
    const double distance = span * stray * uniform(key, 0, 0.5f, 1) * (uniform(key, 1) < 0.5f ? -1 : 1);
    const Range range = useful_range(settings, address);
    const bool fits = value + distance >= range.low && value + distance <= range.high;
    const double moved = std::clamp(value + (fits ? distance : -distance), range.low, range.high);
    const double grain = std::pow(10, std::clamp(std::ceil(1 - std::log10(span * stray + 1e-9)), 0., 6.));
    return format_value(*address.parameter, nearest_value(*address.parameter, std::round(moved * grain) / grain + 0.));
}

}  // namespace

Variation variation_of(const Scene& scene, float stray, int number) {
    const Key key = derive(growth_hash(scene.settings), number);
    Variation variation{scene};
    variation.scene.shot.reset();
    Settings& settings = variation.scene.settings;
    if (stray == 0 && !is_regular(settings)) {
        settings.seed = static_cast<std::int64_t>(key % 100'000);
        variation.flags = {fmt::format("--seed {}", settings.seed)};
        variation.changed = {find_address("seed")};
        return variation;
    }
    std::vector<std::pair<Address, Trait>> choices;
    for (int kind = settings.kinds.empty() ? -1 : 0; kind < std::ssize(settings.kinds); ++kind)
        for (const Trait& trait : traits)
            if (const Address address{find_address(trait.key).parameter, kind}; relevant(settings, address))
                choices.emplace_back(address, trait);
    for (int pick = 0; pick < 3 && !choices.empty(); ++pick) {
        const Key draw = derive(key, pick);
        const auto chosen = choices.begin() + static_cast<std::ptrdiff_t>(draw % choices.size());
        const auto [address, trait] = *chosen;
        choices.erase(chosen);
        const std::string assignment =
            key_of(address) + "=" + strayed(settings, address, trait, stray > 0 ? stray : 0.5f, draw);
        assign(settings, assignment);
        variation.flags.push_back("--set " + assignment);
        variation.changed.push_back(address);
    }
    return variation;
}

}  // namespace sapwood
