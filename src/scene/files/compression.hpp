#pragma once

#include <string>
#include <string_view>

namespace sapwood {

// In zlib's format, which has a checksum.
std::string deflated(std::string_view text);

// Refuses data that is damaged, or larger than a scene may be. `holder` names the source in errors, such as "this PNG".
std::string inflated(std::string_view packed, std::string_view holder);

}  // namespace sapwood
