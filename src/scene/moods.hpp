#pragma once

#include "scene/parameters/parameter.hpp"

// A mood is a file in assets/moods, of ordinary values that light a scene and leave its growth alone.
namespace sapwood {

inline constexpr std::array<std::string_view, 5> mood_names{"noon", "golden", "backlit", "mist", "night"};

// An unknown name is refused.
std::vector<std::pair<Address, Value>> values_of_mood(std::string_view name);

}  // namespace sapwood
