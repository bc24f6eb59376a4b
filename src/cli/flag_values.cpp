#include "cli/flag_values.hpp"

#include <map>

#include "base/errors.hpp"
#include "output/vector/plot/plot_options.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

using Halves = std::pair<std::string_view, std::string_view>;

std::optional<Halves> split_at_cross(std::string_view text) {
    for (const std::string_view cross : {"x", "X", "×", "*"})
        if (const std::size_t at = text.find(cross); at != text.npos)
            return Halves{text.substr(0, at), text.substr(at + cross.size())};
    return std::nullopt;
}

Halves split_off_unit(std::string_view text) {
    const std::size_t digits_end = text.find_last_of("0123456789") + 1;
    return {text.substr(0, digits_end), text.substr(digits_end)};
}

vec2 parse_sides(std::string_view text, std::string_view as_typed) {
    for (const Paper& paper : papers)
        if (canonical(paper.name) == canonical(text)) return paper.size;
    const auto sides = split_at_cross(text);
    if (!sides)
        refuse("--page takes A5, A4, A3, A2, letter or a size such as 210x297mm, with or without -landscape, not {}",
               in_quotes(as_typed));
    std::string width(trimmed(sides->first));
    if (split_off_unit(width).second.empty()) width += split_off_unit(sides->second).second;
    constexpr Range range{20, 2000};
    const float across = parse_length("the width", width, range);
    return {across, parse_length("the height", sides->second, range)};
}

}  // namespace

ivec2 parse_size(std::string_view text) {
    static const std::map<std::string, ivec2> named{
        {"360p", {640, 360}},    {"480p", {854, 480}},    {"720p", {1280, 720}}, {"1080p", {1920, 1080}},
        {"1440p", {2560, 1440}}, {"2160p", {3840, 2160}}, {"4k", {3840, 2160}},  {"8k", {7680, 4320}}};
    if (const auto found = named.find(canonical(text)); found != named.end()) return found->second;
    const auto side = [](std::string_view what, std::string_view digits) {
        return static_cast<int>(parse_whole(what, digits, {1, limit::picture_side}));
    };
    if (const auto sides = split_at_cross(text))
        return {side("the width", sides->first), side("the height", sides->second)};
    if (text.find_first_not_of("0123456789 ") != text.npos)
        refuse("--size takes WIDTHxHEIGHT such as 1280x720, a name such as 1080p or 4k, or a square's side, not {}",
               in_quotes(text));
    return ivec2(side("the side", text));
}

double parse_bytes(std::string_view text) {
    static const std::map<std::string, double> units{{"", 1e6},   {"b", 1},         {"k", 1e3},
                                                     {"kb", 1e3}, {"kib", 1 << 10}, {"m", 1e6},
                                                     {"mb", 1e6}, {"mib", 1 << 20}, {"gb", 1e9}};
    const auto [number, name] = split_off_unit(text);
    const auto unit = units.find(canonical(name));
    if (unit == units.end()) refuse("--max-size takes a size such as 8MB or 500kB, not {}", in_quotes(text));
    return parse_real("--max-size", number, {0.001, 1e12}) * unit->second;
}

float parse_length(std::string_view what, std::string_view text, Range range) {
    static const std::map<std::string, double> units{{"", 1}, {"mm", 1}, {"cm", 10}, {"in", 25.4}};
    const auto [number, name] = split_off_unit(text);
    const auto unit = units.find(canonical(name));
    if (unit == units.end() || number.empty())
        refuse("{} takes a length in mm, cm or in, such as 12mm, not {}", what, in_quotes(text));
    const double length = parse_real(what, number, {-1e9, 1e9}) * unit->second;
    if (length < range.low || length > range.high)
        refuse("{} is from {:g} to {:g} mm, not {}", what, range.low, range.high, in_quotes(text));
    return static_cast<float>(length);
}

vec2 parse_page(std::string_view text) {
    const std::string_view page = trimmed(text);
    for (const std::string_view turn : {"_landscape", "_portrait"}) {
        if (!canonical(page).ends_with(turn)) continue;
        const vec2 sides = parse_sides(page.substr(0, page.size() - turn.size()), text);
        return (sides.x > sides.y) == (turn == "_landscape") ? sides : vec2(sides.y, sides.x);
    }
    return parse_sides(page, text);
}

std::pair<int, int> parse_frames(std::string_view text) {
    const std::size_t colon = text.find(':');
    if (colon == text.npos) refuse("--frames takes FIRST:LAST, such as 0:99, not {}", in_quotes(text));
    const auto first = static_cast<int>(parse_whole("--frames' first", text.substr(0, colon), {0, limit::frames}));
    if (colon + 1 == text.size()) return {first, limit::frames};
    return {first,
            static_cast<int>(parse_whole("--frames' last", text.substr(colon + 1), {1. * first, limit::frames}))};
}

}  // namespace sapwood
