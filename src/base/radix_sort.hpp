#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace sapwood {

// The indices of the keys, from the least key to the greatest. Equal keys keep their order.
std::vector<std::uint32_t> sorted_order(std::span<const std::uint32_t> keys);

template <class T>
void reorder(std::vector<T>& items, const std::vector<std::uint32_t>& order) {
    std::vector<T> sorted;
    sorted.reserve(items.size());
    for (const std::uint32_t index : order) sorted.push_back(items[index]);
    items = std::move(sorted);
}

// A sort key for descending order. Positive floats sort as their bit patterns do.
inline std::uint32_t greatest_first(float positive) {
    return ~std::bit_cast<std::uint32_t>(positive > 1e-30f ? positive : 1e-30f);
}

}  // namespace sapwood
