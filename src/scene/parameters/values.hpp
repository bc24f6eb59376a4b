#pragma once

#include <optional>

#include "scene/parameters/parameter.hpp"

// Values as text. Flags and files are read by the same rules, and no locale plays a part.
namespace sapwood {

// `what` names the value in errors.
double parse_real(std::string_view what, std::string_view text, Range range);
std::int64_t parse_whole(std::string_view what, std::string_view text, Range range);

// A real number, or a fraction such as 30000/1001.
double parse_ratio(std::string_view what, std::string_view text, Range range);

bool parse_switch(std::string_view what, std::string_view text);
Choice parse_choice(std::string_view what, const std::vector<std::string_view>& choices, std::string_view text);

// `others` lists what else the value might have been, for the error.
Colour parse_colour(std::string_view what, std::string_view text, std::string_view others = {});

// Whether a number has been given by name, as a seed or a season may be.
bool is_word(std::string_view text);

Value parse_value(const Parameter& parameter, std::string_view text);

// Applies KEY=VALUE, and says which value that was.
Address assign(Settings& settings, std::string_view assignment);

// As TOML that reads back exactly.
std::string format_value(const Parameter& parameter, const Value& value);
std::string format_colour(Colour colour);

// The same for a label, where a list is only counted.
std::string describe_value(const Parameter& parameter, const Value& value);

// Such as "0 to 1" or "natural, ink".
std::string describe_range(const Parameter& parameter);

std::optional<double> number_in(const Value& value);

// The allowed value of a numeric parameter that lies nearest to `number`.
Value nearest_value(const Parameter& parameter, double number);

}  // namespace sapwood
