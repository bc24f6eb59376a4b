#include "cli/flag_values.hpp"

#include <map>

#include "base/errors.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {

ivec2 parse_size(std::string_view text) {
    static const std::map<std::string, ivec2> named{
        {"360p", {640, 360}},    {"480p", {854, 480}},    {"720p", {1280, 720}}, {"1080p", {1920, 1080}},
        {"1440p", {2560, 1440}}, {"2160p", {3840, 2160}}, {"4k", {3840, 2160}},  {"8k", {7680, 4320}}};
    if (const auto found = named.find(canonical(text)); found != named.end()) return found->second;
    const auto side = [](std::string_view what, std::string_view digits) {
        return static_cast<int>(parse_whole(what, digits, {1, limit::picture_side}));
    };
    for (const std::string_view cross : {"x", "X", "×", "*"})
        if (const std::size_t at = text.find(cross); at != text.npos)
            return {side("the width", text.substr(0, at)), side("the height", text.substr(at + cross.size()))};
    if (text.find_first_not_of("0123456789 ") != text.npos)
        refuse("--size takes WIDTHxHEIGHT such as 1280x720, a name such as 1080p or 4k, or a square's side, not {}",
               in_quotes(text));
    return ivec2(side("the side", text));
}

double parse_bytes(std::string_view text) {
    static const std::map<std::string, double> units{{"", 1e6},   {"b", 1},         {"k", 1e3},
                                                     {"kb", 1e3}, {"kib", 1 << 10}, {"m", 1e6},
                                                     {"mb", 1e6}, {"mib", 1 << 20}, {"gb", 1e9}};
    const std::size_t digits_end = text.find_last_of("0123456789") + 1;
    const auto unit = units.find(canonical(text.substr(digits_end)));
    if (unit == units.end()) refuse("--max-size takes a size such as 8MB or 500kB, not {}", in_quotes(text));
    return parse_real("--max-size", text.substr(0, digits_end), {0.001, 1e12}) * unit->second;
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
