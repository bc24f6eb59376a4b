// Leaves as single strokes, for the flat, ink and silhouette styles.
#include "plant/foliage/leaves.hpp"

#include "base/noise.hpp"
#include "plant/builder.hpp"
#include "plant/thinning.hpp"

namespace sapwood {
namespace {

// What each byte of a leaf's random key decides, and of a second hash of that key.
enum class LeafBytes { along, bearing, opening, size, roll, shade, hue, lateness };
enum class MoreLeafBytes { flowers, flutters, flight, drift_x, drift_z, rank };

Ring leaf_randoms(Key random, float bough, bool flowering) {
    const auto byte = [](Key key, auto index) { return static_cast<std::uint8_t>(key >> 8 * static_cast<int>(index)); };
    const Key more_random = scramble(random);
    return std::bit_cast<Ring>(LeafRandoms{.lateness = to_byte((byte_of(random, LeafBytes::lateness) + bough) / 2),
                                           .tint = to_byte((byte_of(random, LeafBytes::hue) + bough) / 2),
                                           .flowers = to_byte(flowering),
                                           .flutters = byte(more_random, MoreLeafBytes::flutters),
                                           .flight = byte(more_random, MoreLeafBytes::flight),
                                           .drift_x = byte(more_random, MoreLeafBytes::drift_x),
                                           .drift_z = byte(more_random, MoreLeafBytes::drift_z),
                                           .bearing = byte(random, LeafBytes::bearing)});
}

// A leaf, and the flower that may come before it. `scale` is for each keyframe.
void add_bud(PlantBuilder& builder, const Joint& joint, Key random, vec2 scale, float bough) {
    const Foliage& foliage = builder.appearance.foliage;
    const vec3 heading = builder.tree.heading[joint.segment], left = left_of(heading);
    const auto round = on_circle(byte_of(random, LeafBytes::bearing));
    const vec3 out = left * round.cos + glm::cross(heading, left) * round.sin;
    const float full_length =
        foliage.size * builder.leaf_unit(joint.segment) * (1.15f - 0.4f * byte_of(random, LeafBytes::size));
    const bool flowering = byte_of(scramble(random), MoreLeafBytes::flowers) < foliage.blossom && !foliage.evergreen;

    Stroke& leaf = builder.add_stroke(joint, profile_of(foliage.shape));
    leaf.a = leaf.b = builder.skeleton.anchor(joint, byte_of(random, LeafBytes::along));
    for (int k = 0; k < 2; ++k) {
        const float opened = (0.5f + byte_of(random, LeafBytes::opening)) * (0.4f + 0.6f * std::min(scale[k], 1.f));
        const auto open = on_circle(foliage.splay / 360 * opened);
        const float length = full_length * scale[k];
        leaf.a.ball[k].w = length * foliage.width * (0.5f - 0.2f * byte_of(random, LeafBytes::roll));
        leaf.b.ball[k] =
            leaf.a.ball[k] + vec4(unit_or(heading * open.cos + out * open.sin - up * foliage.hang, up) * length, 0);
    }
    const float facing = 0.45f + 0.75f * byte_of(random, LeafBytes::shade);
    leaf.colour_a = leaf.colour_b = pack(builder.foliage_colour(rgb(foliage.colour), leaf.a.ball[1], facing));
    leaf.ring_b = leaf_randoms(random, bough, flowering);
    if (!flowering) return;

    Stroke flower = leaf;
    const vec3 petals = glm::mix(rgb(foliage.petals), vec3(1), 0.5f * byte_of(random, LeafBytes::hue));
    const bool inked = builder.style.outlined;
    flower.profile = Profile::blossom;
    flower.colour_a = flower.colour_b =
        pack(inked ? rgb(paper_of(builder.state.look)) : builder.foliage_colour(petals, leaf.a.ball[1], facing));
    builder.add_stroke(joint, Profile::blossom) = flower;
}

}  // namespace

float bough_noise(vec3 place, float segment_length) {
    place /= 7 * segment_length;
    return noise({place.x + 0.6f * place.z, place.y + 0.4f * place.z});
}

portable::SinCos on_circle(float turns) {
    static const auto table = [] {
        std::array<portable::SinCos, 256> points{};
        for (int i = 0; i < 256; ++i) points[i] = portable::sin_cos(i * pi / 128);
        return points;
    }();
    return table[static_cast<int>(turns * 256) & 255];
}

void add_leaves(PlantBuilder& builder) {
    const Foliage& foliage = builder.appearance.foliage;
    const Tree& tree = builder.tree;
    // These leaves are several times their true size, so a living tree's true number would blot out its wood.
    const float share_drawn = builder.plant.lives() && foliage.shape != Foliage::Shape::needles ? 0.55f : 1;
    for (const Joint& joint : builder.skeleton.joints) {
        const int i = joint.segment;
        const vec2 leafiness = builder.leafiness(i);
        if (leafiness == vec2(0) || builder.full()) continue;
        const float pixels = foliage.size * builder.leaf_unit(i) * builder.resolution.pixels_per_unit;
        const Thinning thinning(pixels == 0 ? 1 : pixels * pixels / 4);
        const float bough = bough_noise(tree.end[i], builder.leaf_unit(i));
        const float density = share_drawn * foliage.density * builder.leaf_share(i);
        for (int k = 0; static_cast<float>(k) < density; ++k) {
            const Key random = derive(tree.key[i], leaf_stream(k));
            if (byte_of(random, LeafBytes::size) >= density - static_cast<float>(k)) continue;
            const float scale = std::sqrt(thinning.area(byte_of(scramble(random), MoreLeafBytes::rank) + 0.002f));
            if (scale > 0) add_bud(builder, joint, random, leafiness * scale, bough);
        }
    }
}

}  // namespace sapwood
