#include "scene/files/released.hpp"

#include <fmt/format.h>

#include "scene/parameters/compound_values.hpp"

namespace sapwood {

std::optional<std::string> need_for_released(const Scene& scene, std::span<const Address> given, bool lived) {
    const auto gives = [&](std::string_view key) {
        return std::ranges::any_of(given, [&](Address address) { return address.parameter->key == key; });
    };
    if (!lived) return std::nullopt;
    if (gives("rule")) return any_lives(scene.settings) ? std::nullopt : std::optional<std::string>("");
    for (const Address address : given)
        if (is_compound(*address.parameter) && gives_a_shape(address, get(scene.settings, address))) return "";
    for (const Edit& edit : scene.edits)
        if (!edit.year && gives_a_shape(edit.address, edit.value)) return "";

    constexpr std::string_view outcome = "so this is the tree that rule = \"shoots\" gives";
    for (const Address address : given)
        if (!acts_on_living(*address.parameter))
            return fmt::format("{} does not act on a living tree, {}", key_of(address), outcome);
    for (const Cut& cut : scene.cuts)
        if (!cut.confines.any() && !cut.of_living_wood)
            return fmt::format("the branch {:016x} is not named as living wood is, {}", cut.branch, outcome);
    return std::nullopt;
}

}  // namespace sapwood
