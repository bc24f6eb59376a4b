#include "output/vector/drawing.hpp"

#include "base/radix_sort.hpp"
#include "plant/foliage/spray_leaves.hpp"
#include "view/level_of_detail.hpp"
#include "view/rasteriser.hpp"

namespace sapwood {
namespace {

Figure figure_of(const Mark& mark, int kind) {
    const vec4 colour = (mark.colour_a + mark.colour_b) / 2.f;
    return {mark, pack(colour, mark.colour_b.a), kind};
}

// Its width is what the leaf's own side comes to on the screen.
Figure figure_of(const SprayLeaf& leaf, const glsl::Projector& projector, const View& view, int kind) {
    const bool flower = leaf.profile == Profile::blossom;
    const float turned = std::abs(glm::dot(unit_or(glm::cross(leaf.side, leaf.axis), up), view.back));
    const float radius =
        glm::length(leaf.side) * (leaf.profile == Profile::needles ? 0.8f : std::sqrt(std::max(turned, 0.2f)));
    const vec4 colour(leaf.colour, 1);
    return figure_of(projector.project({{leaf.stalk, radius},
                                        {leaf.stalk + leaf.axis * (flower ? 0.1f : 1), radius},
                                        colour,
                                        colour,
                                        vec3(0),
                                        vec3(0),
                                        static_cast<int>(leaf.profile)}),
                     kind);
}

void add_sprays(std::vector<Figure>& figures, const Batch& batch, const Frame& frame,
                const glsl::Projector& projector) {
    constexpr float smallest_leaf = 8;  // pixels; true leaves would make a file of tens of megabytes
    const Foliage& foliage = frame.staging.kinds[batch.kind].foliage;
    const float leaf = batch.spray_length / spray_length(foliage) * foliage.size * foliage.scale;
    const float size =
        frame.staging.look.detail == Detail::full ? 1 : leaf * pixels_a_unit(batch, frame.view, 1) / smallest_leaf;
    const float flowers = in_blossom(projector, batch.kind) && size < 1 ? 0.25f : 1;  // half as long as leaves
    const SprayLeaves spray_leaves(foliage, flowers * size * size);
    std::vector<SprayLeaf> leaves;
    for (const Spray& spray : batch.sprays) {
        leaves.clear();
        spray_leaves.add(spray, projector, leaves);
        for (const SprayLeaf& one : leaves)
            if (const Figure figure = figure_of(one, projector, frame.view, batch.kind); shows(figure, frame.view.size))
                figures.push_back(figure);
    }
}

void sort_far_to_near(std::vector<Figure>& figures, const View& view) {
    std::vector<std::uint32_t> keys;
    keys.reserve(figures.size());
    for (const Figure& figure : figures) {  // round wood is as near as its surface
        const float surface = is_wood(profile_of(figure)) ? figure.radii.y / view.focal_length() : 0;
        keys.push_back(greatest_first((figure.depths.x + figure.depths.y) * (1 - surface)));
    }
    reorder(figures, sorted_order(keys));
}

}  // namespace

std::vector<Figure> draw_figures(const Frame& frame) {
    const glsl::Projector projector = projector_of(frame);
    std::vector<Figure> figures;
    for (const Batch& batch : frame.geometry->batches) {
        for (const Stroke& stroke : batch.strokes)
            if (const Mark mark = projector.mark_of(texels_of(stroke)); shows(mark, frame.view.size))
                figures.push_back(figure_of(mark, stroke.kind));
        if (!batch.sprays.empty()) add_sprays(figures, batch, frame, projector);
    }
    if (frame.staging.look.style == Style::natural) sort_far_to_near(figures, frame.view);
    return figures;
}

void drop_hidden(std::vector<Figure>& figures, vec2 picture_size) {
    const float scale = std::min(1.f, 2048 / std::max(picture_size.x, picture_size.y));
    const ivec2 size = glm::ceil(picture_size * scale);
    Rasteriser rasteriser(size.x, 0, size.y);
    std::vector<Figure> seen;
    for (auto figure = figures.rbegin(); figure != figures.rend(); ++figure) {
        Mark mark = *figure;
        for (vec2* pixels : {&mark.a, &mark.b, &mark.radii}) *pixels *= scale;
        if (rasteriser.add(mark)) seen.push_back(*figure);
    }
    figures.assign(seen.rbegin(), seen.rend());
}

void take_light_from(std::vector<Figure>& figures, vec2 picture_size, const Image& wood, const Image& foliage) {
    for (Figure& figure : figures) {
        const Image& image = is_round(profile_of(figure)) ? wood : foliage;
        const vec2 axis = figure.b - figure.a,
                   across = vec2(-axis.y, axis.x) * (figure.radii.x / (glm::length(axis) + 1e-6f));
        vec4 sum = vec4(0.7f * rgb(figure.colour), 1) * 0.02f;  // for one that the rendering has thinned out
        for (const float along : {0.25f, 0.5f, 0.75f}) {
            for (const float aside : {-0.5f, 0.f, 0.5f}) {
                const vec2 share = (figure.a + axis * along + across * aside) / picture_size;
                const ivec2 at = glm::clamp(share * vec2(image.size), vec2(0), vec2(image.size - 1));
                sum += vec4(rgb(image.at(at.x, at.y)), 1) * (static_cast<float>(image.at(at.x, at.y).a) / 255);
            }
        }
        const std::uint8_t alpha = figure.colour.a;
        figure.colour = pack(vec3(sum) / sum.w);
        figure.colour.a = alpha;
    }
}

}  // namespace sapwood
