#include "scene/toml_entries.hpp"

#include <algorithm>
#include <map>

#include <toml++/toml.h>

#include "scene/names.hpp"

namespace sapwood {
namespace {

std::vector<Entry> entries_of(const toml::table& table);

void gather(const toml::table& table, const std::string& prefix, std::vector<Entry>& entries) {
    for (const auto& [name, node] : table) {
        const toml::source_position place = name.source().begin;
        Entry entry{.key = prefix + canonical(name.str()), .line = place.line, .column = place.column};
        if (const auto* inner = node.as_table()) {
            gather(*inner, entry.key + ".", entries);
            continue;
        }
        if (const auto* array = node.as_array(); array && (array->empty() || array->is_array_of_tables())) {
            entry.is_array = true;
            for (const toml::node& item : *array) entry.tables.push_back(entries_of(*item.as_table()));
        } else if (node.is_string()) {
            entry.text = node.as_string()->get();
        } else if (node.is_integer()) {
            entry.text = fmt::format("{}", node.as_integer()->get());
        } else if (node.is_floating_point()) {
            entry.text = fmt::format("{}", node.as_floating_point()->get());
        } else if (node.is_boolean()) {
            entry.text = fmt::format("{}", node.as_boolean()->get());
        } else {
            entry.text = node.is_array() ? "a list" : "a date or time";
        }
        entries.push_back(std::move(entry));
    }
}

std::vector<Entry> entries_of(const toml::table& table) {
    std::vector<Entry> entries;
    gather(table, "", entries);
    std::ranges::sort(entries, {}, [](const Entry& entry) { return std::pair(entry.line, entry.column); });
    std::map<std::string_view, unsigned> lines;
    for (const Entry& entry : entries)
        if (const auto [first, is_new] = lines.emplace(entry.key, entry.line); !is_new)
            refuse("{}:{}: {} is given twice, first on line {}; keep one", entry.line, entry.column,
                   in_quotes(entry.key), first->second);
    return entries;
}

}  // namespace

std::vector<Entry> read_entries(std::string_view bytes) {
    try {
        return entries_of(toml::parse(bytes));
    } catch (const toml::parse_error& error) {
        const toml::source_position place = error.source().begin;
        refuse("{}:{}: {}", place.line, place.column, error.description());
    }
}

}  // namespace sapwood
