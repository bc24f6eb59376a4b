#include "scene/files/event_reader.hpp"

#include <charconv>

#include "scene/comparison.hpp"
#include "scene/film/sweep.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/compound_values.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

// A year takes the place of the step, which follow_years works out when the length of a year is known.
std::optional<double> take_year(Entries& entries) {
    const auto year = take(entries, "year");
    if (!year) return std::nullopt;
    return at(*year, [&] {
        if (take(entries, "step")) refuse("give a step or a year, not both");
        entries.push_back({.key = "step", .text = "0", .line = year->line, .column = year->column});
        return parse_real("year", year->text, {0, limit::steps});
    });
}

Confines take_confines(Entries& entries) {
    constexpr std::string_view prefix = "outside.";
    Confines confines;
    if (const auto above = take(entries, "above"))
        confines.above = at(*above, [&] {
            return static_cast<float>(parse_real("above", above->text, {0, limit::farthest}));
        });
    if (const auto outside = take(entries, "outside"))
        at(*outside, [] { refuse("outside is a table, such as {{shape = \"ball\", centre = [0, 2, 0], size = 3}}"); });
    Entries parts;
    for (const Entry& entry : entries)
        if (entry.key.starts_with(prefix)) parts.emplace_back(entry).key.erase(0, prefix.size());
    std::erase_if(entries, [&](const Entry& entry) { return entry.key.starts_with(prefix); });
    if (!parts.empty()) confines.outside = at(parts.front(), [&] { return obstacle_of(parts, "outside", "outside"); });
    return confines;
}

Key parse_branch(std::string_view name) {
    const std::string_view digits = name.substr(name.starts_with(living_wood_prefix) ? living_wood_prefix.size() : 0);
    const char* end = digits.data() + digits.size();
    Key key = 0;
    if (digits.size() != 16 || std::from_chars(digits.data(), digits.data() + digits.size(), key, 16).ptr != end)
        refuse("a branch is named by 16 hexadecimal digits, after '{}' in a living tree, not {}", living_wood_prefix,
               in_quotes(name));
    return key;
}

// Refuses a kind that is not there.
Address address_in(const Settings& settings, std::string_view key) {
    const Address address = find_address(key);
    get(settings, address);
    return address;
}

}  // namespace

int read_step(const Entry& step) {
    return at(step, [&] { return static_cast<int>(parse_whole("step", step.text, {0, 2 * limit::steps})); });
}

Cut read_cut(const Entry& list, Entries& entries) {
    constexpr std::string_view others = " or year; and branch, or above or outside with perhaps every and tree";
    Cut cut{.confines = take_confines(entries)};
    const Entry place = entries.empty() ? list : entries.front();
    const auto branch = take(entries, "branch"), every = take(entries, "every"), tree = take(entries, "tree");
    cut.year = take_year(entries);
    cut.step = read_step(take_all<1>(list, entries, {"step"}, others)[0]);
    if (!branch && !cut.confines.any())
        at(place, [&] { refuse("missing key 'branch'; each of [[cuts]] has: step{}", others); });
    if (every) cut.every = at(*every, [&] { return parse_real("every", every->text, {0.01, limit::steps}); });
    if (tree)
        cut.tree = at(*tree, [&] { return static_cast<int>(parse_whole("tree", tree->text, {0, limit::trees - 1})); });
    if (!branch) return cut;
    at(*branch, [&] {
        if (cut.confines.any() || every || tree)
            refuse(
                "a branch is cut once, from the tree that has it; above, outside, every and tree need a cut of their "
                "own");
        cut.of_living_wood = branch->text.starts_with(living_wood_prefix);
        cut.branch = parse_branch(branch->text);
    });
    return cut;
}

Tie read_tie(const Entry& list, Entries& entries) {
    const std::optional<double> year = take_year(entries);
    const auto fields = take_all<3>(list, entries, {"step", "branch", "direction"}, "; year may stand for step");
    const Entry &branch = fields[1], &direction = fields[2];
    Tie tie{.step = read_step(fields[0]), .year = year};
    at(branch, [&] {
        if (branch.items.empty())
            tie.limb = parse_branch(branch.text);
        else
            tie.limb = place_of(branch, "branch");
    });
    at(direction, [&] {
        tie.direction = place_of(direction, "direction");
        if (glm::length(tie.direction) < 1e-6f) refuse("direction points nowhere; [1, 0, 0] is to the right");
    });
    return tie;
}

Difference read_difference(const Entry& list, Entries& entries, const Settings& settings) {
    const auto fields = take_all<2>(list, entries, {"key", "value"});
    const Address address = at(fields[0], [&] { return address_in(settings, fields[0].text); });
    return at(fields[1], [&] { return make_difference(address, fields[1].text); });
}

Edit read_edit(const Entry& list, Entries& entries, const Settings& settings) {
    const std::optional<double> year = take_year(entries);
    const auto glide = take(entries, "glide");
    const auto fields =
        take_all<3>(list, entries, {"step", "key", "value"}, ", and perhaps glide; year may stand for step");
    const Entry &key = fields[1], &value = fields[2];
    Edit edit{.step = read_step(fields[0]), .year = year};
    at(key, [&] {
        edit.address = address_in(settings, key.text);
        if (!edit.address.parameter->steerable())
            refuse("{} holds for a scene's whole life, so it cannot be an edit", key_of(edit.address));
    });
    edit.value = at(value, [&] { return value_of(value, *edit.address.parameter); });
    if (glide) edit.glide = at(*glide, [&] { return static_cast<float>(parse_real("glide", glide->text, {0, 60})); });
    return edit;
}

CameraKey read_camera_key(const Entry& list, Entries& entries) {
    const Entry place = entries.empty() ? list : entries.front();
    const auto time = take(entries, "time");
    if (!time) at(place, [] { refuse("missing key 'time'; each of [[camera_keys]] has one, from 0 to 1"); });
    CameraKey key{at(*time, [&] { return parse_real("time", time->text, {0, 1}); })};
    for (const Entry& entry : entries)
        at(entry, [&] {
            const Parameter* parameter =
                find_address(entry.key.starts_with("camera.") ? entry.key : "camera." + entry.key).parameter;
            if (parameter->section() != "camera") refuse("{} is not one of the camera's values", parameter->key);
            std::erase_if(key.values, [&](const auto& given) { return given.first == parameter; });
            key.values.emplace_back(parameter, std::get<float>(value_of(entry, *parameter)));
        });
    return key;
}

Sweep read_sweep(const Entry& list, Entries& entries, const Settings& settings) {
    const auto is_on = [&](std::string_view name) {
        const auto entry = take(entries, name);
        return entry && at(*entry, [&] { return parse_switch(name, entry->text); });
    };
    const bool ease = is_on("ease"), grow = is_on("grow");
    const auto fields = take_all<3>(list, entries, {"key", "from", "to"}, ", and perhaps ease and grow");
    Sweep sweep =
        at(fields[0], [&] { return make_sweep(address_in(settings, fields[0].text), fields[1].text, fields[2].text); });
    sweep.ease = ease;
    sweep.grow = grow;
    return sweep;
}

}  // namespace sapwood
