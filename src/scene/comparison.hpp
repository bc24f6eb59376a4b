#pragma once

#include "scene/scene.hpp"

// A scene that compares shows two trees. The second is its own, and the first differs from it by Scene::compared.
namespace sapwood {

// False for the values that two trees in one picture must share, and for words, images and lists.
bool can_compare(const Parameter& parameter);

// Refuses what cannot be compared.
Difference make_difference(Address address, std::string_view value);

struct Comparison {
    Difference first;
    std::string second;  // as KEY=VALUE
};

// From KEY=A:B.
Comparison parse_comparison(std::string_view text);

// Every value of `first` that `second` does not share, the camera's included.
std::vector<Difference> differences_between(const Settings& first, const Settings& second);

// The first tree's own scene.
Scene first_of_two(const Scene& scene);

// Its age when the second has this one. They grow in step, unless the first would then be cut short.
double age_of_first(const Scene& first, const Scene& second, double age);

// Trees that are measured in different units are framed apart.
bool share_a_camera(const Scene& scene);

// What each of the two is labelled with.
std::array<std::string, 2> labels_of_two(const Scene& scene);

}  // namespace sapwood
