#include "shape/mesh.hpp"

#include <glm/gtc/color_space.hpp>

#include "shape/specimen.hpp"

namespace sapwood {
namespace {

struct Budget {
    int most_sides;
    float thinnest;   // twigs below this share of the trunk's radius are left out
    float straight;   // a joint is dropped where the cosine of its bend is above this
    int leaf_stride;  // every so-manyth leaf is kept, and enlarged to match
};

constexpr std::array<Budget, 3> budgets{{{6, 0.035f, 0.93f, 6}, {10, 0.002f, 0.99f, 1}, {20, 0, 2, 1}}};

vec3 direction_of(const Stroke& stroke) { return unit_or(stroke.b.at - stroke.a.at, up); }

class Builder {
public:
    Builder(Mesh& mesh, float metres) : mesh_(mesh), metres_(metres) {}

    // One skin over a chain of strokes, closed at both ends.
    void add_tube(const std::vector<const Stroke*>& limb, int sides, float straight) {
        vec3 axis = direction_of(*limb[0]), side = left_of(axis);
        std::uint32_t ring = add_ring(limb[0]->a, axis, side, sides);
        close(ring, sides, add_vertex(limb[0]->a.at, -axis, limb[0]->a.colour), true);
        for (std::size_t i = 0; i < limb.size(); ++i) {
            const bool last = i + 1 == limb.size();
            const vec3 in = direction_of(*limb[i]), out = last ? in : direction_of(*limb[i + 1]);
            if (!last && glm::dot(axis, out) > straight && i % 4 != 3) continue;
            axis = unit_or(in + out, in);
            // Carried along rather than chosen afresh, so that the tube does not twist.
            const vec3 carried = side - axis * glm::dot(side, axis);
            side = glm::length(carried) > 1e-3f ? glm::normalize(carried) : left_of(axis);
            const std::uint32_t next = add_ring(limb[i]->b, axis, side, sides);
            for (std::uint32_t k = 0, count = sides; k < count; ++k) {
                const std::uint32_t on = (k + 1) % count;
                mesh_.indices.insert(mesh_.indices.end(),
                                     {ring + k, ring + on, next + on, ring + k, next + on, next + k});
            }
            ring = next;
        }
        const Stroke& tip = *limb.back();
        close(ring, sides, add_vertex(tip.b.at + axis * (tip.square_end ? 0 : tip.b.radius), axis, tip.b.colour),
              false);
    }

    void add_leaf(const Stroke& leaf, float scale, bool fine, float roll) {
        const vec3 along = direction_of(leaf), across = around(along, roll);
        const vec3 normal = glm::normalize(glm::cross(across, along));
        const vec3 axis = leaf.profile == Profile::blossom ? along * leaf.a.radius : leaf.b.at - leaf.a.at;
        const std::vector<vec2> corners = silhouette(leaf.profile, fine);
        const auto at = [&](vec2 corner) {
            return leaf.a.at + (axis * corner.x + across * (corner.y * leaf.a.radius)) * scale;
        };
        const std::uint32_t first = static_cast<std::uint32_t>(mesh_.positions.size());
        for (const vec2 corner : corners) add_vertex(at(corner), normal, leaf.b.colour);
        if (fine) {  // lobes and petals are not convex
            const vec2 middle(leaf.profile == Profile::blossom ? 0 : 0.5f, 0);
            return close(first, static_cast<int>(corners.size()), add_vertex(at(middle), normal, leaf.b.colour), false);
        }
        for (std::uint32_t k = 2; k < corners.size(); ++k)
            mesh_.indices.insert(mesh_.indices.end(), {first, first + k - 1, first + k});
    }

private:
    std::uint32_t add_vertex(vec3 position, vec3 normal, Colour colour) {
        mesh_.positions.push_back(position * metres_);
        mesh_.normals.push_back(glm::normalize(normal));
        mesh_.colours.push_back(glm::clamp(glm::convertSRGBToLinear(rgb(colour)), 0.f, 1.f));
        return static_cast<std::uint32_t>(mesh_.positions.size() - 1);
    }

    std::uint32_t add_ring(const Stroke::End& end, vec3 axis, vec3 side, int sides) {
        const auto first = static_cast<std::uint32_t>(mesh_.positions.size());
        for (int k = 0; k < sides; ++k) {
            const vec3 out =
                tilt(side, glm::cross(axis, side), 2 * pi * static_cast<float>(k) / static_cast<float>(sides));
            add_vertex(end.at + out * end.radius, out, end.colour);
        }
        return first;
    }

    void close(std::uint32_t ring, int sides, std::uint32_t apex, bool backward) {
        for (int k = 0; k < sides; ++k) {
            const std::uint32_t here = ring + k, next = ring + (k + 1) % sides;
            mesh_.indices.insert(mesh_.indices.end(), {apex, backward ? next : here, backward ? here : next});
        }
    }

    Mesh& mesh_;
    float metres_;
};

void add_limbs(Builder builder, const std::vector<Stroke>& strokes, Budget budget) {
    std::vector<int> next(strokes.size(), -1);
    for (int i = 0; i < std::ssize(strokes); ++i)
        if (strokes[i].previous >= 0) next[strokes[i].previous] = i;
    const float trunk = strokes[0].b.radius + 1e-20f;
    for (int first = 0; first < std::ssize(strokes); ++first) {
        const float share = strokes[first].b.radius / trunk;
        if (strokes[first].previous >= 0 || (first > 0 && share < budget.thinnest)) continue;
        std::vector<const Stroke*> limb;
        for (int i = first; i >= 0; i = next[i]) limb.push_back(&strokes[i]);
        builder.add_tube(limb, std::max(3, static_cast<int>(budget.most_sides * std::sqrt(std::min(share, 4.f)))),
                         budget.straight);
    }
}

}  // namespace

void add_to_model(Model& model, const Plant& plant, Staging staging, MeshDetail detail) {
    if (plant.tree.count() == 0) return;
    const Budget budget = budgets.at(static_cast<int>(detail));
    staging.wind.strength = staging.variety.haze = 0;
    staging.steps_left = 0;  // dead wood has fallen
    staging.fraction = 1;
    staging.look.detail = Detail::full;
    staging.look.background.kind = Background::Kind::transparent;  // no litter
    Palette palette(staging);
    palette.style = Style::flat;  // the game does the lighting
    const View view;
    const Specimen specimen(plant, staging, palette, view);

    std::vector<Stroke> wood, leaves;
    add_wood(specimen, wood, Joints::all_joined);
    add_limbs(Builder(model.wood, staging.land.unit), wood, budget);
    add_foliage(specimen, leaves);
    Builder builder(model.foliage, staging.land.unit);
    for (std::size_t i = 0; i < leaves.size(); i += budget.leaf_stride) {
        if (leaves[i].profile == Profile::round)
            builder.add_tube({&leaves[i]}, 3, 2);
        else
            builder.add_leaf(leaves[i], std::pow(budget.leaf_stride, 0.4f), detail == MeshDetail::high,
                             uniform(plant.seed, i));
    }
}

}  // namespace sapwood
