#include "viewer/segment_index.hpp"

namespace sapwood {

SegmentIndex::SegmentIndex(const Stand& stand) {
    for (const Plant& plant : stand.plants) {
        const Tree& tree = plant.tree;
        std::vector<int> place(tree.count());
        for (int i = 0; i < tree.count(); ++i) {
            if (!tree.alive(i)) continue;
            place[i] = static_cast<int>(segments_.size());
            segments_.push_back({tree.key[i], i == 0 ? -1 : place[tree.parent[i]], tree.age - tree.born[i],
                                 tree.size[i], tree.thickness[i], tree.order[i], tree.start(i), tree.end[i],
                                 plant.lives()});
        }
    }
}

const SegmentIndex::Segment* SegmentIndex::find(Key key) const {
    const auto found = std::ranges::find(segments_, key, &Segment::key);
    return found == segments_.end() ? nullptr : &*found;
}

const SegmentIndex::Segment& SegmentIndex::pivot_for(const Segment& segment) const {
    const Segment* pivot = &segment;
    const auto goes_lower = [&](const Segment& below) {
        return below.order == segment.order && below.parent >= 0 &&
               (segment.order > 0 || below.end.y > 0.6f * segment.end.y);
    };
    while (pivot->parent >= 0 && goes_lower(segments_[pivot->parent])) pivot = &segments_[pivot->parent];
    return *pivot;
}

std::unordered_set<Key> SegmentIndex::carried_by(const Segment& segment) const {
    constexpr std::size_t most = 50'000;  // the oldest come first, and only the thickest are drawn
    std::unordered_set<Key> keys{segment.key};
    std::vector<bool> carried(segments_.size());
    std::size_t i = &segment - segments_.data();
    for (carried[i++] = true; i < segments_.size() && keys.size() < most; ++i) {
        carried[i] = segments_[i].parent >= 0 && carried[segments_[i].parent];
        if (carried[i]) keys.insert(segments_[i].key);
    }
    return keys;
}

}  // namespace sapwood
