// The foliage of yuccas: a living head, a dying collar below it, and dead thatch down the limb.
#include "shape/noise.hpp"
#include "shape/specimen.hpp"

namespace sapwood {
namespace {

class Thatcher {
public:
    Thatcher(const Specimen& specimen, const Joint& joint, std::vector<Stroke>& strokes)
        : specimen_(specimen),
          foliage_(specimen.attire.foliage),
          load_(specimen.skeleton.loads[joint.segment]),
          joint_(joint),
          strokes_(strokes),
          i_(joint.segment),
          tipness_(saturate(1 - load_.depth)),
          exposure_(specimen.exposure(specimen.tree.end[i_])) {
        const Tree& tree = specimen.tree;
        grown_ = load_.length / tree.length[i_];
        spike_ = 2 * foliage_.size * load_.radius;
        limb_depth_ = specimen.view.depth((tree.start(i_) + tree.end[i_]) / 2.f) - load_.radius;
        // Counted from the grown limb, so that spikes do not come and go while it grows.
        const float widths = std::min(tree.length[i_] / tree.thickness[i_], 40.f);
        const float pixels = tree.thickness[i_] * specimen.view.clamped_scale_at(limb_depth_);
        thinning_ = specimen.staging.look.detail == Detail::full ? 1 : std::clamp(pixels, 0.05f, 1.f);
        thatch_ = static_cast<int>(12 * foliage_.density * widths * thinning_);
    }

    void dress() {
        const bool bare = foliage_.bare_trunk && specimen_.tree.order[i_] == 0;
        for (int k = 0; k < thatch_ && !bare; ++k) {
            const Key dice = dice_for(k);
            const float along = uniform(dice, 0), near_tip = tipness_ * along;
            if (byte_of(dice, 6) > 0.7f + near_tip) continue;
            const float splay = 15 * (0.4f + byte_of(dice, 1) + 1.2f * near_tip);
            add(dice, along, byte_of(dice, 2), 180 - splay, 0.85f * grown_, foliage_.thatch);
        }
        if (tipness_ == 0) return;
        const int a_ring = static_cast<int>(std::ceil(4 * foliage_.density * thinning_));
        for (int k = 0; k < 4 * a_ring; ++k) {
            const Key dice = dice_for(-1 - k);
            const float up_it = foliage_.scattered ? byte_of(dice, 0) : std::floor(1.f * k / a_ring) / 3;
            const float bearing = foliage_.scattered ? byte_of(dice, 1) : (k + 1.5f * up_it) / a_ring;
            add(dice, 0.75f + 0.25f * up_it, bearing, 180 - 70 * (0.6f + 0.6f * up_it), 0.9f * tipness_ * grown_,
                foliage_.dying);
        }
        constexpr int rings = 6;
        for (int k = 0; k < rings * a_ring; ++k) {
            const Key dice = dice_for(-1000 - k);
            const float ring = std::floor(1.f * k / a_ring);
            const float splay = 40 * (2.1f - 0.38f * ring) + 8 * byte_of(dice, 0) - 4;
            add(dice, 1 + 0.16f * ring * load_.radius / (load_.length + 1e-20f), (k + 0.38f * ring) / a_ring, splay,
                1.15f * tipness_ * std::sqrt(grown_), foliage_.colour);
        }
    }

private:
    Key dice_for(int k) const { return derive(derive(specimen_.tree.key[i_], 1000), k); }

    void add(Key dice, float along, float bearing, float splay, float size, Colour tone) {
        const vec3 out = around(joint_.heading, bearing), direction = tilt(joint_.heading, out, splay * degree);
        const vec3 root = glm::mix(joint_.start, joint_.end, along) + out * (load_.radius * (along < 1 ? 0.8f : 0.3f));
        const float length = spike_ * size * (0.85f + 0.3f * byte_of(dice, 7));
        if (root.y + direction.y * length < 0) return;  // it would show below the foot
        const vec3 shade = vec3(byte_of(dice, 3), byte_of(dice, 4), byte_of(dice, 5)) - 0.5f;
        const vec3 colour = rgb(tone) + 0.1f * glm::mix(shade, vec3(shade.x), 0.7f);
        const float facing =
            saturate(0.3f + 0.7f * glm::dot(glm::normalize(out + direction), specimen_.palette.toward_sun));
        const vec3 lit =
            specimen_.palette.leaf(colour, {facing * (0.4f + 0.6f * exposure_.sun), 0.65f + 0.35f * direction.y});
        const float dark = specimen_.palette.style == Style::natural ? 0.62f : 1;

        // The limb is one long stroke, so each spike is sorted against it by the side that it grows on.
        const View& view = specimen_.view;
        const vec3 middle = root + direction * (length / 2);
        const float lead = glm::dot(middle - glm::mix(joint_.start, joint_.end, std::min(along, 1.f)), view.back);
        const float own = view.depth(middle - joint_.end + specimen_.tree.end[i_]);
        const bool in_front = lead > -0.2f * load_.radius || along >= 1;
        const float depth = in_front ? std::min(own, limb_depth_) - load_.radius * (0.3f + along) - lead
                                     : std::max(own, limb_depth_ + 0.01f * load_.radius);
        strokes_.push_back({.a = {root, length * foliage_.width / 2, specimen_.finish(joint_, lit * dark, 1)},
                            .b = {root + direction * length, 0, specimen_.finish(joint_, lit / std::sqrt(dark), 1)},
                            .part = Part::foliage,
                            .depth = depth});
    }

    const Specimen& specimen_;
    const Foliage& foliage_;
    const Load& load_;
    const Joint& joint_;
    std::vector<Stroke>& strokes_;
    int i_;
    float tipness_;  // 1 on a tip, falling to 0 as its children grow
    Exposure exposure_;
    float grown_, spike_, limb_depth_;
    float thinning_;  // below 1 on limbs under a pixel wide
    int thatch_;
};

}  // namespace

void add_spikes(const Specimen& specimen, std::vector<Stroke>& strokes) {
    for (const Joint& joint : specimen.skeleton.joints) {
        if (strokes.size() >= specimen.stroke_budget) return;
        const int i = joint.segment;
        if (specimen.is_drawn(joint) && specimen.skeleton.loads[i].length > 0 && specimen.tree.thickness[i] > 0)
            Thatcher(specimen, joint, strokes).dress();
    }
}

}  // namespace sapwood
