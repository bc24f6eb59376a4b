// Meshes limbs as tubes, simplified to fit a triangle budget.
#include <utility>

#include "model/mesh.hpp"
#include "model/posed_plants.hpp"
#include "plant/solid/tube.hpp"

namespace sapwood {
namespace {

// A limb, with the error that removing each node would cause (Douglas and Peucker, 1973).
class RankedLimb {
public:
    RankedLimb(const PosedPlant& owner, const Limb& ranked, float gnarl)
        : plant(&owner), limb(&ranked), gnarl_(gnarl), errors_(ranked.nodes.size(), std::numeric_limits<float>::max()) {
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

    // Calls visit(node, sides) for each ring that this tolerance keeps. A ring with 0 sides is a single point.
    void each_ring(float tolerance, auto visit) const {
        if (limb->weight <= 4.5f * tolerance) return;
        for (std::size_t i = 0; i < errors_.size(); ++i) {
            if (errors_[i] < tolerance) continue;
            const float radius = limb->nodes[i].size;
            const bool pointed = radius == 0 || (i + 1 == errors_.size() && radius < tolerance);
            const float wanted = (2.6f + 2 * gnarl_) * std::sqrt(radius / tolerance);
            visit(limb->nodes[i], pointed ? 0 : static_cast<int>(std::clamp(wanted, 3.f, 32.f)));
        }
    }

    // A ring of n sides adds n triangles towards each neighbouring ring or end cap.
    int triangles(float tolerance) const {
        int count = 0;
        each_ring(tolerance, [&](const LimbNode& node, int sides) {
            count += &node == limb->nodes.data() && !limb->grounded ? sides : 2 * sides;
        });
        return count;
    }

    const PosedPlant* plant;
    const Limb* limb;

private:
    float error_of(int i, int first, int last) const {
        const LimbNode &node = limb->nodes[i], &a = limb->nodes[first], &b = limb->nodes[last];
        const vec3 chord = b.place - a.place;
        const float share = closest_parameter(chord, node.place - a.place);
        const float discoloured = glm::distance(node.colour, glm::mix(a.colour, b.colour, share));
        const float unwound = gnarl_ * std::min({node.grain - a.grain, b.grain - node.grain, 1.f});
        return glm::distance(node.place, a.place + chord * share) +
               2 * std::abs(node.size - glm::mix(a.size, b.size, share)) + node.size * (discoloured + 0.3f * unwound);
    }

    float gnarl_;
    std::vector<float> errors_;
};

// How many times the bark texture wraps round a limb: circumference / bark_repeat, at the area-weighted mean radius. It
// is rounded so that the seam matches.
float repeats_round(const Limb& limb, float bark_repeat) {
    vec2 sum(0, 1e-30f);
    for (const LimbNode& node : limb.nodes) sum += vec2(node.size, 1) * node.size;
    return std::clamp(std::round(2 * pi * sum.x / sum.y / bark_repeat), 1.f, 64.f);
}

class TubeMesher {
public:
    TubeMesher(const RankedLimb& ranked, const Tube& tube, Mesh& mesh)
        : tube_(tube), mesh_(mesh), repeats_(repeats_round(*ranked.limb, ranked.plant->bark_repeat)) {}

    // The ring's first vertex is duplicated, for the texture seam.
    void add_ring(const Tube::Section& section, int sides) {
        if (sides == 0) return add_point(section, 0);
        const LimbNode& node = *section.node;
        const Ring ring{static_cast<std::uint32_t>(mesh_.vertices.size()), sides};
        // Enlarged so that the polygon has the same mean width as the circle.
        const float radius = node.size * (1 + 1.65f / static_cast<float>(sides * sides));
        for (int k = 0; k <= sides; ++k) {
            const auto point = tube_.at(section, 1.f * (k % sides) / sides, radius);
            const vec3 round = unit_or(glm::cross(section.tangent, point.normal), section.side);
            mesh_.vertices.push_back({point.place,
                                      point.normal,
                                      node.colour * point.shade,
                                      &node,
                                      {repeats_ * k / sides, 1 - node.grain},
                                      round});
        }
        join(ring);
    }

    // Adds a tip, or the centre of a cap, `beyond` radii along the tangent from the node.
    void add_point(const Tube::Section& section, float beyond) {
        const LimbNode& node = *section.node;
        const Ring point{static_cast<std::uint32_t>(mesh_.vertices.size()), 0};
        mesh_.vertices.push_back({node.place + section.tangent * (beyond * node.size),
                                  last_ ? section.tangent : -section.tangent,
                                  node.colour,
                                  &node,
                                  {repeats_ / 2, 1 - node.grain - 0.16f * beyond},
                                  section.side});
        join(point);
    }

private:
    struct Ring {
        std::uint32_t first;
        int sides;
    };

    // Stitches the previous ring to this one. It advances round whichever is behind, so their side counts may differ.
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

void add_limb(const RankedLimb& ranked, float tolerance, const SceneState& state, Meshes& meshes) {
    std::vector<const LimbNode*> nodes;
    std::vector<int> sides;
    ranked.each_ring(tolerance, [&](const LimbNode& node, int count) {
        nodes.push_back(&node);
        sides.push_back(count);
    });
    if (nodes.empty()) return;
    const Limb& limb = *ranked.limb;
    const Tube tube(limb, nodes, *ranked.plant, state);
    TubeMesher tubes(ranked, tube, meshes[{ranked.plant->kind, limb.glazed ? Surface::pot : Surface::bark}]);
    if (limb.grounded) tubes.add_point(tube.sections().front(), 0);
    for (std::size_t i = 0; i < nodes.size(); ++i) tubes.add_ring(tube.sections()[i], sides[i]);
    if (sides.back() > 0) tubes.add_point(tube.sections().back(), limb.glazed ? -0.02f : 0.7f);
}

}  // namespace

void mesh_wood(std::span<const PosedPlant> plants, const SceneState& state, int budget, Meshes& meshes) {
    const float extent = longest_side(bounds_of(plants));
    std::vector<RankedLimb> limbs;
    float lowest_tree = extent;
    for (const PosedPlant& plant : plants) {
        const bool flat = !state.look.traits().grounded;
        for (const Limb& limb : plant.limbs)
            limbs.emplace_back(plant, limb, flat || limb.glazed ? 0 : state.kinds[plant.kind].wood.gnarl);
        if (!plant.limbs.empty() && plant.limbs[0].weight > 0)
            lowest_tree = std::min(lowest_tree, longest_side(bounds_of({&plant, 1})));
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
    for (const RankedLimb& limb : limbs) add_limb(limb, coarse, state, meshes);
}

}  // namespace sapwood
