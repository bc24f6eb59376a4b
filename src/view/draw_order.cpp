#include "view/draw_order.hpp"

#include "base/radix_sort.hpp"
#include "base/thread_pool.hpp"

namespace sapwood {
namespace {

// floor(log2(r)) + 127 for the stroke's greatest radius r: the float's exponent bits.
std::uint32_t octave_of(const Stroke& stroke) {
    const float radius = std::max({stroke.a.ball[0].w, stroke.a.ball[1].w, stroke.b.ball[1].w, 1e-30f});
    return std::bit_cast<std::uint32_t>(radius) >> 23;
}

// The next two give how far toward the eye a stroke lies.
float nearness(const Stroke& stroke, vec3 toward_eye, bool round) {
    const float surface = round && is_wood(stroke.profile) ? stroke.b.ball[1].w : 0;
    return glm::dot(vec3(stroke.a.ball[1] + stroke.b.ball[1]), toward_eye) / 2 + surface;
}

float nearness(const Stroke& spike, const SpikeAttachment& seat, vec3 toward_eye) {
    const float own = nearness(spike, toward_eye, false), lead = glm::dot(seat.offset, toward_eye);
    const float limb = glm::dot(seat.limb_middle, toward_eye) + seat.limb_radius;
    const bool in_front = lead > -0.2f * seat.limb_radius || seat.along >= 1;
    return in_front ? std::max(own, limb) + seat.limb_radius * (0.3f + seat.along) + lead
                    : std::min(own, limb - 1.01f * seat.limb_radius);
}

}  // namespace

void sort_by_importance(Batch& batch) {
    std::vector<std::uint32_t> keys;
    keys.reserve(batch.strokes.size());
    for (const Stroke& stroke : batch.strokes) {
        const bool is_fruit = stroke.profile == Profile::fruit;
        keys.push_back(is_fruit ? 0xffff : (255 - octave_of(stroke)) << 8 | stroke.rank);
        batch.fruit += static_cast<int>(is_fruit);
    }
    const std::vector<std::uint32_t> order = sorted_order(keys);
    reorder(batch.strokes, order);
    reorder(batch.keys, order);
    batch.previous = {};
    for (int i = 0; i < std::ssize(order) - batch.fruit; ++i) {
        const auto radius = std::bit_cast<float>((255 - (keys[order[i]] >> 8)) << 23);
        if (i == 0 || batch.buckets.back().least_radius != radius) batch.buckets.push_back({i, 0, radius});
        ++batch.buckets.back().count;
    }

    keys.clear();
    for (const Spray& spray : batch.sprays) keys.push_back(spray.rank);
    reorder(batch.sprays, sorted_order(keys));
}

void merge_far_to_near(StandGeometry& geometry, vec3 toward_eye, bool round) {
    std::vector<Batch>& batches = geometry.batches;
    std::vector<std::size_t> firsts{0};
    for (const Batch& batch : batches) firsts.push_back(firsts.back() + batch.strokes.size());
    const float beyond_all = 2 * glm::length(glm::max(-geometry.bounds.low, geometry.bounds.high));
    std::vector<std::uint32_t> keys(firsts.back());
    parallel_for(batches.size(), [&](std::size_t b) {
        const Batch& batch = batches[b];
        const std::size_t first_spike = batch.strokes.size() - batch.attachments.size();
        for (std::size_t i = 0; i < batch.strokes.size(); ++i)
            keys[firsts[b] + i] = greatest_first(
                beyond_all - (i < first_spike
                                  ? nearness(batch.strokes[i], toward_eye, round)
                                  : nearness(batch.strokes[i], batch.attachments[i - first_spike], toward_eye)));
    });
    if (batches.size() == 1 && std::ranges::is_sorted(keys)) return;  // a flat tree, seen square on

    const std::vector<std::uint32_t> order = sorted_order(keys);
    std::vector<std::uint32_t>& places = keys;
    for (std::uint32_t place = 0; place < order.size(); ++place) places[order[place]] = place;
    Batch all{{.strokes = std::vector<Stroke>(order.size()),
               .keys = std::vector<Key>(order.size()),
               .bounds = geometry.bounds}};
    parallel_for(batches.size(), [&](std::size_t b) {
        for (std::size_t i = 0; i < batches[b].strokes.size(); ++i) {
            all.strokes[places[firsts[b] + i]] = batches[b].strokes[i];
            all.keys[places[firsts[b] + i]] = batches[b].keys[i];
        }
    });
    batches.clear();
    batches.push_back(std::move(all));
}

}  // namespace sapwood
