#pragma once

#include <array>
#include <span>

#include "base/geometry.hpp"

// What a segment does in a step is a toss-up for the processor's branch predictor. So growth lists a block of segments
// without a branch, and then works on the list in plain loops, which the compiler can vectorise.
namespace sapwood {

inline constexpr int block_size = 512;

// The least that is worth handing to another core, whose cache is far away.
inline constexpr int segments_a_task = 64 * block_size;

using BlockValues = std::array<float, block_size>;

// Indices of segments, in order.
class Block {
public:
    void add_if(int segment, bool wanted) {
        segments_[count_] = segment;
        count_ += static_cast<int>(wanted);
    }

    // The test is given a place in the list. Each of `values` is kept beside its segment.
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
    std::ptrdiff_t count_ = 0;  // not an int, or every store to the list might change it
};

// The places of a block's segments, by coordinate.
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
