#pragma once

#include "growth/rules/rule.hpp"

// The rules in this folder are kept for the scenes and scripts that users have. Those must grow the same segments to
// the bit, so no number here may change, and nor may the order of any sum or product. New behaviour belongs in a new
// rule.
namespace sapwood {

extern constinit const Rule shoots_rule, reach_rule;

inline constexpr Caption shade_caption{
    "Twigs shade what lies behind them. Buds in the shade sprout less often, and starved branches fall.",
    "shade = {light.shade} for each twig toward the sun"};

}  // namespace sapwood
