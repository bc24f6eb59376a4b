#include "scene/parameters/compound_values.hpp"

#include <fmt/ranges.h>

#include "base/utf8.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

constexpr Range places{-limit::farthest, limit::farthest}, sizes{limit::thinnest, limit::farthest};
const std::vector<std::string_view> shapes{"box", "ball"};

vec3 point_of(const Entry& entry, const std::string& what, Range range, std::size_t fewest = 3) {
    if (entry.items.size() < fewest || entry.items.size() > 3)
        refuse("{} must be {}three numbers, as [x, y, z]", what, fewest < 3 ? "two or " : "");
    vec3 point(0);
    for (int axis = 0; const Entry& item : entry.items)
        point[axis++] = static_cast<float>(parse_real(what, item.text, range));
    return point;
}

Path path_of(const Entry& list, std::string_view key) {
    if (list.items.empty() && !(list.is_array && list.tables.empty()))
        refuse("{} must be a list of points, such as [[1, 2], [0, 4]]", key);
    if (std::ssize(list.items) > limit::path_points) refuse("{} has at most {} points", key, limit::path_points);
    Path path;
    for (const Entry& item : list.items) {
        const std::string what = fmt::format("point {} of {}", path.size() + 1, key);
        if (path.emplace_back(point_of(item, what, places, 2)).y < 0) refuse("{} is below the ground", what);
    }
    return path;
}

Obstacles obstacles_of(const Entry& list) {
    if (!list.is_array) refuse("obstacles must be a list of tables, each headed [[obstacles]]");
    if (std::ssize(list.tables) > limit::obstacles) refuse("a scene holds at most {} obstacles", limit::obstacles);
    Obstacles obstacles;
    for (const auto& table : list.tables)
        obstacles.push_back(
            obstacle_of(table, fmt::format("obstacle {}", obstacles.size() + 1), "each of [[obstacles]]"));
    return obstacles;
}

// Nothing if it is not one TOML value.
std::optional<Entry> as_toml(std::string_view text) {
    try {
        std::vector<Entry> entries = read_entries(fmt::format("value = {}", text));
        if (entries.size() == 1 && entries[0].key == "value") return std::move(entries[0]);
    } catch (const InputError&) {
    }
    return std::nullopt;
}

}  // namespace

vec3 place_of(const Entry& entry, const std::string& what) { return point_of(entry, what, places); }

Obstacle obstacle_of(std::span<const Entry> entries, std::string_view name, std::string_view holder) {
    std::optional<Obstacle::Shape> shape;
    std::optional<vec3> centre, size;
    for (const Entry& entry : entries) {
        const std::string what = fmt::format("{}'s {}", name, entry.key);
        if (entry.key == "shape")
            shape = canonical(entry.text) == "sphere"
                        ? Obstacle::Shape::ball
                        : static_cast<Obstacle::Shape>(parse_choice(what, shapes, entry.text).index);
        else if (entry.key == "centre" || entry.key == "center")
            centre = point_of(entry, what, places);
        else if (entry.key == "size")
            size = entry.items.empty() ? vec3(static_cast<float>(parse_real(what, entry.text, sizes)))
                                       : point_of(entry, what, sizes);
        else
            refuse("unknown key {}; {} has: shape, centre, size", in_quotes(entry.key), holder);
    }
    if (!shape || !centre || !size) refuse("{} lacks its {}", name, !shape ? "shape" : !centre ? "centre" : "size");
    return {*shape, *centre, *size};
}

bool is_compound(const Parameter& parameter) {
    const Value usual = default_value(parameter);
    return std::holds_alternative<Asset>(usual) || std::holds_alternative<Path>(usual) ||
           std::holds_alternative<Obstacles>(usual);
}

Value value_of(const Entry& entry, const Parameter& parameter) {
    const Value usual = default_value(parameter);
    if (std::holds_alternative<Path>(usual)) return path_of(entry, parameter.key);
    if (std::holds_alternative<Obstacles>(usual)) return obstacles_of(entry);
    if (!std::holds_alternative<Asset>(usual)) return parse_value(parameter, entry.text);
    if (entry.is_array || !entry.items.empty()) refuse("{} must be text in quotes, not a list", parameter.key);
    return asset_named(parameter.key, entry.text);
}

Value parse_compound(const Parameter& parameter, std::string_view text) {
    text = trimmed(text);
    if (std::holds_alternative<Asset>(default_value(parameter))) {
        const auto quoted = text.size() > 1 && text.front() == '"' && text.back() == '"' ? as_toml(text) : std::nullopt;
        return asset_named(parameter.key, quoted ? std::string_view(quoted->text) : text);
    }
    const auto list = as_toml(text.empty() ? "[]" : text);
    if (!list) refuse("{} must be a list, as {}, not {}", parameter.key, describe_range(parameter), in_quotes(text));
    return value_of(*list, parameter);
}

Asset asset_named(std::string_view what, std::string_view text) {
    constexpr std::size_t longest = 4096;
    if (text.size() > longest) refuse("{} is longer than {} bytes", what, longest);
    const auto letters = from_utf8(text);
    if (!letters) refuse("{} is not UTF-8 text", what);
    const bool has_lines = what.ends_with("crown.text");
    const auto is_control = [&](char32_t letter) {
        return (letter < ' ' && !(has_lines && letter == '\n')) || letter == 127;
    };
    if (std::ranges::any_of(*letters, is_control))
        refuse(R"({} has a control character in {}; in a file, write a path with / or in 'single quotes')", what,
               in_quotes(text));
    return {std::string(trimmed(text))};
}

// Quotes text for TOML. Characters that the reader would drop or replace are written as \u escapes.
std::string format_text(std::string_view text) {
    std::string quoted = "\"";
    for (const char32_t letter : from_utf8(text).value_or(U"?")) {
        if (letter == '"' || letter == '\\') quoted += '\\';
        if (letter == '\n')
            quoted += "\\n";
        else if (letter == 0xfeff || (letter >= 0x80 && letter <= 0xa0) || letter == 0x2028 || letter == 0x2029)
            quoted += fmt::format("\\u{:04x}", static_cast<unsigned>(letter));
        else
            append_utf8(quoted, letter);
    }
    return quoted + '"';
}

std::string format_point(vec3 point) { return fmt::format("[{}, {}, {}]", point.x, point.y, point.z); }

std::string format_path(const Path& path) {
    std::vector<std::string> points(path.size());
    std::ranges::transform(path, points.begin(), format_point);
    return fmt::format("[{}]", fmt::join(points, ", "));
}

std::string format_obstacle(const Obstacle& obstacle, std::string_view separator) {
    return fmt::format(R"(shape = "{1}"{0}centre = {2}{0}size = {3})", separator,
                       shapes[static_cast<int>(obstacle.shape)], format_point(obstacle.centre),
                       format_point(obstacle.size));
}

std::string format_obstacles(const Obstacles& obstacles) {
    std::string tables;
    for (const Obstacle& obstacle : obstacles)
        tables += fmt::format("{}{{{}}}", tables.empty() ? "" : ", ", format_obstacle(obstacle, ", "));
    return "[" + tables + "]";
}

}  // namespace sapwood
