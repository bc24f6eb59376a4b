#include <array>
#include <numeric>

#include "shape/projection.hpp"

namespace sapwood {

// A radix sort: a comparison sort would cost as much as all the rest of shaping.
std::vector<const PlacedMark*> far_to_near(std::span<const std::vector<PlacedMark>> groups) {
    constexpr int digit_bits = 11, digits = 1 << digit_bits;
    struct Item {
        std::uint32_t rank, index;
    };
    std::size_t count = 0;
    for (const auto& group : groups) count += group.size();
    std::vector<const PlacedMark*> marks;
    std::vector<Item> items;
    marks.reserve(count);
    items.reserve(count);
    for (const auto& group : groups) {
        for (const PlacedMark& placed : group) {
            // Positive floats are in the order of their bits.
            items.push_back(
                {~std::bit_cast<std::uint32_t>(std::max(1e-30f, placed.depth)), std::uint32_t(marks.size())});
            marks.push_back(&placed);
        }
    }
    if (std::ranges::is_sorted(items, {}, &Item::rank)) return marks;  // a flat tree, seen square on

    std::vector<Item> spare(count);
    for (int shift = 0; shift < 32; shift += digit_bits) {
        std::array<std::uint32_t, digits> starts{};
        for (const Item item : items) ++starts[item.rank >> shift & (digits - 1)];
        std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
        for (const Item item : items) spare[starts[item.rank >> shift & (digits - 1)]++] = item;
        items.swap(spare);
    }
    std::vector<const PlacedMark*> sorted(count);
    std::ranges::transform(items, sorted.begin(), [&](Item item) { return marks[item.index]; });
    return sorted;
}

}  // namespace sapwood
