#include "output/model/mesh.hpp"

#include <glm/gtc/color_space.hpp>

#include "plant/foliage/leaf_shape.hpp"
#include "plant/foliage/spray_leaves.hpp"
#include "plant/geometry.hpp"

namespace sapwood {
namespace {

struct Budget {
    int most_sides;
    float thinnest;   // twigs below this share of the trunk's radius are left out
    float straight;   // a joint is dropped where the cosine of its bend is above this
    int leaf_stride;  // every so-manyth leaf is kept, and enlarged to match
};

constexpr std::array<Budget, 3> budgets{{{6, 0.035f, 0.93f, 6}, {10, 0.002f, 0.99f, 1}, {20, 0, 2, 1}}};

using Posed = glsl::Animation::PosedStroke;

vec3 direction_of(const Posed& stroke) { return unit_or(stroke.b - stroke.a, up); }

class Builder {
public:
    Builder(Mesh& mesh, float metres) : mesh_(mesh), metres_(metres) {}

    // One skin over a chain of strokes, closed at both ends.
    void add_tube(const std::vector<const Posed*>& limb, int sides, float straight) {
        vec3 axis = direction_of(*limb[0]), side = left_of(axis);
        std::uint32_t ring = add_ring(limb[0]->a, limb[0]->colour_a, axis, side, sides);
        close(ring, sides, add_vertex(limb[0]->a, -axis, limb[0]->colour_a), true);
        for (std::size_t i = 0; i < limb.size(); ++i) {
            const bool last = i + 1 == limb.size();
            const vec3 in = direction_of(*limb[i]), out = last ? in : direction_of(*limb[i + 1]);
            if (!last && glm::dot(axis, out) > straight && i % 4 != 3) continue;
            axis = unit_or(in + out, in);
            // Carried along rather than chosen afresh, so that the tube does not twist.
            const vec3 carried = side - axis * glm::dot(side, axis);
            side = glm::length(carried) > 1e-3f ? glm::normalize(carried) : left_of(axis);
            const std::uint32_t next = add_ring(limb[i]->b, limb[i]->colour_b, axis, side, sides);
            for (std::uint32_t k = 0, count = sides; k < count; ++k) {
                const std::uint32_t on = (k + 1) % count;
                mesh_.indices.insert(mesh_.indices.end(),
                                     {ring + k, ring + on, next + on, ring + k, next + on, next + k});
            }
            ring = next;
        }
        const Posed& tip = *limb.back();
        const float point = static_cast<Profile>(tip.profile) == Profile::glaze ? 0 : tip.b.w;
        close(ring, sides, add_vertex(vec3(tip.b) + axis * point, axis, tip.colour_b), false);
    }

    void add_ball(Posed fruit, int sides) {
        const vec4 ball = fruit.a;
        Posed lower = fruit;
        fruit.a = ball + vec4(0, 0.8f, 0, -0.45f) * ball.w;
        lower.b = ball + vec4(0, -0.6f, 0, -0.5f) * ball.w;
        lower.a = fruit.b = ball + vec4(0, 0.1f, 0, 0.1f) * ball.w;
        add_tube({&fruit, &lower}, sides, 2);
    }

    void add_leaf(const SprayLeaf& leaf, const std::vector<vec2>& corners, bool fine) {
        const vec3 normal = unit_or(glm::cross(leaf.axis, leaf.side), up);
        const auto add = [&](vec2 corner) {
            return add_vertex(leaf.stalk + leaf.axis * corner.y + leaf.side * corner.x, normal, leaf.colour);
        };
        const auto first = static_cast<std::uint32_t>(mesh_.positions.size());
        for (auto corner = corners.rbegin(); corner != corners.rend(); ++corner) add(*corner);
        if (fine)  // lobes and petals are not convex
            return close(first, static_cast<int>(corners.size()),
                         add({0, leaf.profile == Profile::blossom ? 0 : 0.45f}), false);
        for (std::uint32_t k = 2; k < corners.size(); ++k)
            mesh_.indices.insert(mesh_.indices.end(), {first, first + k - 1, first + k});
    }

private:
    std::uint32_t add_vertex(vec3 position, vec3 normal, vec3 colour) {
        mesh_.positions.push_back(position * metres_);
        mesh_.normals.push_back(glm::normalize(normal));
        mesh_.colours.push_back(glm::clamp(glm::convertSRGBToLinear(colour), 0.f, 1.f));
        return static_cast<std::uint32_t>(mesh_.positions.size() - 1);
    }

    std::uint32_t add_ring(vec4 ball, vec3 colour, vec3 axis, vec3 side, int sides) {
        const auto first = static_cast<std::uint32_t>(mesh_.positions.size());
        for (int k = 0; k < sides; ++k) {
            const vec3 out =
                tilt(side, glm::cross(axis, side), 2 * pi * static_cast<float>(k) / static_cast<float>(sides));
            add_vertex(vec3(ball) + out * ball.w, out, colour);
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

void add_limbs(Builder builder, std::span<const Posed> strokes, const std::vector<int>& previous, Budget budget) {
    std::vector<int> next(strokes.size(), -1);
    for (int i = 0; i < std::ssize(strokes); ++i)
        if (previous[i] >= 0) next[previous[i]] = i;
    const float trunk = strokes[0].b.w + 1e-20f;
    for (int first = 0; first < std::ssize(strokes); ++first) {
        const float share = strokes[first].b.w / trunk;
        if (previous[first] >= 0 ||
            (first > 0 && share < budget.thinnest && static_cast<Profile>(strokes[first].profile) == Profile::wood))
            continue;
        std::vector<const Posed*> limb;
        for (int i = first; i >= 0; i = next[i]) limb.push_back(&strokes[i]);
        builder.add_tube(limb, std::max(3, static_cast<int>(budget.most_sides * std::sqrt(std::min(share, 4.f)))),
                         budget.straight);
    }
}

// A leaf that is drawn as a stroke always faces the eye, so here it is given a roll of its own.
SprayLeaf leaf_of(const Posed& stroke, float scale, float roll) {
    const auto profile = static_cast<Profile>(stroke.profile);
    const vec3 along = direction_of(stroke),
               axis = profile == Profile::blossom ? along * stroke.a.w : vec3(stroke.b - stroke.a);
    return {stroke.a, axis * scale, around(along, roll) * (stroke.a.w * scale), stroke.colour_b, profile};
}

void add_foliage(Builder builder, std::span<const Posed> strokes, std::span<const Spray> sprays, const Foliage& foliage,
                 const glsl::Animation& animation, MeshDetail detail) {
    const int stride = budgets.at(static_cast<int>(detail)).leaf_stride;
    const bool fine = detail == MeshDetail::high;
    std::vector<SprayLeaf> leaves;
    for (std::size_t i = 0; i < strokes.size(); i += stride) {
        if (strokes[i].a.w == 0 || strokes[i].colour_a.a == 0) continue;
        if (static_cast<Profile>(strokes[i].profile) == Profile::fruit)
            builder.add_ball(strokes[i], fine ? 10 : 6);
        else if (is_round(static_cast<Profile>(strokes[i].profile)))
            builder.add_tube({&strokes[i]}, 3, 2);
        else
            leaves.push_back(leaf_of(strokes[i], std::pow(stride, 0.4f), uniform(1, i)));
    }
    if (!has_leaves(foliage)) return;
    // Every true leaf would come to millions of triangles.
    const SprayLeaves spray_leaves(foliage, foliage.scale * foliage.scale / stride);
    for (const Spray& spray : sprays) spray_leaves.add(spray, animation, leaves);
    const bool own_shape = !sprays.empty() && foliage.shape != Foliage::Shape::needles;
    auto blade = own_shape ? LeafShape(foliage).outline(fine) : stroke_outline(Profile::broad, fine);
    if (foliage.shape == Foliage::Shape::needles)
        for (vec2& corner : blade) corner.x *= 0.5f;  // a sprig is half air
    const auto petals = stroke_outline(Profile::blossom, fine);
    for (const SprayLeaf& leaf : leaves)
        builder.add_leaf(leaf, leaf.profile == Profile::blossom ? petals : blade, fine);
}

}  // namespace

void add_to_model(Model& model, const Plant& plant, Staging staging, MeshDetail detail) {
    if (plant.tree.count() == 0) return;
    staging.wind.strength = 0;
    staging.steps_left = 0;  // dead wood has fallen
    staging.fraction = 1;
    staging.look.background.kind = Background::Kind::transparent;                // no litter
    if (staging.look.style != Style::flat) staging.look.style = Style::natural;  // the game does the lighting
    const PlantGeometry geometry = build_plant(plant, staging, {.for_mesh = true});
    const glsl::Animation animation = animate(staging);
    std::vector<Posed> strokes;
    strokes.reserve(geometry.strokes.size());
    for (const Stroke& stroke : geometry.strokes) strokes.push_back(animation.pose_stroke(texels_of(stroke)));
    const std::size_t wood = geometry.previous.size();
    add_limbs(Builder(model.wood, staging.land.unit), std::span(strokes).first(wood), geometry.previous,
              budgets.at(static_cast<int>(detail)));
    add_foliage(Builder(model.foliage, staging.land.unit), std::span(strokes).subspan(wood), geometry.sprays,
                staging.kinds[plant.kind].foliage, animation, detail);
}

}  // namespace sapwood
