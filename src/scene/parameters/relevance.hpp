#pragma once

#include "scene/parameters/parameter.hpp"

// Which controls are worth showing for a scene.
namespace sapwood {

// Whether the value acts on the scene, now or once what it awaits has come.
bool relevant(const Settings& settings, Address address);

// Stubs are left by lost wood, which most trees lose only to cuts.
bool relevant(const Settings& settings, Address address, bool has_cuts);

// Whether the seed changes nothing in the wood.
bool is_regular(const Settings& settings);

// Whether this choice of a parameter differs from the others for the scene's tree.
bool offered(const Settings& settings, Address address, Choice choice);

// What must come before a relevant value shows in the picture.
enum class Awaited { nothing, spring, summer, autumn, winter, fruit, leaves, wind, lower_sun, low_sun, chance };
Awaited awaited_by(const Settings& settings, Address address);

// Such as "Shows in autumn".
std::string_view describe(Awaited awaited);

}  // namespace sapwood
