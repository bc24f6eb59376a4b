#include "plant/foliage/spray_atlas.hpp"

#include "base/random.hpp"
#include "plant/foliage/leaf_shape.hpp"
#include "plant/foliage/spray_layout.hpp"
#include "plant/images.hpp"

namespace sapwood {
namespace {

static_assert(blossom_layer == spray_variants);

using Point = LeafShape::Point;

class Canvas : public AtlasTexels {
public:
    Canvas(float card_width, const Foliage& foliage)
        : texels_per_unit_(atlas_side / card_width, atlas_side), mean_(foliage.colour) {
        texels.assign(atlas_side * atlas_side, {128, 160, 128, 0});
        if (foliage.image.bitmap()) tints.assign(texels.size(), tint_texel(rgb(mean_), mean_));
    }

    // Rasterises one part. `shape` maps a point in the part's frame (y from 0 to 1 along it, x in the same units) to a
    // Point, and must lie within `half_width` of the y axis.
    template <class Shape>
    void draw(const SprayPart& part, float half_width, Shape shape) {
        const vec2 axis = part.to - part.from, across(axis.y, -axis.x);
        const float squared = glm::dot(axis, axis), length = std::sqrt(squared) * atlas_side;
        const vec2 margin = glm::abs(across) * half_width + 3.f / atlas_side, centre(atlas_side / 2, 0);
        const auto texel_of = [&](vec2 place) {
            return ivec2(glm::clamp(place * texels_per_unit_ + centre, 0.f, atlas_side - 1.f));
        };
        const ivec2 low = texel_of(glm::min(part.from, part.to) - margin),
                    high = texel_of(glm::max(part.from, part.to) + margin);
        for (int y = low.y; y <= high.y; ++y) {
            for (int x = low.x; x <= high.x; ++x) {
                const vec2 offset = (vec2(x, y) + 0.5f - centre) / texels_per_unit_ - part.from;
                const vec2 place = vec2(glm::dot(offset, across), glm::dot(offset, axis)) / squared;
                if (std::abs(place.x) < half_width + 3 / length)
                    lay(y * atlas_side + x, shape(place), length, part.random);
            }
        }
    }

private:
    // Alpha is a signed distance ramp across the edge, so the alpha-tested outline stays sharp when magnified.
    void lay(int at, Point point, float length, float random) {
        Colour& texel = texels[at];
        const float inside = point.inside * length;
        const std::uint8_t coverage = to_byte(0.5f + inside / 2);
        if (inside > 0 || (inside > -3 && coverage >= texel.a)) {
            texel = {to_byte(random), to_byte(0.625f * point.tone), to_byte(0.98f * point.reach * point.reach),
                     std::max(coverage, texel.a)};
            if (point.colour.r >= 0) tints[at] = tint_texel(point.colour, mean_);
        } else if (texel.a > 127 && texel.g > 80 && inside > -3) {
            texel.g = static_cast<std::uint8_t>(texel.g * 0.82f);  // a contact shadow on the leaf below
        }
    }

    vec2 texels_per_unit_;
    Colour mean_;
};

Point on_flower(vec2 place) {
    const vec2 offset = 2.f * place - vec2(0, 1);
    const float out = glm::length(offset);
    return {(petal_radius(std::atan2(offset.x, offset.y)) - out) / 2, 0.55f + 0.5f * smoothstep(0.05f, 0.55f, out),
            saturate(out)};
}

void draw_twig(Canvas& canvas, const SprayPart& twig, float thickness = 1) {
    const float radius = 0.0046f * thickness / glm::distance(twig.from, twig.to);
    canvas.draw({twig.from, twig.to, 0.5f}, radius, [&](vec2 place) {
        const float inside = radius * (1 - 0.45f * place.y) - std::abs(place.x);
        return Point{std::min({inside, place.y + radius, 1 - place.y}), 0, 0.3f * saturate(place.y)};
    });
}

vec2 rotated(vec2 v, float radians) { return v * std::cos(radians) + vec2(-v.y, v.x) * std::sin(radians); }

// A twig that zigzags from bud to bud, with a shorter twig drawn recursively at each bud.
void draw_bare_twig(Canvas& canvas, vec2 from, vec2 span, Key key, float card_width) {
    const int nodes = 1 + static_cast<int>(glm::length(span) / 0.085f);
    const float thickness = std::min(0.55f + 0.1f * static_cast<float>(nodes), 1.1f);
    for (int node = 0; node < nodes; ++node) {
        const float side = (node + key) % 2 == 0 ? 1 : -1, left = 1 - static_cast<float>(node + 1) / nodes;
        const vec2 to = from + rotated(span, -0.16f * side) / static_cast<float>(nodes);
        if (std::abs(to.x) / card_width + std::abs(to.y - 0.5f) > 0.49f) return;
        draw_twig(canvas, {from, to}, thickness * (0.7f + 0.5f * left));
        from = to;
        const vec2 branch = rotated(span, side * uniform(key, 2 * node, 0.55f, 0.95f) * std::min(card_width, 1.f));
        if (left > 0)
            draw_bare_twig(canvas, to, branch * (left * uniform(key, 2 * node + 1, 0.35f, 0.85f)), derive(key, node),
                           card_width);
    }
}

Canvas draw_layer(const Foliage& foliage, int layer) {
    if (layer == bare_layer) {
        Canvas canvas(spray_width(foliage), foliage);
        draw_bare_twig(canvas, {0, spray_hub}, {0, 0.68f}, 5, spray_width(foliage));
        return canvas;
    }
    const LeafShape leaf(foliage);
    const bool single = layer >= one_leaf_layer;
    SprayLayout layout;
    if (single) {
        layout.flowers = {{{0, 0.01f}, {0, 0.99f}, 0.5f}};
        layout.leaves = {{{0, 0.01f}, {0, std::min(0.99f, 0.49f / leaf.half_span())}, 0.5f}};
    } else {
        layout = lay_out_spray(foliage, layer % spray_variants);
    }
    Canvas canvas(single ? 1 : spray_width(foliage), foliage);
    for (const SprayPart& twig : layout.twigs) draw_twig(canvas, twig);
    if (layer == blossom_layer || layer == one_flower_layer)
        for (const SprayPart& flower : layout.flowers) canvas.draw(flower, 0.5f, on_flower);
    else
        for (const SprayPart& part : layout.leaves)
            canvas.draw(part, leaf.half_span(), [&](vec2 place) {
                // A leaf that is tilted out of the card is foreshortened.
                const float breadth = single || !foliage.fine_sprays || foliage.shape == Foliage::Shape::needles
                                          ? 1
                                          : 1.f - 0.55f * std::pow(glm::fract(7 * part.random), 2.f);
                Point point = leaf.at({place.x / breadth, place.y});
                point.inside *= breadth;
                return point;
            });
    return canvas;
}

}  // namespace

AtlasTexels draw_atlas_texels(const Foliage& foliage, int layer) {
    Canvas canvas = draw_layer(foliage, layer);
    return {std::move(canvas.texels), std::move(canvas.tints)};
}

Mipmaps atlas_mipmaps(std::vector<Colour> texels, int layer) {
    return (layer == bare_layer ? blended_mipmaps : cutout_mipmaps)(std::move(texels), atlas_side);
}

float leaf_area_of_card(const Foliage& foliage) {
    const std::vector<Colour> texels = draw_atlas_texels(foliage, 0).texels;
    const auto is_leaf = [](Colour texel) { return texel.a > 127 && texel.g > 50; };
    return spray_width(foliage) * static_cast<float>(std::ranges::count_if(texels, is_leaf)) /
           static_cast<float>(texels.size());
}

}  // namespace sapwood
