#include <array>
#include <numeric>

#include "base/thread_pool.hpp"
#include "shape/projection.hpp"

namespace sapwood {

// A radix sort: a comparison sort would cost as much as all the rest of shaping.
std::vector<const PlacedMark*> far_to_near(std::span<const std::vector<PlacedMark>> groups) {
    constexpr int digit_bits = 11, digits = 1 << digit_bits;
    struct Item {
        std::uint32_t rank, index;
    };
    std::vector<std::uint32_t> firsts{0};
    for (const auto& group : groups) firsts.push_back(firsts.back() + group.size());
    const std::size_t count = firsts.back();
    std::vector<const PlacedMark*> marks(count);
    std::vector<Item> items(count);
    parallel_for(groups.size(), [&](std::size_t group) {
        for (std::uint32_t i = firsts[group]; const PlacedMark& placed : groups[group]) {
            // Positive floats are in the order of their bits.
            items[i] = {~std::bit_cast<std::uint32_t>(std::max(1e-30f, placed.depth)), i};
            marks[i++] = &placed;
        }
    });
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
