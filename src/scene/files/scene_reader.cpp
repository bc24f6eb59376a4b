#include "scene/assets/assets.hpp"
#include "scene/comparison.hpp"
#include "scene/files/event_reader.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/files/text.hpp"
#include "scene/files/toml_entries.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/compound_values.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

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

// A key that is right, but under the wrong heading.
void refuse_if_misplaced(std::string_view key) {
    const std::size_t dot = key.find('.');
    if (dot == key.npos) return;
    const std::string_view table = key.substr(0, dot), name = key.substr(dot + 1);
    const bool numbered = !name.empty() && name[0] >= '0' && name[0] <= '9';
    if ((table == "kinds" && !numbered) || table == "edits" || table == "cuts" || table == "sweeps" ||
        table == "obstacles" || table == "ties" || table == "compare" || table == "camera_keys")
        refuse("[{0}] needs double brackets, as [[{0}]], once for each", table);
    const auto is_parameter = [](std::string_view wanted) {
        return std::ranges::count(parameters(), wanted, &Parameter::key) > 0;
    };
    if (name == "preset" || name == "format" || (is_parameter(name) && !is_parameter(key)))
        refuse("{} has fallen under [{}]; move it above the first heading", in_quotes(name), table);
}

// What a file is read with, and what is learnt on the way; see need_for_released.
struct Reading {
    Edition edition;
    std::vector<Address> given;
    bool lived = false;
};

void assign_all(Settings& settings, const Entries& entries, Reading& reading, const std::string& prefix = {}) {
    const auto is_shape = [](const Entry& entry) {
        return (entry.key == "crown.text" || entry.key == "crown.image") && !entry.text.empty();
    };
    if (std::ranges::count_if(entries, is_shape) > 1)
        at(*std::ranges::find_if(entries, is_shape),
           [] { refuse("a crown has one shape; give crown.text or crown.image, not both"); });
    for (const Entry& entry : entries)
        at(entry, [&] {
            refuse_if_misplaced(entry.key);
            const Address address = find_address(prefix + entry.key);
            set(settings, address, value_of(entry, *address.parameter));
            reading.given.push_back(address);
        });
}

// A kind starts as its preset, or as the scene's own tree.
Species start_kind(const Settings& settings, Entries& entries, Edition edition) {
    Species kind = settings.species;
    kind.name = "tree";
    if (const auto preset = take(entries, "preset"))
        kind = at(*preset, [&] { return kind_from_preset(preset->text, edition); });
    if (const auto name = take(entries, "name")) {
        kind.name = name->text;
        if (!can_name_a_kind(kind.name))
            at(*name, [] { refuse("a kind's name is one line of at most 64 bytes, with no quote or backslash"); });
    }
    return kind;
}

// The file's own values apply to every kind, and then each kind's apply to it.
void read_settings(Settings& settings, const Entries& entries, std::optional<Entry>& kinds, Reading& reading) {
    reading.lived = any_lives(settings);
    if (!kinds) return assign_all(settings, entries, reading);
    std::vector<Entries>& tables = tables_of(*kinds, limit::kinds);
    settings.kinds.clear();
    for (Entries& table : tables) settings.kinds.push_back(start_kind(settings, table, reading.edition));
    reading.lived = any_lives(settings);
    assign_all(settings, entries, reading);
    for (std::size_t i = 0; i < tables.size(); ++i)
        assign_all(settings, tables[i], reading, fmt::format("kinds.{}.", i + 1));
}

std::optional<Shot> take_shot(Entries& entries) {
    const auto first = std::ranges::find_if(entries, [](const Entry& entry) { return entry.key.starts_with("shot."); });
    if (first == entries.end()) return std::nullopt;
    const Entry place = *first;  // NOLINT(performance-unnecessary-copy-initialization): `take` removes it
    const auto number = [&](std::string_view key, Range range) {
        const auto entry = take(entries, key);
        if (!entry) at(place, [&] { refuse("[shot] lacks {}", key); });
        return at(*entry, [&] { return parse_real(key, entry->text, range); });
    };
    const auto length = [&](std::string_view key) { return static_cast<float>(number(key, {-1e14, 1e14})); };
    const auto cleared = take(entries, "shot.cleared");
    return Shot{number("shot.age", {0, 2 * limit::steps}),
                number("shot.clock", {-1e9, 1e9}),
                {static_cast<float>(number("shot.size", {1e-4, 1e14})),
                 {length("shot.left"), length("shot.bottom")},
                 {length("shot.right"), length("shot.top")}},
                cleared ? read_step(*cleared) : -1};
}

std::optional<Lesson> take_lesson(Entries& entries) {
    const auto number = take(entries, "lesson.number");
    if (!number) return std::nullopt;
    const auto given = [&](std::string_view key) {
        const auto entry = take(entries, key);
        if (!entry) at(*number, [&] { refuse("[lesson] lacks {}", key); });
        return *entry;
    };
    const auto words = [](const Entry& entry) {
        return at(entry, [&] { return asset_named(entry.key, entry.text).text; });
    };
    const Entry title = given("lesson.title"), text = given("lesson.text"), slider = given("lesson.slider");
    return Lesson{at(*number,
                     [&] {
                         return static_cast<int>(parse_whole("number", number->text, {0, 99}));
                     }),
                  words(title), words(text), at(slider, [&] { return Address{find_address(slider.text).parameter}; })};
}

// A file's list replaces its preset's.
template <class Stamped, class Read>
void read_list(std::optional<Entry>& list, Read read, std::vector<Stamped>& into) {
    if (!list) return;
    into.clear();
    for (Entries& table : tables_of(*list, limit::edits)) into.push_back(read(*list, table));
}

std::vector<CameraKey> read_camera_keys(Entry& list) {
    std::vector<CameraKey> keys;
    for (Entries& table : tables_of(list, limit::camera_keys)) {
        const Entry place = table.empty() ? list : table.front();
        const double time = keys.emplace_back(read_camera_key(list, table)).time;
        if (std::ranges::count(keys, time, &CameraKey::time) > 1)
            at(place, [&] { refuse("two camera keys have the time {}; the camera can be in only one place", time); });
    }
    std::ranges::sort(keys, {}, &CameraKey::time);
    return keys;
}

std::vector<Carried> take_carried(Entries& entries) {
    std::vector<Carried> carried;
    auto list = take(entries, "carried");
    if (!list) return carried;
    for (Entries& table : tables_of(*list, limit::carried)) {
        const auto font = take(table, "font");
        const auto [key, name, data] = take_all<3>(*list, table, {"key", "name", "data"}, ", and perhaps font");
        carried.push_back({key.text, name.text, font ? font->text : "", data.text});
    }
    return carried;
}

Scene scene_of(Entries entries, Reading& reading) {
    Scene scene;
    if (const auto format = take(entries, "format")) at(*format, [&] { check_format(*format); });
    const auto preset = take(entries, "preset");
    if (preset) scene = at(*preset, [&] { return load_preset(preset->text, reading.edition); });
    auto edits = take(entries, "edits"), cuts = take(entries, "cuts"), kinds = take(entries, "kinds");
    auto sweeps = take(entries, "sweeps"), ties = take(entries, "ties"), compared = take(entries, "compare");
    const auto beside = take(entries, "beside");
    if (auto keys = take(entries, "camera_keys")) scene.camera_keys = read_camera_keys(*keys);
    scene.shot = take_shot(entries);
    if (const auto lesson = take_lesson(entries)) scene.lesson = lesson;
    const Settings inherited = scene.settings;
    read_settings(scene.settings, entries, kinds, reading);
    read_list(ties, read_tie, scene.ties);
    read_list(
        compared, [&](const Entry& list, Entries& table) { return read_difference(list, table, scene.settings); },
        scene.compared);
    if (compared)
        for (const Difference& difference : scene.compared) reading.given.push_back(difference.address);
    if (beside) {
        // Each step of a lesson starts from the one beside it, which must not be read twice over.
        const bool is_inherited = preset && preset->text == beside->text;
        const Settings first =
            is_inherited ? inherited : at(*beside, [&] { return load_preset(beside->text).settings; });
        scene.compared = differences_between(first, scene.settings);
    }
    read_list(
        edits, [&](const Entry& list, Entries& table) { return read_edit(list, table, scene.settings); }, scene.edits);
    read_list(cuts, read_cut, scene.cuts);
    if (sweeps) {
        scene.sweeps.clear();
        for (Entries& table : tables_of(*sweeps, limit::sweeps))
            scene.sweeps.push_back(read_sweep(*sweeps, table, scene.settings));
    }
    if ((cuts || ties) && count_events(scene) > limit::edits)
        at(cuts ? *cuts : *ties,
           [] { refuse("a scene holds at most {} edits, cuts and ties together", limit::edits); });
    for (const Edit& edit : scene.edits) reading.given.push_back(edit.address);
    for (const Sweep& sweep : scene.sweeps) reading.given.push_back(sweep.address);
    follow_years(scene);
    return scene;
}

Scene scene_in_its_edition(const Entries& entries, Edition edition) {
    Reading reading{edition};
    Scene scene = scene_of(entries, reading);
    const auto why = need_for_released(scene, reading.given, reading.lived);
    if (!why || edition == Edition::released) return scene;
    scene = scene_in_its_edition(entries, Edition::released);
    scene.why_released = *why;
    return scene;
}

}  // namespace

bool can_name_a_kind(std::string_view name) {
    const auto is_plain = [](unsigned char letter) {
        return letter >= ' ' && letter != '"' && letter != '\\' && letter != 127;
    };
    if (name.size() > 64 || !std::ranges::all_of(name, is_plain)) return false;
    try {
        return read_entries(fmt::format("name = \"{}\"", name)).front().text == name;  // or it is not UTF-8
    } catch (const InputError&) {
        return false;
    }
}

Scene read_scene(std::string_view bytes, std::string_view source, const std::optional<std::filesystem::path>& folder,
                 Edition edition) {
    if (bytes.size() > limit::scene_bytes)
        refuse("{}: too large for a scene; the limit is {} MB", source, limit::scene_bytes >> 20);
    const std::string text = decode_text(bytes);
    const bool is_cut_short = text.find(scene_opening) != text.npos && text.find(scene_closing) == text.npos;
    const std::string warning =
        fmt::format("it seems to be cut short, for it lacks its last line, '{}'", scene_closing);
    std::string_view gap;  // before an error that has no line
    try {
        Entries entries = read_entries(bytes);
        if (entries.empty()) refuse("1:1: this file is empty; a scene names at least one value, or a preset");
        const AssetSources sources{take_carried(entries), folder, true};
        Scene scene = scene_in_its_edition(entries, edition);
        gap = " ";
        check_events(scene);
        load_assets(scene, sources);
        if (is_cut_short) scene.warning = fmt::format("{}: {}", source, warning);
        return scene;
    } catch (const InputError& error) {
        refuse("{}:{}{}{}", source, gap, error.what(), is_cut_short ? "; " + warning : "");
    }
}

}  // namespace sapwood
