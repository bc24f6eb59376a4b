#include "output/vector/drawing.hpp"

#include "base/radix_sort.hpp"
#include "plant/foliage/spray_leaves.hpp"
#include "view/level_of_detail.hpp"
#include "view/rasteriser.hpp"

namespace sapwood {
namespace {

FlatShape shape_of(const ScreenLine& line, int kind) {
    const vec4 colour = (line.colour_a + line.colour_b) / 2.f;
    return {line, pack(colour, line.colour_b.a), kind};
}

// Projects a leaf, narrowed by its foreshortening.
FlatShape shape_of(const SprayLeaf& leaf, const glsl::Projector& projector, const View& view, int kind) {
    const bool flower = leaf.profile == Profile::blossom;
    const float turned = std::abs(glm::dot(unit_or(glm::cross(leaf.side, leaf.axis), up), view.back));
    const float radius =
        glm::length(leaf.side) * (leaf.profile == Profile::needles ? 0.8f : std::sqrt(std::max(turned, 0.2f)));
    const vec4 colour(leaf.colour, 1);
    return shape_of(projector.project({{leaf.stalk, radius},
                                       {leaf.stalk + leaf.axis * (flower ? 0.1f : 1), radius},
                                       colour,
                                       colour,
                                       vec3(0),
                                       vec3(0),
                                       static_cast<int>(leaf.profile)}),
                    kind);
}

void add_sprays(std::vector<FlatShape>& shapes, const Batch& batch, const Frame& frame,
                const glsl::Projector& projector, const CancelCheck& cancelled) {
    constexpr float smallest_leaf = 5.5f;  // pixels; true leaves would make a file of tens of megabytes
    const Foliage& foliage = frame.state.kinds[batch.kind].foliage;
    const float leaf = batch.spray_length / spray_length(foliage) * foliage.size * foliage.scale;
    const float size =
        frame.state.look.detail == Detail::full ? 1 : leaf * screen_scale(batch, frame.view, 1) / smallest_leaf;
    const float flowers = in_blossom(projector, batch.kind) && size < 1 ? 0.25f : 1;  // half as long as leaves
    const SprayLeaves spray_leaves(foliage, flowers * size * size);
    // True leaves hide each other within their spray, and the few large ones that stand for them do not.
    const float shrunk = foliage.fine_sprays ? glm::mix(0.68f, 1.f, saturate(size)) : 1;
    std::vector<SprayLeaf> leaves;
    for (const Spray& spray : batch.sprays) {
        stop_if(cancelled);
        leaves.clear();
        spray_leaves.add(spray, projector, leaves);
        for (SprayLeaf& one : leaves) {
            if (one.profile != Profile::blossom) one.axis *= shrunk, one.side *= shrunk;
            if (const FlatShape shape = shape_of(one, projector, frame.view, batch.kind); shows(shape, frame.view.size))
                shapes.push_back(shape);
        }
    }
}

void sort_far_to_near(std::vector<FlatShape>& shapes, const View& view) {
    std::vector<std::uint32_t> keys;
    keys.reserve(shapes.size());
    for (const FlatShape& shape : shapes) {  // wood is sorted by its front surface, not its axis
        const float surface = is_wood(profile_of(shape)) ? shape.radii.y / view.focal_length() : 0;
        keys.push_back(greatest_first((shape.depths.x + shape.depths.y) * (1 - surface)));
    }
    reorder(shapes, sorted_order(keys));
}

}  // namespace

std::vector<FlatShape> flat_shapes_of(const Frame& frame, const CancelCheck& cancelled) {
    const glsl::Projector projector = projector_of(frame);
    std::vector<FlatShape> shapes;
    for (const Batch& batch : frame.geometry->batches) {
        for (const Stroke& stroke : batch.strokes)
            if (const ScreenLine line = projector.screen_line_of(texels_of(stroke)); shows(line, frame.view.size))
                shapes.push_back(shape_of(line, stroke.kind));
        if (!batch.sprays.empty()) add_sprays(shapes, batch, frame, projector, cancelled);
    }
    if (frame.state.look.traits().solid) sort_far_to_near(shapes, frame.view);
    return shapes;
}

void drop_hidden(std::vector<FlatShape>& shapes, vec2 picture_size, const CancelCheck& cancelled) {
    const float scale = std::min(1.f, 2048 / std::max(picture_size.x, picture_size.y));
    const ivec2 size = glm::ceil(picture_size * scale);
    Rasteriser rasteriser(size.x, 0, size.y);
    std::vector<FlatShape> seen;
    for (auto shape = shapes.rbegin(); shape != shapes.rend(); ++shape) {
        stop_if(cancelled);
        ScreenLine line = *shape;
        for (vec2* pixels : {&line.a, &line.b, &line.radii}) *pixels *= scale;
        if (rasteriser.add(line)) seen.push_back(*shape);
    }
    shapes.assign(seen.rbegin(), seen.rend());
}

void take_light_from(std::vector<FlatShape>& shapes, vec2 picture_size, const Image& wood, const Image& foliage) {
    for (FlatShape& shape : shapes) {
        const Image& image = is_round(profile_of(shape)) ? wood : foliage;
        const vec2 axis = shape.b - shape.a,
                   across = vec2(-axis.y, axis.x) * (shape.radii.x / (glm::length(axis) + 1e-6f));
        vec4 sum = vec4(0.7f * rgb(shape.colour), 1) * 0.02f;  // fallback if the rendering omits the shape
        for (const float along : {0.25f, 0.5f, 0.75f}) {
            for (const float aside : {-0.5f, 0.f, 0.5f}) {
                const vec2 share = (shape.a + axis * along + across * aside) / picture_size;
                const ivec2 at = glm::clamp(share * vec2(image.size), vec2(0), vec2(image.size - 1));
                sum += vec4(rgb(image.at(at.x, at.y)), 1) * (static_cast<float>(image.at(at.x, at.y).a) / 255);
            }
        }
        const std::uint8_t alpha = shape.colour.a;
        shape.colour = pack(vec3(sum) / sum.w);
        shape.colour.a = alpha;
    }
}

}  // namespace sapwood
