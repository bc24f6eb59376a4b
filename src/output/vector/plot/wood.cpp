// Draws wood for a pen plotter. A twig is one line. A thicker limb has an outline, and lengthwise hatching that is
// denser in the shade.
#include "base/noise.hpp"
#include "output/vector/plot/engraving.hpp"
#include "plant/solid/tube.hpp"

namespace sapwood::plot {
namespace {

using LineVertex = HiddenLineBuffer::LineVertex;

constexpr float thinnest = 0.7f;  // pen widths: the least radius that gets an outline

// The van der Corput sequence, 1/2, 1/4, 3/4, 1/8 and so on. Any prefix of it is evenly spread.
float van_der_corput(unsigned number) {
    float share = 0, step = 0.5f;
    for (++number; number > 0; number /= 2, step /= 2) share += step * static_cast<float>(number % 2);
    return share;
}

std::vector<const LimbNode*> nodes_of(const Limb& limb) {
    std::vector<const LimbNode*> nodes{limb.nodes.data()};
    for (const LimbNode& node : limb.nodes)
        if (node.place != nodes.back()->place) nodes.push_back(&node);
    return nodes;
}

class LimbEngraver {
public:
    LimbEngraver(HiddenLineBuffer& buffer, const Limb& limb, const PosedPlant& plant, const SceneState& state)
        : buffer_(buffer),
          limb_(limb),
          wood_(state.kinds[plant.kind].wood),
          tube_(limb, nodes_of(limb), plant, state),
          sections_(tube_.sections()),
          barked_(state.look.traits().lit && !limb.glazed) {
        for (int i = 0; i < std::ssize(sections_); ++i) {
            widest_ = std::max(widest_, radius_of(i));
            if (radius_of(i) > thinnest) thick_ = std::min<int>(i + 2, std::ssize(sections_));
        }
        if (thick_ > 1) lay_out_rings();
    }

    void add_occluder() const {
        each_quad([&](int ring, int side) {
            buffer_.add_occluder(corner(ring, side), corner(ring, side + 1), corner(ring + 1, side + 1));
            buffer_.add_occluder(corner(ring, side), corner(ring + 1, side + 1), corner(ring + 1, side));
        });
    }

    void draw() const {
        draw_twig();
        const std::vector<ivec2> stretches = stretches_in_sight();
        if (stretches.empty()) return;
        draw_outline();
        if (limb_.glazed) draw_rim();
        if (limb_.glazed && sections_[0].taper > 0.8f) return;  // the soil
        const int lines = static_cast<int>(std::min(1.5f * widest_, 600.f));
        for (const ivec2 stretch : stretches) {
            for (int line = 0; line < lines; ++line) draw_hatch(stretch, line);
            if (barked_) draw_cross_hatches(stretch);
        }
    }

private:
    float radius_of(int i) const {
        return sections_[i].node->size * buffer_.pen_widths_per_unit(sections_[i].node->place);
    }

    // The runs of thick wood that are on the page, each as its first and last section. In a close-up, this culls nearly
    // all of it.
    std::vector<ivec2> stretches_in_sight() const {
        std::vector<ivec2> stretches;
        for (int i = 0; i + 1 < thick_; ++i) {
            const vec3 from = buffer_.project(sections_[i].node->place),
                       to = buffer_.project(sections_[i + 1].node->place);
            const float reach = 2 * std::max(radius_of(i), radius_of(i + 1));
            const vec2 low = glm::min(from, to) - reach, high = glm::max(from, to) + reach, size = buffer_.view().size;
            if (std::max(from.z, to.z) == 0 || high.x < 0 || high.y < 0 || low.x > size.x || low.y > size.y) continue;
            if (stretches.empty() || stretches.back().y != i) stretches.emplace_back(i);
            ++stretches.back().y;
        }
        return stretches;
    }

    // A point half a pen width inside the surface, so that the outer edge of the ink falls on the true outline.
    Tube::Point surface_at(int i, float turns) const {
        const LimbNode& node = *sections_[i].node;
        const float radius = radius_of(i) > thinnest ? node.size * (1 - 0.5f / radius_of(i)) : 0;
        return tube_.at(sections_[i], turns, radius);
    }

    void lay_out_rings() {
        sides_ = static_cast<int>(std::clamp((limb_.glazed ? 8 : 6.5f) * std::sqrt(widest_), 6.f, 96.f));
        for (int i = 0; i < thick_; ++i)
            for (int side = 0; side < sides_; ++side) rings_.push_back(surface_at(i, 1.f * side / sides_).place);
        if (limb_.glazed || radius_of(thick_ - 1) <= thinnest) return;
        const Tube::Section& last = sections_[thick_ - 1];
        for (const vec2 dome : {vec2(0.45f, 0.75f), vec2(0.7f, 0)})  // a domed cap: offset and radius, in radii
            for (int side = 0; side < sides_; ++side)
                rings_.push_back(glm::mix(last.node->place, corner(thick_ - 1, side), dome.y) +
                                 last.tangent * (dome.x * last.node->size));
    }

    int ring_count() const { return static_cast<int>(rings_.size()) / sides_; }
    vec3 corner(int ring, int side) const {
        return rings_[std::clamp(ring, 0, ring_count() - 1) * sides_ + (side + sides_) % sides_];
    }

    void each_quad(auto visit) const {
        for (int ring = 0; ring + 1 < ring_count(); ++ring)
            for (int side = 0; side < sides_; ++side) visit(ring, side);
    }

    // Draws the thin part of the limb as one line, except over leaves, where it would be clutter. The thinner a twig,
    // the more clearance it needs from earlier lines.
    void draw_twig() const {
        const int first = std::max(thick_ - 1, 0);
        std::vector<LineVertex> line;
        for (const Tube::Section& section : std::span(sections_).subspan(first))
            line.push_back({buffer_.project(section.node->place)});
        const HiddenLineBuffer::Test depth_test = buffer_.depth_test(1.5f);
        const auto shows = [&](vec3 at) { return depth_test(at) && buffer_.seen().at(at).owner < 0; };
        if (thick_ > 0) return buffer_.draw(Pen::wood, line, shows);
        buffer_.draw_if_clear(Pen::wood, line, shows, glm::mix(2.f, 0.6f, saturate(widest_ / 0.5f)));
    }

    // Draws the silhouette: the contour where dot(normal, direction to the eye) = 0.
    void draw_outline() const {
        const auto facing = [&](ivec2 at) {
            // A ring that has collapsed to a point has no normal, so its neighbour's is used.
            if (corner(at.x, 0) == corner(at.x, 1)) at.x += at.x > 0 ? -1 : 1;
            const vec3 normal = glm::cross(corner(at.x, at.y + 1) - corner(at.x, at.y - 1),
                                           corner(at.x + 1, at.y) - corner(at.x - 1, at.y));
            return glm::dot(unit_or(normal, up), buffer_.view().eye() - corner(at.x, at.y));
        };
        const HiddenLineBuffer::Test test = buffer_.depth_test(1 + 0.15f * widest_);
        each_quad([&](int ring, int side) {
            const std::array<ivec2, 4> quad{{{ring, side}, {ring, side + 1}, {ring + 1, side + 1}, {ring + 1, side}}};
            const std::array facings{facing(quad[0]), facing(quad[1]), facing(quad[2]), facing(quad[3])};
            std::vector<LineVertex> crossings;
            for (int k = 0; k < 4; ++k) {
                const ivec2 from = quad[k], to = quad[(k + 1) % 4];
                const float before = facings[k], after = facings[(k + 1) % 4];
                if ((before > 0) == (after > 0)) continue;
                crossings.push_back(
                    {buffer_.project(glm::mix(corner(from.x, from.y), corner(to.x, to.y), before / (before - after)))});
            }
            for (std::size_t k = 0; k < crossings.size(); k += 2)
                buffer_.draw(Pen::wood, std::span(crossings).subspan(k, 2), test);
        });
    }

    void draw_rim() const {
        std::vector<LineVertex> line;
        for (int side = 0; side <= sides_; ++side) line.push_back({buffer_.project(corner(0, side))});
        buffer_.draw_if_clear(Pen::wood, line, buffer_.depth_test(3), 0.5f);
    }

    struct Spot {
        vec3 at;
        float darkness, radius;
    };

    // Samples the surface. `along` is a fractional section index, and `across` spans the visible side, from -1 to 1.
    Spot spot_at(float along, float across) const {
        const int i = std::min(static_cast<int>(along), thick_ - 2);
        const float share = along - static_cast<float>(i);
        const auto on = [&](int k) {
            const Tube::Section& section = sections_[k];
            const vec3 to_eye = buffer_.view().eye() - section.node->place;
            const float front =
                std::atan2(glm::dot(to_eye, glm::cross(section.tangent, section.side)), glm::dot(to_eye, section.side));
            return surface_at(k, (front + std::asin(std::clamp(across, -1.f, 1.f))) / (2 * pi));
        };
        const Tube::Point from = on(i), to = on(i + 1);
        const LimbNode& node = *sections_[i].node;
        const vec3 place = glm::mix(from.place, to.place, share);
        const float facing = glm::dot(glm::mix(from.normal, to.normal, share), buffer_.toward_light());
        const float sun = buffer_.sunlit(place, std::min(0.3f * node.size, 5 / buffer_.pen_widths_per_unit(place)));
        const float light = saturate(0.15f + facing) * glm::mix(0.6f, 1.f, sun) * glm::mix(from.shade, to.shade, share);
        const float paleness = saturate(glm::dot(node.colour, vec3(0.5f)) - 0.15f);
        return {buffer_.project(place), saturate(1.05f - light) * (1 - 0.7f * paleness),
                glm::mix(radius_of(i), radius_of(i + 1), share)};
    }

    // Calls visit(along, distance so far) about every `stride`. Distances are in pen widths.
    void walk(ivec2 stretch, float stride, auto visit) const {
        float gone = 0;
        for (int i = stretch.x; i < stretch.y; ++i) {
            const vec3 from = sections_[i].node->place, to = sections_[i + 1].node->place;
            const float length = glm::distance(from, to) * buffer_.pen_widths_per_unit(from);
            const int steps = static_cast<int>(std::clamp(length / stride + 0.5f, 1.f, 400.f));
            for (int step = 0; step < steps + static_cast<int>(i + 1 == stretch.y); ++step)
                visit(i + 1.f * step / steps, gone + length * step / steps);
            gone += length;
        }
    }

    // Draws one lengthwise hatch line. It shows where 1.5 * (radius - 0.5) * darkness > number + 0.4, so wider and
    // darker wood gets more lines. On furrowed bark, noise makes it wander and break.
    void draw_hatch(ivec2 stretch, int number) const {
        const float across = 2 * van_der_corput(number) - 1, furrows = barked_ ? std::min(wood_.bark, 1.f) : 0;
        const float noise_offset = 60 * uniform(limb_.nodes[0].id, 0);
        std::vector<LineVertex> line;
        walk(stretch, 3, [&](float along, float gone) {
            const float sway = noise({noise_offset + 0.11f * across * widest_, gone / 16}) - 0.5f;
            const float breaks = noise({noise_offset + 7.3f * number, gone / 9}) - 0.5f;
            const Spot spot =
                spot_at(along, across + furrows * sway * std::min(5 / widest_, 0.5f) * (1 - across * across));
            const float darkness = spot.darkness + furrows * (0.02f + 0.7f * breaks);
            line.push_back({spot.at, 1.5f * (spot.radius - 0.5f) * std::min(darkness, 1.f) - 0.4f - number});
        });
        buffer_.draw(Pen::wood, line, buffer_.depth_test(1.5f + 0.03f * widest_));
    }

    // Draws lines across the limb: in its deepest shade, and for the scars on smooth bark.
    void draw_cross_hatches(ivec2 stretch) const {
        if (widest_ < (wood_.scars > 0 ? 2 : 5)) return;
        constexpr int steps = 12;
        walk(stretch, wood_.scars > 0 ? 1.5f : 3, [&](float along, float gone) {
            std::vector<LineVertex> line;
            for (int step = 0; step <= steps; ++step) {
                const float across = 2.f * step / steps - 1;
                const Spot spot = spot_at(along, across);
                const float scar = noise({1.2f * across + 9, gone / 2.3f}) - 1 + 0.45f * wood_.scars;
                line.push_back({spot.at, std::max(spot.radius > 5 ? spot.darkness - 0.93f : -1, scar)});
            }
            buffer_.draw(Pen::wood, line, buffer_.depth_test(1.5f + 0.03f * widest_));
        });
    }

    HiddenLineBuffer& buffer_;
    const Limb& limb_;
    const Wood& wood_;
    const Tube tube_;
    const std::vector<Tube::Section>& sections_;
    bool barked_;
    float widest_ = 0;  // the largest radius, in pen widths
    int thick_ = 0;     // how many sections, from the first, get an outline
    int sides_ = 1;
    std::vector<vec3> rings_;
};

}  // namespace

void add_wood_occluders(HiddenLineBuffer& buffer, const PosedPlant& plant, const SceneState& state) {
    for (const Limb& limb : plant.limbs) LimbEngraver(buffer, limb, plant, state).add_occluder();
}

void draw_wood(HiddenLineBuffer& buffer, const PosedPlant& plant, const SceneState& state,
               const CancelCheck& cancelled) {
    for (const Limb* limb : by_importance(plant)) {
        stop_if(cancelled);
        LimbEngraver(buffer, *limb, plant, state).draw();
    }
}

}  // namespace sapwood::plot
