#pragma once

#include "growth/rules/rule.hpp"

// The rules in this folder are kept for the scenes and scripts that users have. Those must grow the same segments to
// the bit, so no number here may change, and nor may the order of any sum or product. New behaviour belongs in a new
// rule.
namespace sapwood {

extern constinit const Rule shoots_rule, reach_rule;

}  // namespace sapwood
