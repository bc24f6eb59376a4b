#include "scene/parameters/values.hpp"

#include <charconv>

#include <fmt/ranges.h>

#include "base/errors.hpp"
#include "base/random.hpp"
#include "scene/parameters/colour_names.hpp"
#include "scene/parameters/compound_values.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

template <class Number, class... Base>
std::optional<Number> whole_text_as(std::string_view text, Base... base) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number, base...);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

#ifndef __cpp_lib_to_chars
// Clang's library has no from_chars for reals. Sapwood never leaves the "C" locale, so strtod reads the same numbers.
template <>
std::optional<double> whole_text_as<double>(std::string_view text) {
    const std::string digits(text);
    if (digits.empty() || digits[0] == '+' || digits.find_first_not_of("0123456789.eE+-") != digits.npos) return {};
    char* end = nullptr;
    const double number = std::strtod(digits.c_str(), &end);
    return *end == '\0' ? std::optional(number) : std::nullopt;
}
#endif

std::string_view bare(std::string_view what, std::string_view text) {
    for (const std::string_view curly : {"“", "”", "‘", "’", "„"})
        if (text.find(curly) != text.npos)
            refuse("{} has curly quotes in {}; use straight ones", what, in_quotes(text));
    text = trimmed(text);
    const bool wrapped = text.size() >= 2 && text.front() == text.back() && (text[0] == '"' || text[0] == '\'');
    return wrapped ? trimmed(text.substr(1, text.size() - 2)) : text;
}

std::string_view bare_number(std::string_view what, std::string_view text) {
    text = bare(what, text);
    return text.starts_with('+') && !text.starts_with("+-") ? text.substr(1) : text;
}

std::string describe(Range range) { return fmt::format("{} to {}", range.low, range.high); }

Background parse_background(std::string_view what, std::string_view text) {
    if (canonical(text) == "auto") return {};
    if (canonical(text) == "transparent") return {Background::Kind::transparent};
    return {Background::Kind::plain, parse_colour(what, text, R"(, "transparent" or "auto")")};
}

// Hashes a word to a seed. Scene files may give their seed as a word, so this hash must never change.
std::int64_t seed_of(std::string_view word) {
    const std::string letters = canonical(word);
    if (letters == "random") refuse("a scene needs one fixed seed; only the flag --seed random draws one");
    Key key = 0;
    for (const unsigned char letter : letters) key = derive(key, letter);
    return static_cast<std::int64_t>(key % 1'000'000'000'000);
}

// Parses a time such as "6:30". Midnight becomes 24, because 0 switches sky.hour off.
float hour_of(std::string_view clock) {
    const std::size_t colon = clock.find(':');
    const auto minutes = 60 * parse_whole("sky.hour", clock.substr(0, colon), {0, 24}) +
                         parse_whole("sky.hour's minutes", clock.substr(colon + 1), {0, 59});
    return static_cast<float>((minutes + 1439) % 1440 + 1) / 60;
}

float time_of(std::string_view season) {
    constexpr std::array times{0.15f, 0.4f, 0.72f, 0.72f, 0.f};
    return times.at(
        parse_choice("season.time, as a word,", {"spring", "summer", "autumn", "fall", "winter"}, season).index);
}

}  // namespace

double parse_real(std::string_view what, std::string_view text, Range range) {
    text = bare_number(what, text);
    const auto number = whole_text_as<double>(text);
    if (!number && text.find(',') != text.npos)
        refuse("{} has a comma in {}; write a decimal point, not a decimal comma, and no thousands separator", what,
               in_quotes(text));
    if (!number || !std::isfinite(*number))
        refuse("{} must be a finite number from {}, not {}", what, describe(range), in_quotes(text));
    if (*number < range.low || *number > range.high)
        refuse("{} must be from {}, not {}", what, describe(range), in_quotes(text));
    return *number + 0.0;  // never negative zero
}

std::int64_t parse_whole(std::string_view what, std::string_view text, Range range) {
    const double number = parse_real(what, text, range);
    if (number != std::floor(number)) refuse("{} must be a whole number, not {}", what, in_quotes(text));
    // A double cannot hold every large seed.
    return whole_text_as<std::int64_t>(bare_number(what, text)).value_or(static_cast<std::int64_t>(number));
}

double parse_ratio(std::string_view what, std::string_view text, Range range) {
    const std::size_t slash = text.find('/');
    if (slash == text.npos) return parse_real(what, text, range);
    const double above = parse_real(what, text.substr(0, slash), {0, 1e9});
    const double below = parse_real(fmt::format("the divisor of {}", what), text.substr(slash + 1), {1, 1e9});
    return parse_real(what, fmt::format("{}", above / below), range);
}

bool parse_switch(std::string_view what, std::string_view text) {
    const std::string word = canonical(text);
    if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
    if (word == "false" || word == "no" || word == "off" || word == "0") return false;
    refuse("{} must be true or false, not {}", what, in_quotes(text));
}

Choice parse_choice(std::string_view what, const std::vector<std::string_view>& choices, std::string_view text) {
    const auto found = std::ranges::find(choices, canonical(text));
    if (found == choices.end())
        refuse("{} must be one of {}, not {}; did you mean '{}'?", what, fmt::join(choices, ", "), in_quotes(text),
               nearest(text, choices));
    return {static_cast<std::uint8_t>(found - choices.begin())};
}

Colour parse_colour(std::string_view what, std::string_view text, std::string_view others) {
    text = bare(what, text);
    std::string name = canonical(text);
    std::erase(name, '_');
    if (const auto named = std::ranges::find(named_colours, name, &NamedColour::name); named != named_colours.end())
        return hex(named->rgb);
    std::string digits(text.substr(text.starts_with('#')));
    if (digits.size() == 3 && text.starts_with('#'))
        digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
    const auto number = digits.size() == 6 ? whole_text_as<std::uint32_t>(digits, 16) : std::nullopt;
    if (!number)
        refuse(R"({} must be a colour as "#rgb", "#rrggbb" or a CSS name{}, not {})", what, others, in_quotes(text));
    return hex(*number);
}

// Text that starts like a number is a mistyped number, not a word. TOML's own literals are not words either.
bool is_word(std::string_view text) {
    constexpr std::array<std::string_view, 5> values{"nan", "inf", "infinity", "true", "false"};
    const std::string word = canonical(text);
    return !word.empty() && ((word[0] >= 'a' && word[0] <= 'z') || static_cast<unsigned char>(word[0]) >= 0x80) &&
           std::ranges::count(values, word) == 0;
}

Value parse_value(const Parameter& parameter, std::string_view text) {
    const std::string_view key = parameter.key;
    if (is_compound(parameter)) return parse_compound(parameter, text);
    text = bare(key, text);
    if (key == "seed" && is_word(text)) return seed_of(text);
    if (key == "season.time" && is_word(text)) return time_of(text);
    if (key == "film.fps") return static_cast<float>(parse_ratio(key, text, parameter.range));
    if (key == "sky.hour" && text.find(':') != text.npos) return hour_of(text);
    return std::visit(
        Overloaded{[&](bool) -> Value { return parse_switch(key, text); },
                   [&](std::int64_t) -> Value { return parse_whole(key, text, parameter.range); },
                   [&](float) -> Value { return static_cast<float>(parse_real(key, text, parameter.range)); },
                   [&](Colour) -> Value { return parse_colour(key, text); },
                   [&](Background) -> Value { return parse_background(key, text); },
                   [&](const auto&) -> Value { return parse_choice(key, parameter.choices, text); }},
        default_value(parameter));
}

Address assign(Settings& settings, std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == assignment.npos)
        refuse("expected KEY=VALUE, such as shoots.wander=14, not {}", in_quotes(assignment));
    const Address address = find_address(assignment.substr(0, equals));
    set(settings, address, parse_value(*address.parameter, assignment.substr(equals + 1)));
    return address;
}

std::string format_colour(Colour colour) {
    return fmt::format("\"#{:02x}{:02x}{:02x}\"", colour.r, colour.g, colour.b);
}

std::string format_value(const Parameter& parameter, const Value& value) {
    return std::visit(Overloaded{[](Colour colour) { return format_colour(colour); },
                                 [](Background background) -> std::string {
                                     if (background.kind == Background::Kind::automatic) return "\"auto\"";
                                     if (background.kind == Background::Kind::transparent) return "\"transparent\"";
                                     return format_colour(background.colour);
                                 },
                                 [&](Choice choice) { return fmt::format("\"{}\"", parameter.choices[choice.index]); },
                                 [](const Asset& asset) { return format_text(asset.text); },
                                 [](const Path& path) { return format_path(path); },
                                 [](const Obstacles& obstacles) { return format_obstacles(obstacles); },
                                 [](auto plain) { return fmt::format("{}", plain); }},
                      value);
}

std::string describe_value(const Parameter& parameter, const Value& value) {
    if (const auto* path = std::get_if<Path>(&value)) return path->empty() ? "none" : "a drawn line";
    if (const auto* obstacles = std::get_if<Obstacles>(&value)) return fmt::format("{} in all", obstacles->size());
    return format_value(parameter, value);
}

std::string describe_range(const Parameter& parameter) {
    return std::visit(
        Overloaded{[](bool) { return std::string("true, false"); }, [](Colour) { return std::string("#rrggbb"); },
                   [](Background) { return std::string("#rrggbb, transparent, auto"); },
                   [&](Choice) { return fmt::format("{}", fmt::join(parameter.choices, ", ")); },
                   [&](const Asset&) { return std::string(parameter.key == "crown.text" ? "text" : "a file"); },
                   [](const Path&) { return std::string("[[x, y, z], ...]"); },
                   [](const Obstacles&) { return std::string("[{shape, centre, size}, ...]"); },
                   [&](auto) { return describe(parameter.range); }},
        default_value(parameter));
}

std::optional<double> number_in(const Value& value) {
    if (const auto* real = std::get_if<float>(&value)) return *real;
    if (const auto* whole = std::get_if<std::int64_t>(&value)) return static_cast<double>(*whole);
    return std::nullopt;
}

Value nearest_value(const Parameter& parameter, double number) {
    const Range range = parameter.range;
    number = std::isnan(number) ? range.low : std::clamp(number, range.low, range.high) + 0.0;
    if (std::holds_alternative<float>(default_value(parameter))) return static_cast<float>(number);
    return static_cast<std::int64_t>(std::llround(number));
}

}  // namespace sapwood
