#pragma once

#include <optional>
#include <string>
#include <string_view>

// base64url: the URL-safe alphabet, with no padding.
namespace sapwood {

std::string to_base64(std::string_view bytes);

// Nothing if there is a letter from outside the alphabet.
std::optional<std::string> from_base64(std::string_view letters);

}  // namespace sapwood
