#include "scene/moods.hpp"

#include "embedded/mood_files.hpp"
#include "scene/parameters/compound_values.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {

std::vector<std::pair<Address, Value>> values_of_mood(std::string_view name) {
    const Choice choice = parse_choice("a mood", {mood_names.begin(), mood_names.end()}, name);
    std::vector<std::pair<Address, Value>> values;
    for (const Entry& entry : read_entries(mood_files().at(fmt::format("{}.toml", mood_names.at(choice.index))))) {
        const Address address = find_address(entry.key);
        values.emplace_back(address, value_of(entry, *address.parameter));
    }
    return values;
}

}  // namespace sapwood
