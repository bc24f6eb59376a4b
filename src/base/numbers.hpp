#pragma once

#include <string>

#include <fmt/format.h>

namespace sapwood {

// Such as "12,772".
inline std::string with_thousands(long long number) {
    return number < 1000 ? std::to_string(number)
                         : fmt::format("{},{:03}", with_thousands(number / 1000), number % 1000);
}

}  // namespace sapwood
