#include "scene/parameters/rows.hpp"

namespace sapwood {
namespace {

using namespace rows;
using Page = Section::Page;

constexpr Relevance by_shoots = WHEN(rule != RuleName::forks);
constexpr Relevance by_forks = WHEN(rule == RuleName::forks);

// clang-format off
std::vector<Section> make_sections() {
    return {
        {"", "Life", Page::growth},
        {"life", "Years", Page::growth, WHEN(rule == RuleName::living)},
        {"shoots", "Shoots", Page::growth, by_shoots},
        {"branches", "Branches", Page::growth, by_shoots},
        {"light", "Light", Page::growth, by_shoots},
        {"trunk", "Trunk", Page::growth, by_shoots},
        {"crown", "Crown", Page::growth, by_shoots},
        {"roots", "Roots", Page::shape},
        {"forks", "Forks", Page::growth, by_forks},
        {"sun", "Sun", Page::growth, WHEN(rule != RuleName::forks || settings.look.traits().grounded)},
        {"look", "Look", Page::look},
        {"season", "Season", Page::look,
         WHEN(has_leaves(foliage) && (!foliage.evergreen || foliage.fruit > 0 || outdoors(settings.look)))},
        {"foliage", "Foliage", Page::look},
        {"wood", "Wood", Page::look},
        {"forest", "Forest", Page::world},
        {"wind", "Wind", Page::world},
        {"sky", "Sky", Page::world, is_outdoors},
        {"land", "Land", Page::world, is_outdoors},
        {"table", "Table", Page::world, is_lit},
        {"camera", "Camera", Page::world},
        {"picture", "Picture", Page::output},
        {"film", "Film", Page::output},
        {"limits", "Limits", Page::world},
    };
}
// clang-format on

}  // namespace

std::span<const Section> sections() {
    static const std::vector<Section> table = make_sections();
    return table;
}

std::span<const Parameter> parameters() {
    static const std::vector<Parameter> table = [] {
        std::vector<Parameter> all;
        for (const auto& part : {of_growth(), of_life(), of_shape(), of_look(), of_world()})
            all.insert(all.end(), part.begin(), part.end());
        return all;
    }();
    return table;
}

}  // namespace sapwood
