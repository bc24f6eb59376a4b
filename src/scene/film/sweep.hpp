#pragma once

#include "scene/scene.hpp"

namespace sapwood {

bool can_sweep(const Parameter& parameter);

// `from` and `to` have the syntax of the parameter's values.
Sweep make_sweep(Address address, std::string_view from, std::string_view to);

// KEY=FROM:TO, and then perhaps :ease and :grow.
Sweep parse_sweep(std::string_view text);

// As TOML that reads back exactly.
std::string format_end(const Sweep::End& end);

// The sweep's value when it is `share` of the way through.
Value value_at(const Sweep& sweep, double share);

// The scene when its sweeps are `share` of the way through. A `grow` sweep of a growth parameter becomes a series of
// edits, which reaches that value at `age`.
Scene swept(Scene scene, double share, double age = 0);

}  // namespace sapwood
