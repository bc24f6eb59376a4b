#pragma once

#include <optional>
#include <string_view>

namespace sapwood {

// What a file is, by its first bytes, in words such as "a WebP picture". Nothing for plain text, or what is not known.
std::optional<std::string_view> kind_of_file(std::string_view start);

}  // namespace sapwood
