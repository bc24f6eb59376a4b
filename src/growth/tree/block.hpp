#pragma once

#include <array>
#include <span>

#include "base/geometry.hpp"

// Whether a segment is a tip, or sprouts, is too irregular for the processor's branch predictor. So the segments that
// pass such a test are first listed by branch-free stream compaction, a block at a time. The list is then worked on in
// plain loops, which the compiler can vectorise.
namespace sapwood {

inline constexpr int block_size = 512;

// With fewer segments than this, moving the arrays to another core's cache costs more than the core saves.
inline constexpr int segments_per_task = 64 * block_size;

using BlockValues = std::array<float, block_size>;

// Indices of segments, in order.
class Block {
public:
    void add_if(int segment, bool wanted) {
        segments_[count_] = segment;
        count_ += static_cast<int>(wanted);
    }

    // Keeps the entries k for which test(k) holds, and compacts each array of `values` in the same way.
    void keep_if(const auto& test, auto&... values) {
        int kept = 0;
        for (int k = 0, count = count_; k < count; ++k) {
            const bool passes = test(k);
            segments_[kept] = segments_[k];
            ((values[kept] = values[k]), ...);
            kept += static_cast<int>(passes);
        }
        count_ = kept;
    }

    int size() const { return count_; }
    int operator[](int k) const { return segments_[k]; }

private:
    std::array<int, block_size> segments_;
    std::ptrdiff_t count_ = 0;  // not an int, which stores to segments_ could alias
};

// The positions of a block's segments, as a structure of arrays.
struct BlockPoints {
    BlockPoints(const Block& block, std::span<const vec3> places) : count(block.size()) {
        for (int k = 0; k < block.size(); ++k) {
            const vec3 place = places[block[k]];
            x[k] = place.x, y[k] = place.y, z[k] = place.z;
        }
    }

    vec3 operator[](int k) const { return {x[k], y[k], z[k]}; }

    int count;
    BlockValues x, y, z;
};

}  // namespace sapwood
