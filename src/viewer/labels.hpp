#pragma once

#include "scene/parameters/parameter.hpp"

// What the window calls things. A value has one name on every page and in every message.
namespace sapwood {

// "segment_length" as "Segment length".
std::string as_words(std::string_view name);

// Beside its control, where a heading gives the context: "Depth".
std::string label_of(const Parameter& parameter);

// Anywhere else: "Depth (Roots)".
std::string full_label_of(Address address);

// As parse_value, but an error names the control.
Value parse_typed(const Parameter& parameter, std::string_view text);

// A message from a layer that the command line shares, with its keys and flags replaced by the controls' names. Text
// in quotes is the user's, and stays as it is.
std::string in_users_words(std::string_view message);

std::string length_in_words(float metres);

// What an edit does to growth, in a sentence for a newcomer.
std::string effect_of(Address address, const Value& before, const Value& after);

}  // namespace sapwood
