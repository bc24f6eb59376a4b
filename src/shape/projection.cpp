#include "shape/projection.hpp"

#include "shape/noise.hpp"

namespace sapwood {
namespace {

Stroke::End toward(Stroke::End from, const Stroke::End& to, float share) {
    from.at = glm::mix(from.at, to.at, share);
    from.radius = glm::mix(from.radius, to.radius, share);
    return from;
}

std::uint16_t wrap_grain(float grain) {
    return static_cast<std::uint16_t>(static_cast<std::int64_t>(grain * Mark::grain_unit));
}

Mark::Mitre pack_mitre(vec2 line) {
    return {static_cast<std::int16_t>(line.x * Mark::Mitre::unit),
            static_cast<std::int16_t>(line.y * Mark::Mitre::unit)};
}

// Lets two marks of a limb meet along their bisector. Where that line would fold the limb over, opaque marks keep
// their round caps. Translucent ones cannot, because overlapping caps show as dark beads, and square ones have none.
void mitre(Mark& first, Mark& second) {
    const float first_length = glm::distance(first.a, first.b), second_length = glm::distance(second.a, second.b);
    const float shorter = std::min(first_length, second_length);
    if (shorter < 1e-3f) return;
    const vec2 in = (first.b - first.a) / first_length, out = (second.b - second.a) / second_length;
    const float cosine = glm::dot(in, out), sine = std::abs(in.x * out.y - in.y * out.x);
    const bool folds = cosine < 0.5f || sine * second.radius_a > 0.6f * shorter * (1 + cosine);
    if (second.colour_a.a == 255 && second.mitre_a.round() ? folds : cosine < -0.5f) return;
    const vec2 bisector = (in + out) / (1 + cosine);
    first.mitre_b = second.mitre_a = pack_mitre({-bisector.y, bisector.x});
}

// Stretches a mark to take in the next of its limb, if no edge moves far enough to be seen.
bool absorb(PlacedMark& run, const Mark& next) {
    // Each limb has its own limit, or all the like limbs of a regular tree would twitch at the same zoom.
    const float unseen = 0.2f + 0.2f * byte_of(run.key, 1);  // pixels
    Mark& mark = run.mark;
    const vec2 chord = next.b - mark.a, to_joint = mark.b - mark.a;
    const float length = glm::length(chord), share = glm::dot(to_joint, chord) / (length * length + 1e-12f);
    const bool plain = mark.sun_a == 0 && next.sun_b == 0 && mark.colour_a == next.colour_b;
    const bool slight = length < 8 && mark.radius_a < 1.2f && mark.colour_a.a == next.colour_b.a;  // too small for bark
    if ((!plain && !slight) || share < 0 || share > 1 || !next.mitre_a.round()) return false;
    const float off_line = glm::distance(to_joint, chord * share);
    const float off_width = std::abs(glm::mix(mark.radius_a, next.radius_b, share) - mark.radius_b);
    const float error = 0.7f * run.error + off_line + off_width / std::min(1.f, mark.radius_b + 1e-6f);
    if (error > unseen) return false;
    run.error = error;
    mark.b = next.b;
    mark.radius_b = next.radius_b;
    mark.colour_b = next.colour_b;
    mark.sun_b = next.sun_b;
    return true;
}

bool visible(const Mark& mark, vec2 size) {
    const float reach = std::max(mark.radius_a, mark.radius_b) + 2;
    const vec2 low = glm::min(mark.a, mark.b) - reach, high = glm::max(mark.a, mark.b) + reach;
    return high.x > 0 && high.y > 0 && low.x < size.x && low.y < size.y;
}

// Fills the mark in where it will stay: reading it back whole, just after its bytes were written, stalls the processor.
void place(Mark& mark, const Stroke& stroke, const Stroke::End& a, const Stroke::End& b, const View& view) {
    const float scale_a = view.scale_at(view.depth(a.at)), scale_b = view.scale_at(view.depth(b.at));
    mark.a = view.pixel(a.at, scale_a);
    mark.b = view.pixel(b.at, scale_b);
    mark.radius_a = a.radius * scale_a;
    mark.radius_b = b.radius * scale_b;
    mark.colour_a = a.colour;
    mark.colour_b = b.colour;
    mark.profile = stroke.profile;
    mark.part = stroke.part;
    if (stroke.part == Part::wood) {
        mark.sun_a = to_byte(a.sun);
        mark.sun_b = to_byte(b.sun);
        mark.grain = wrap_grain(a.grain);
        mark.grain_gained = static_cast<std::uint8_t>(wrap_grain(b.grain) - wrap_grain(a.grain));
        mark.bark = to_byte(stroke.bark);
    }
    if ((stroke.square_start || stroke.square_end) && glm::distance(mark.a, mark.b) > 1e-3f) {
        const vec2 along = glm::normalize(mark.b - mark.a);
        if (stroke.square_start) mark.mitre_a = pack_mitre({-along.y, along.x});
        if (stroke.square_end) mark.mitre_b = pack_mitre({-along.y, along.x});
    }
    if (is_leaf(mark.profile)) {
        // A leaf that points at the eye is seen edge on, not as a disc.
        const float widest = 0.45f * glm::distance(mark.a, mark.b);
        mark.radius_a = mark.radius_b = std::min(mark.radius_a, widest);
    }
}

}  // namespace

std::vector<PlacedMark> project(std::span<const Stroke> strokes, View view, Detail detail) {
    std::vector<PlacedMark> marks;
    marks.reserve(strokes.size());
    std::vector<int> mark_of(strokes.size(), -1);
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        const Stroke& stroke = strokes[i];
        const float front_a = view.depth(stroke.a.at) - view.near(), front_b = view.depth(stroke.b.at) - view.near();
        if (front_a < 0 && front_b < 0) continue;
        PlacedMark& placed = marks.emplace_back();
        if (front_a >= 0 && front_b >= 0)
            place(placed.mark, stroke, stroke.a, stroke.b, view);
        else if (front_a < 0)
            place(placed.mark, stroke, toward(stroke.a, stroke.b, front_a / (front_a - front_b)), stroke.b, view);
        else
            place(placed.mark, stroke, stroke.a, toward(stroke.b, stroke.a, front_b / (front_b - front_a)), view);
        placed.depth = stroke.depth;
        placed.key = stroke.key;
        if (stroke.previous >= 0 && front_a >= 0) placed.previous = mark_of[stroke.previous];
        if (visible(placed.mark, view.size)) {
            const bool joined =
                detail == Detail::adaptive && placed.previous >= 0 && absorb(marks[placed.previous], placed.mark);
            mark_of[i] = joined ? placed.previous : static_cast<int>(marks.size()) - 1;
            if (!joined) continue;
        }
        marks.pop_back();
    }
    for (PlacedMark& placed : marks)
        if (placed.previous >= 0) mitre(marks[placed.previous].mark, placed.mark);
    return marks;
}

}  // namespace sapwood
