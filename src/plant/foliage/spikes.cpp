// The foliage of yuccas: a rosette of living spikes at each tip, a collar of dying ones below it, and dead ones
// (thatch) down the limb.
#include "base/noise.hpp"
#include "plant/builder.hpp"

namespace sapwood {
namespace {

class SpikeBuilder {
public:
    // Only the fraction `kept` of the spikes is built, and those are widened to make up for the rest.
    SpikeBuilder(PlantBuilder& builder, const Joint& joint, float kept)
        : builder_(builder),
          foliage_(builder.appearance.foliage),
          subtree_(builder.skeleton.subtrees[joint.segment]),
          joint_(joint),
          i_(joint.segment),
          tipness_(glm::clamp(1.f - subtree_.depth, 0.f, 1.f)),
          grown_(subtree_.length / builder.tree.length[i_]),
          kept_(kept) {
        const Tree& tree = builder.tree;
        // The count uses the limb's final size, so that spikes do not appear and vanish while it grows.
        const float widths = std::min(tree.length[i_] / tree.thickness[i_], 40.f);
        const float pixels = tree.thickness[i_] * builder.resolution.pixels_per_unit;
        thinning_ = pixels == 0 ? 1 : std::clamp(pixels, 0.05f, 1.f);
        thatch_ = static_cast<int>(12 * foliage_.density * widths * thinning_);
        if (foliage_.bare_trunk && tree.order[i_] == 0) thatch_ = 0;
        per_ring_ = tipness_ == vec2(0) ? 0 : static_cast<int>(std::ceil(4 * foliage_.density * thinning_));
    }

    int count() const { return thatch_ + (collar_rings + rosette_rings) * per_ring_; }

    void build() {
        for (int k = 0; k < thatch_; ++k) {
            const Key random = random_for(k);
            const float along = uniform(random, 0);
            const vec2 near_tip = tipness_ * along, kept = glm::step(vec2(byte_of(random, 6)), 0.7f + near_tip);
            const vec2 splay = 15.f * (0.4f + byte_of(random, 1) + 1.2f * near_tip);
            add(random, along, byte_of(random, 2), 180.f - splay, 0.85f * grown_ * kept, foliage_.thatch);
        }
        for (int k = 0; k < collar_rings * per_ring_; ++k) {
            const Key random = random_for(-1 - k);
            const float up_it = foliage_.scattered ? byte_of(random, 0) : std::floor(1.f * k / per_ring_) / 3;
            const float bearing = foliage_.scattered ? byte_of(random, 1) : (k + 1.5f * up_it) / per_ring_;
            add(random, 0.75f + 0.25f * up_it, bearing, vec2(180 - 70 * (0.6f + 0.6f * up_it)),
                0.9f * tipness_ * grown_, foliage_.dying);
        }
        for (int k = 0; k < rosette_rings * per_ring_; ++k) {
            const Key random = random_for(-1000 - k);
            const float ring = std::floor(1.f * k / per_ring_);
            const float splay = 40 * (2.1f - 0.38f * ring) + 8 * byte_of(random, 0) - 4;
            add(random, 1 + 0.16f * ring, (k + 0.38f * ring) / per_ring_, vec2(splay),
                1.15f * tipness_ * glm::sqrt(grown_), foliage_.colour);
        }
    }

private:
    static constexpr int collar_rings = 4, rosette_rings = 6;

    Key random_for(int k) const { return derive(derive(builder_.tree.key[i_], FoliageStream::foliage), k); }

    // `along` is the fraction of the limb's length. Any excess over 1 is a distance past its end, in limb radii.
    void add(Key random, float along, float bearing, vec2 splay, vec2 size, Colour tone) {
        if (kept_ < 1 && uniform(random, 1) > kept_) return;
        const vec3 heading = builder_.tree.heading[i_], out = around(heading, bearing);
        const vec3 root_offset = out * (along < 1 ? 0.8f : 0.3f) + heading * std::max(along - 1, 0.f);
        Anchor root = builder_.skeleton.anchor(joint_, std::min(along, 1.f)), tip = root;
        for (int k = 0; k < 2; ++k) {
            const vec3 direction = tilt(heading, out, splay[k] * degree);
            const vec3 place = vec3(root.ball[k]) + root_offset * subtree_.radius[k];
            float length = 2 * foliage_.size * subtree_.radius[k] * size[k] * (0.85f + 0.3f * byte_of(random, 7));
            if (place.y + direction.y * length < 0) length = 0;  // it would go through the ground
            root.ball[k] = vec4(place, length * foliage_.width / 2 / std::max(kept_, 0.25f));
            tip.ball[k] = vec4(place + direction * length, 0);
        }
        if (root.ball[0].w == 0 && root.ball[1].w == 0) return;
        const float facing = 0.9f * glm::dot(out, builder_.toward_sun);
        const vec3 shade = vec3(byte_of(random, 3), byte_of(random, 4), byte_of(random, 5)) - 0.5f;
        const vec3 colour =
            builder_.foliage_colour(rgb(tone) + 0.1f * glm::mix(shade, vec3(shade.x), 0.7f), tip.ball[1], facing);
        Stroke& spike = builder_.add_stroke(joint_, Profile::spike);
        spike.a = root;
        spike.b = tip;
        spike.colour_a = spike.colour_b = pack(colour);
        if (builder_.style.lit && !builder_.resolution.for_mesh) spike.colour_a = pack(0.62f * colour);
        spike.light_b = to_byte(builder_.exposure(tip.ball[1]).y);
        spike.light_a = spike.light_b / 3;
        spike.rank = static_cast<std::uint8_t>(scramble(random));
        if (builder_.style.solid) return;
        const vec3 start = builder_.skeleton.start(joint_, 1), end = joint_.end[1];
        const vec3 offset = vec3(root.ball[1] + tip.ball[1]) / 2.f - glm::mix(start, end, std::min(along, 1.f));
        builder_.geometry.attachments.push_back({(start + end) / 2.f, subtree_.radius[1], offset, along});
    }

    PlantBuilder& builder_;
    const Foliage& foliage_;
    const Subtree& subtree_;
    const Joint& joint_;
    int i_;
    vec2 tipness_;  // 1 on a tip, falling to 0 as its children grow
    vec2 grown_;
    float kept_;
    float thinning_;  // below 1 on limbs under a pixel wide
    int thatch_, per_ring_;
};

}  // namespace

void add_spikes(PlantBuilder& builder) {
    const auto each_limb = [&](float kept, auto visit) {
        for (const Joint& joint : builder.skeleton.joints) {
            const int i = joint.segment;
            if (builder.skeleton.subtrees[i].length[1] > 0 && builder.tree.thickness[i] > 0)
                visit(SpikeBuilder(builder, joint, kept));
        }
    };
    double count = 0;
    each_limb(1, [&](const SpikeBuilder& limb) { count += limb.count(); });
    each_limb(builder.share_to_build(count), [](SpikeBuilder limb) { limb.build(); });
}

}  // namespace sapwood
