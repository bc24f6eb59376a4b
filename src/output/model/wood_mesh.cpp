// Limbs as tubes, simplified until they fit a budget.
#include <utility>

#include "output/model/bodies.hpp"
#include "output/model/mesh.hpp"
#include "plant/solid/tube.hpp"

namespace sapwood {
namespace {

// A limb, with how far its surface would move without each knot (Douglas and Peucker, 1973).
class RankedLimb {
public:
    RankedLimb(const Body& owner, const Limb& ranked, float gnarl)
        : body(&owner), limb(&ranked), gnarl_(gnarl), errors_(ranked.knots.size(), std::numeric_limits<float>::max()) {
        std::vector<std::pair<int, int>> spans{{0, std::ssize(errors_) - 1}};
        while (!spans.empty()) {
            const auto [first, last] = spans.back();
            spans.pop_back();
            if (last - first < 2) continue;
            std::pair worst{-1.f, first};
            for (int i = first + 1; i < last; ++i) worst = std::max(worst, {error_of(i, first, last), i});
            errors_[worst.second] = std::min({worst.first, errors_[first], errors_[last]});
            spans.insert(spans.end(), {{first, worst.second}, {worst.second, last}});
        }
    }

    // Calls visit(knot, sides) for each ring that this tolerance keeps. One with no sides is a point.
    void each_ring(float tolerance, auto visit) const {
        if (limb->weight <= 4.5f * tolerance) return;
        for (std::size_t i = 0; i < errors_.size(); ++i) {
            if (errors_[i] < tolerance) continue;
            const float radius = limb->knots[i].size;
            const bool pointed = radius == 0 || (i + 1 == errors_.size() && radius < tolerance);
            const float wanted = (2.6f + 2 * gnarl_) * std::sqrt(radius / tolerance);
            visit(limb->knots[i], pointed ? 0 : static_cast<int>(std::clamp(wanted, 3.f, 32.f)));
        }
    }

    // A ring has a triangle a side toward each neighbour, and toward each cap.
    int triangles(float tolerance) const {
        int count = 0;
        each_ring(tolerance, [&](const Knot& knot, int sides) {
            count += &knot == limb->knots.data() && !limb->grounded ? sides : 2 * sides;
        });
        return count;
    }

    const Body* body;
    const Limb* limb;

private:
    float error_of(int i, int first, int last) const {
        const Knot &knot = limb->knots[i], &a = limb->knots[first], &b = limb->knots[last];
        const vec3 chord = b.place - a.place;
        const float share = share_nearest(chord, knot.place - a.place);
        const float discoloured = glm::distance(knot.colour, glm::mix(a.colour, b.colour, share));
        const float unwound = gnarl_ * std::min({knot.grain - a.grain, b.grain - knot.grain, 1.f});
        return glm::distance(knot.place, a.place + chord * share) +
               2 * std::abs(knot.size - glm::mix(a.size, b.size, share)) + knot.size * (discoloured + 0.3f * unwound);
    }

    float gnarl_;
    std::vector<float> errors_;
};

// The pattern goes a whole number of times round a limb: as many as suit most of its bark.
float repeats_round(const Limb& limb, float bark_repeat) {
    vec2 sum(0, 1e-30f);
    for (const Knot& knot : limb.knots) sum += vec2(knot.size, 1) * knot.size;
    return std::clamp(std::round(2 * pi * sum.x / sum.y / bark_repeat), 1.f, 64.f);
}

class Skinner {
public:
    Skinner(const RankedLimb& ranked, const Tube& tube, Mesh& mesh)
        : tube_(tube), mesh_(mesh), repeats_(repeats_round(*ranked.limb, ranked.body->bark_repeat)) {}

    // Its first vertex is there twice, for the seam of the texture.
    void add_ring(const Tube::Section& section, int sides) {
        if (sides == 0) return add_point(section, 0);
        const Knot& knot = *section.knot;
        const Ring ring{static_cast<std::uint32_t>(mesh_.vertices.size()), sides};
        const float radius = knot.size * (1 + 1.65f / static_cast<float>(sides * sides));  // the circle's mean width
        for (int k = 0; k <= sides; ++k) {
            const auto point = tube_.at(section, 1.f * (k % sides) / sides, radius);
            const vec3 round = unit_or(glm::cross(section.tangent, point.normal), section.side);
            mesh_.vertices.push_back({point.place,
                                      point.normal,
                                      knot.colour * point.shade,
                                      &knot,
                                      {repeats_ * k / sides, 1 - knot.grain},
                                      round});
        }
        join(ring);
    }

    // `beyond` is in radii, and negative for the cap at a limb's start.
    void add_point(const Tube::Section& section, float beyond) {
        const Knot& knot = *section.knot;
        const Ring point{static_cast<std::uint32_t>(mesh_.vertices.size()), 0};
        mesh_.vertices.push_back({knot.place + section.tangent * (beyond * knot.size),
                                  last_ ? section.tangent : -section.tangent,
                                  knot.colour,
                                  &knot,
                                  {repeats_ / 2, 1 - knot.grain - 0.16f * beyond},
                                  section.side});
        join(point);
    }

private:
    struct Ring {
        std::uint32_t first;
        int sides;
    };

    // Steps round whichever of two rings is behind, so their sides may differ in number.
    void join(Ring to) {
        const Ring from = std::exchange(last_, to).value_or(Ring{0, -1});
        if (from.sides < 0) return;
        for (int i = 0, j = 0; i < from.sides || j < to.sides;) {
            const std::uint32_t below = from.first + i, above = to.first + j;
            const bool lower = j == to.sides || (i < from.sides && (2 * i + 1) * to.sides <= (2 * j + 1) * from.sides);
            mesh_.indices.insert(mesh_.indices.end(), {below, lower ? below + 1 : above + 1, above});
            ++(lower ? i : j);
        }
    }

    const Tube& tube_;
    Mesh& mesh_;
    float repeats_;
    std::optional<Ring> last_;
};

void add_limb(const RankedLimb& ranked, float tolerance, const Staging& staging, Meshes& meshes) {
    std::vector<const Knot*> knots;
    std::vector<int> sides;
    ranked.each_ring(tolerance, [&](const Knot& knot, int count) {
        knots.push_back(&knot);
        sides.push_back(count);
    });
    if (knots.empty()) return;
    const Limb& limb = *ranked.limb;
    const Tube tube(limb, knots, *ranked.body, staging);
    Skinner skinner(ranked, tube, meshes[{ranked.body->kind, limb.glazed ? Surface::pot : Surface::bark}]);
    if (limb.grounded) skinner.add_point(tube.sections().front(), 0);
    for (std::size_t i = 0; i < knots.size(); ++i) skinner.add_ring(tube.sections()[i], sides[i]);
    if (sides.back() > 0) skinner.add_point(tube.sections().back(), limb.glazed ? -0.02f : 0.7f);
}

}  // namespace

void mesh_wood(std::span<const Body> bodies, const Staging& staging, int budget, Meshes& meshes) {
    const float extent = longest_side(bounds_of(bodies));
    std::vector<RankedLimb> limbs;
    float lowest_tree = extent;
    for (const Body& body : bodies) {
        const bool flat = staging.look.style == Style::flat;
        for (const Limb& limb : body.limbs)
            limbs.emplace_back(body, limb, flat || limb.glazed ? 0 : staging.kinds[body.kind].wood.gnarl);
        if (!body.limbs.empty() && body.limbs[0].weight > 0)
            lowest_tree = std::min(lowest_tree, longest_side(bounds_of({&body, 1})));
    }
    const auto fits = [&](float tolerance) {
        int left = budget;
        return std::ranges::all_of(limbs,
                                   [&](const RankedLimb& limb) { return (left -= limb.triangles(tolerance)) >= 0; });
    };
    float fine = 4e-5f * lowest_tree, coarse = fits(fine) ? fine : extent;
    while (coarse > 1.002f * fine) {
        const float between = std::sqrt(fine) * std::sqrt(coarse);
        (fits(between) ? coarse : fine) = between;
    }
    for (const RankedLimb& limb : limbs) add_limb(limb, coarse, staging, meshes);
}

}  // namespace sapwood
