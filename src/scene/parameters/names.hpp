#pragma once

#include <span>
#include <string>
#include <string_view>

namespace sapwood {

std::string_view trimmed(std::string_view text);

// The form in which names are compared: trimmed, in lower case, with underscores for hyphens and spaces.
std::string canonical(std::string_view name);

// As `canonical`, and with "colour" for "color".
std::string canonical_key(std::string_view key);

// The candidate that a mistyped name was most likely meant to be.
std::string_view nearest(std::string_view name, std::span<const std::string_view> candidates);

// The user's text, fit for a message: in quotes, cut short, and with no control characters.
std::string in_quotes(std::string_view text);

}  // namespace sapwood
