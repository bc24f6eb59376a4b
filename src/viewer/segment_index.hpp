#pragma once

#include <unordered_set>

#include "growth/stand.hpp"

namespace sapwood {

// A snapshot of a stand's living segments, for hover queries. It is a copy, so the worker can keep growing the stand.
class SegmentIndex {
public:
    struct Segment {
        Key key;
        int parent;     // an index into segments_; -1 if it has no parent
        int age, load;  // steps, and segments
        float thickness;
        int order;
        vec3 start, end;
        bool lives;  // its tree counts years
    };

    explicit SegmentIndex(const Stand& stand);

    // Null if it is not alive.
    const Segment* find(Key key) const;

    // Where a tie at this segment bends the wood: at the start of its limb, or on the trunk a little below.
    const Segment& pivot_for(const Segment& segment) const;

    // The keys of a segment and all that grows from it.
    std::unordered_set<Key> carried_by(const Segment& segment) const;

private:
    std::vector<Segment> segments_;  // parents first
};

}  // namespace sapwood
