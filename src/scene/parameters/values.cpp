#include "scene/parameters/values.hpp"

#include <charconv>

#include <fmt/format.h>

#include "base/errors.hpp"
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

Colour parse_colour(std::string_view what, std::string_view text, std::string_view others = {}) {
    std::string digits(text.substr(text.starts_with('#')));
    if (digits.size() == 3 && text.starts_with('#'))
        digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
    const auto number = digits.size() == 6 ? whole_text_as<std::uint32_t>(digits, 16) : std::nullopt;
    if (!number) refuse("{} must be a colour as \"#rgb\" or \"#rrggbb\"{}, not {}", what, others, in_quotes(text));
    return hex(*number);
}

Background parse_background(std::string_view what, std::string_view text) {
    if (canonical(text) == "auto") return {};
    if (canonical(text) == "transparent") return {Background::Kind::transparent};
    return {Background::Kind::plain, parse_colour(what, text, R"(, "transparent" or "auto")")};
}

bool parse_switch(std::string_view what, std::string_view text) {
    const std::string word = canonical(text);
    if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
    if (word == "false" || word == "no" || word == "off" || word == "0") return false;
    refuse("{} must be true or false, not {}", what, in_quotes(text));
}

std::string format_colour(Colour colour) {
    return fmt::format("\"#{:02x}{:02x}{:02x}\"", colour.r, colour.g, colour.b);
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

Choice parse_choice(std::string_view what, const std::vector<std::string_view>& choices, std::string_view text) {
    const auto found = std::ranges::find(choices, canonical(text));
    if (found == choices.end())
        refuse("{} must be one of {}, not {}; did you mean '{}'?", what, fmt::join(choices, ", "), in_quotes(text),
               nearest(text, choices));
    return {static_cast<std::uint8_t>(found - choices.begin())};
}

Value parse_value(const Parameter& parameter, std::string_view text) {
    const std::string_view key = parameter.key;
    text = bare(key, text);
    return std::visit(
        Overloaded{[&](bool) -> Value { return parse_switch(key, text); },
                   [&](std::int64_t) -> Value { return parse_whole(key, text, parameter.range); },
                   [&](float) -> Value { return static_cast<float>(parse_real(key, text, parameter.range)); },
                   [&](Colour) -> Value { return parse_colour(key, text); },
                   [&](Background) -> Value { return parse_background(key, text); },
                   [&](Choice) -> Value { return parse_choice(key, parameter.choices, text); }},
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

std::string format_value(const Parameter& parameter, const Value& value) {
    return std::visit(Overloaded{[](Colour colour) { return format_colour(colour); },
                                 [](Background background) -> std::string {
                                     if (background.kind == Background::Kind::automatic) return "\"auto\"";
                                     if (background.kind == Background::Kind::transparent) return "\"transparent\"";
                                     return format_colour(background.colour);
                                 },
                                 [&](Choice choice) { return fmt::format("\"{}\"", parameter.choices[choice.index]); },
                                 [](auto plain) { return fmt::format("{}", plain); }},
                      value);
}

std::string describe_range(const Parameter& parameter) {
    return std::visit(
        Overloaded{[](bool) { return std::string("true, false"); }, [](Colour) { return std::string("#rrggbb"); },
                   [](Background) { return std::string("#rrggbb, transparent, auto"); },
                   [&](Choice) { return fmt::format("{}", fmt::join(parameter.choices, ", ")); },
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
