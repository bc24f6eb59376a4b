#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "scene/presets.hpp"
#include "scene/scene_file.hpp"
#include "scene/toml_entries.hpp"
#include "scene/values.hpp"

namespace sapwood {
namespace {

using Entries = std::vector<Entry>;

// Removes an entry, so that what is left at the end is either a parameter or a mistake.
std::optional<Entry> take(Entries& entries, std::string_view key) {
    const auto found = std::ranges::find(entries, key, &Entry::key);
    if (found == entries.end()) return std::nullopt;
    Entry entry = std::move(*found);
    entries.erase(found);
    return entry;
}

std::vector<Entries>& tables_of(Entry& list, int most) {
    at(list, [&] {
        if (!list.is_array) refuse("{0} must be a list of tables, each headed [[{0}]]", list.key);
        if (std::ssize(list.tables) > most) refuse("a scene holds at most {} {}", most, list.key);
    });
    return list.tables;
}

void check_format(const Entry& format) {
    const std::int64_t version = parse_whole("format", format.text, {1, 1e9});
    if (version > scene_format)
        refuse("this scene has format {}, from a newer Sapwood; this version reads format {}", version, scene_format);
}

void assign_all(Settings& settings, const Entries& entries) {
    for (const Entry& entry : entries)
        at(entry, [&] {
            const Address address = find_address(entry.key);
            set(settings, address, parse_value(*address.parameter, entry.text));
        });
}

Edit read_edit(const Entry& list, Entries& entries) {
    const Entry first = entries.empty() ? Entry{.line = list.line, .column = list.column} : entries.front();
    const auto step = take(entries, "step"), key = take(entries, "key"), value = take(entries, "value");
    if (!entries.empty() || !step || !key || !value)
        at(entries.empty() ? first : entries.front(), [] { refuse("an edit has a step, a key and a value"); });
    Edit edit;
    edit.step = at(*step, [&] { return static_cast<int>(parse_whole("step", step->text, {0, 2 * limit::steps})); });
    at(*key, [&] {
        edit.address = find_address(key->text);
        if (!edit.address.parameter->steerable())
            refuse("{} holds for a scene's whole life, so it cannot be an edit", key_of(edit.address));
    });
    edit.value = at(*value, [&] { return parse_value(*edit.address.parameter, value->text); });
    return edit;
}

Scene scene_of(Entries entries) {
    Scene scene;
    if (const auto format = take(entries, "format")) at(*format, [&] { check_format(*format); });
    if (const auto preset = take(entries, "preset")) scene = at(*preset, [&] { return load_preset(preset->text); });
    auto edits = take(entries, "edits");
    assign_all(scene.settings, entries);
    if (edits) {
        scene.edits.clear();
        for (Entries& table : tables_of(*edits, limit::edits)) scene.edits.push_back(read_edit(*edits, table));
        std::ranges::stable_sort(scene.edits, {}, &Edit::step);
    }
    return scene;
}

}  // namespace

Scene read_scene(std::string_view bytes, std::string_view source) {
    if (bytes.size() > limit::scene_bytes)
        refuse("{}: too large for a scene; the limit is {} MB", source, limit::scene_bytes >> 20);
    try {
        return scene_of(read_entries(bytes));
    } catch (const InputError& error) {
        refuse("{}:{}", source, error.what());
    }
}

}  // namespace sapwood
