#pragma once

#include <unordered_set>

#include "growth/stand.hpp"

namespace sapwood {

// What the pointer can learn of a stand's living wood, copied so that the stand can grow on.
class SegmentIndex {
public:
    struct Segment {
        Key key;
        int parent;  // among these; -1 for a root
        int age, load;
        float thickness;
    };

    explicit SegmentIndex(const Stand& stand);

    // Null if it is not alive.
    const Segment* find(Key key) const;

    // The keys of a segment and all that grows from it.
    std::unordered_set<Key> carried_by(const Segment& segment) const;

private:
    std::vector<Segment> segments_;  // parents first
};

}  // namespace sapwood
