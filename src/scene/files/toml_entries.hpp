#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/ranges.h>

#include "base/errors.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {

// A TOML value under its whole dotted key. Values are kept as text, so that files and flags share one parser.
struct Entry {
    std::string key;  // canonical
    std::string text;
    std::vector<std::vector<Entry>> tables;  // of an array of tables
    std::vector<Entry> items;                // of any other array
    bool is_array = false;                   // of tables, or empty
    unsigned line = 0, column = 0;
};

// The entries of a TOML file, in the order written. Errors begin with "LINE:COLUMN: ".
std::vector<Entry> read_entries(std::string_view bytes);

// Runs `work`, putting the entry's place in front of any error.
template <class Work>
auto at(const Entry& entry, Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        refuse("{}:{}: {}", entry.line, entry.column, error.what());
    }
}

using Entries = std::vector<Entry>;

// Removes an entry, so that what is left at the end is either a parameter or a mistake.
inline std::optional<Entry> take(Entries& entries, std::string_view key) {
    const auto found = std::ranges::find(entries, key, &Entry::key);
    if (found == entries.end()) return std::nullopt;
    Entry entry = std::move(*found);
    entries.erase(found);
    return entry;
}

// The entries of one table of a list, which must be exactly those named.
template <std::size_t Count>
std::array<Entry, Count> take_all(const Entry& list, Entries& entries, const std::array<std::string_view, Count>& keys,
                                  std::string_view optional = {}) {
    const auto complain = [&](const Entry& place, std::string_view fault, std::string_view key) {
        at(place, [&] {
            refuse("{} {}; each of [[{}]] has: {}{}", fault, in_quotes(key), list.key, fmt::join(keys, ", "), optional);
        });
    };
    for (const Entry& entry : entries)
        if (std::ranges::count(keys, entry.key) == 0) complain(entry, "unknown key", entry.key);
    std::array<Entry, Count> found;
    for (std::size_t i = 0; i < Count; ++i) {
        const auto entry = std::ranges::find(entries, keys[i], &Entry::key);
        if (entry == entries.end()) complain(entries.empty() ? list : entries.front(), "missing key", keys[i]);
        found[i] = *entry;
    }
    return found;
}

}  // namespace sapwood
