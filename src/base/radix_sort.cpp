#include "base/radix_sort.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace sapwood {

std::vector<std::uint32_t> sorted_order(std::span<const std::uint32_t> keys) {
    constexpr int digit_bits = 11, digits = 1 << digit_bits;
    std::vector<std::uint32_t> order(keys.size());
    std::iota(order.begin(), order.end(), 0U);
    if (std::ranges::is_sorted(keys)) return order;

    std::uint32_t differing = 0;
    for (const std::uint32_t key : keys) differing |= key ^ keys[0];
    std::vector<std::uint32_t> spare(keys.size());
    for (int shift = 0; shift < 32 && differing >> shift != 0; shift += digit_bits) {
        std::array<std::uint32_t, digits> starts{};
        for (const std::uint32_t key : keys) ++starts[key >> shift & (digits - 1)];
        std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
        for (const std::uint32_t index : order) spare[starts[keys[index] >> shift & (digits - 1)]++] = index;
        order.swap(spare);
    }
    return order;
}

}  // namespace sapwood
