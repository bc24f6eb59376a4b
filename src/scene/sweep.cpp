#include "scene/sweep.hpp"

#include "base/errors.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {

bool can_sweep(const Parameter& parameter) {
    return number_in(default_value(parameter)) && parameter.section() != "picture";
}

Sweep parse_sweep(std::string_view text) {
    const std::size_t equals = text.find('='), colon = text.find(':', equals);
    if (colon == text.npos) refuse("--sweep takes KEY=FROM:TO, such as forks.angle=0:360, not {}", in_quotes(text));
    const Address address = find_address(text.substr(0, equals));
    const Parameter& parameter = *address.parameter;
    if (!can_sweep(parameter))
        refuse("{} cannot be swept; only numbers can, and not the picture's size", parameter.key);
    return {address, parse_real(parameter.key, text.substr(equals + 1, colon - equals - 1), parameter.range),
            parse_real(parameter.key, text.substr(colon + 1), parameter.range)};
}

Scene swept(Scene scene, std::span<const Sweep> sweeps, double share) {
    for (const Sweep& sweep : sweeps)
        set_throughout(scene, sweep.address,
                       nearest_value(*sweep.address.parameter, std::lerp(sweep.from, sweep.to, share)));
    return scene;
}

}  // namespace sapwood
