#pragma once

#include <unordered_set>

#include "growth/stand.hpp"

namespace sapwood {

// A snapshot of a stand's living segments, for hover queries. It is a copy, so the worker can keep growing the stand.
class SegmentIndex {
public:
    struct Segment {
        Key key;
        int parent;  // an index into segments_; -1 if it has no parent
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
