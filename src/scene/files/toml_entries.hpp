#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/errors.hpp"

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

}  // namespace sapwood
