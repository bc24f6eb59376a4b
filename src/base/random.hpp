#pragma once

#include <cstdint>

namespace sapwood {

// Identifies a segment by a hash of its ancestry. Every random number is a hash of a key and a purpose, so there is no
// generator state: the order of work cannot matter, and changing one parameter leaves all other draws as they were.
using Key = std::uint64_t;

// The SplitMix64 finaliser.
constexpr Key scramble(Key x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9ULL;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebULL;
    return x ^ (x >> 31);
}

// `salt` is a purpose (an enumerator), a step or an index.
template <class Salt>
constexpr Key derive(Key key, Salt salt) {
    return scramble(key + (static_cast<Key>(salt) + 1) * 0x9e3779b97f4a7c15ULL);
}

// In [0, 1).
template <class Salt>
constexpr float uniform(Key key, Salt salt) {
    return static_cast<float>(static_cast<std::int32_t>(derive(key, salt) >> 40)) * 0x1p-24f;
}

template <class Salt>
constexpr float uniform(Key key, Salt salt, float low, float high) {
    return low + (high - low) * uniform(key, salt);
}

// A cheaper uniform number in [0, 1), by multiplicative hashing, for draws that every segment makes in every step. It
// relies on keys being well mixed already.
class StepRandom {
public:
    explicit constexpr StepRandom(int step) : multiplier_(derive(0, step) | 1) {}
    constexpr float uniform(Key key) const {
        return static_cast<float>(static_cast<std::int32_t>((key * multiplier_) >> 40)) * 0x1p-24f;
    }

private:
    Key multiplier_;
};

}  // namespace sapwood
