#include "shape/foliage.hpp"

#include "shape/noise.hpp"
#include "shape/specimen.hpp"

namespace sapwood {
namespace {

// Times of year. Each leaf is a little early or late.
constexpr float buds_break = 0.03f, blossom_falls = 0.24f, colours_turn = 0.56f, leaves_fall = 0.76f;
constexpr float fall_spread = 0.19f, time_aloft = 0.03f;

// The bytes of a leaf's two keys.
enum Shaping { along, bearing, opening, size, roll, shade, hue, lateness };
enum Fate { flowers, flutters, flight, drift_x, drift_z, rank };

Profile profile_of(Foliage::Shape shape) {
    constexpr std::array profiles{Profile::round, Profile::broad, Profile::lobed, Profile::narrow, Profile::needles};
    return profiles.at(static_cast<int>(shape));
}

portable::SinCos on_circle(float turns) {
    static const auto table = [] {
        std::array<portable::SinCos, 256> points{};
        for (int i = 0; i < 256; ++i) points[i] = portable::sin_cos(i * pi / 128);
        return points;
    }();
    return table[static_cast<int>(turns * 256) & 255];
}

// Lets a share of the leaves stand in for all of them, enlarged to the same area in sum. A leaf shrinks away as the
// share falls past its rank.
class Thinning {
public:
    explicit Thinning(float kept) : kept_(kept) {
        const float fading = std::min(band * kept, 1 - kept);
        mean_ = kept + fading - fading * fading / (2 * band * kept);
    }

    float scale(Key dice) const {
        if (kept_ == 1) return 1;
        const float behind = (byte_of(scramble(dice), rank) + 0.002f) / kept_ - 1;
        return std::sqrt(saturate(1 - behind / band) / mean_);
    }

private:
    static constexpr float band = 0.5f;
    float kept_, mean_;
};

struct Leaf {
    vec3 stalk, direction;
    float length, radius;
    vec3 colour;
    float opacity = 1;
    Profile profile;
    float depth;
};

class Dresser {
public:
    Dresser(const Specimen& specimen, std::vector<Stroke>& strokes)
        : specimen_(specimen),
          foliage_(specimen.attire.foliage),
          strokes_(strokes),
          time_(foliage_.evergreen ? 0.4f : time_of_year(specimen.staging)),
          leaves_a_twig_(static_cast<int>(std::ceil(foliage_.density))) {}

    void dress_twig(const Joint& joint, float leafiness) {
        const Tree& tree = specimen_.tree;
        const int i = joint.segment;
        const Thinning thinning(specimen_.acuity.leaves_needed(tree.end[i], foliage_.size * tree.length[i]));
        for (int k = 0; k < leaves_a_twig_; ++k) {
            const Key dice = derive(tree.key[i], 1000 + k);
            if (byte_of(dice, size) >= foliage_.density - static_cast<float>(k)) continue;
            enlarged_ = thinning.scale(dice);
            if (enlarged_ == 0) continue;
            if (joint_ != &joint) turn_to(joint);
            add_bud(dice, leafiness);
        }
    }

private:
    void turn_to(const Joint& joint) {
        const Tree& tree = specimen_.tree;
        joint_ = &joint;
        twig_ = joint.segment;
        left_ = left_of(tree.heading[twig_]);
        other_side_ = glm::cross(tree.heading[twig_], left_);
        exposure_ = specimen_.exposure(tree.end[twig_]);
        // Whole sprays turn together, and sunlit ones first.
        const vec3 place = tree.end[twig_] / (7 * tree.length[twig_]);
        patch_ = noise({place.x + 0.6f * place.z, place.y + 0.4f * place.z});
    }

    Leaf shape_leaf(Key dice, float scale) const {
        const Tree& tree = specimen_.tree;
        const Joint& joint = *joint_;
        const auto round = on_circle(byte_of(dice, bearing));
        const auto open = on_circle(foliage_.splay / 360 * (0.5f + byte_of(dice, opening)) * (0.4f + 0.6f * scale));
        const vec3 out = (left_ * round.cos + other_side_ * round.sin) * open.sin - up * foliage_.hang;
        const vec3 flutter = specimen_.skeleton.breeze.flutter(static_cast<int>(dice >> 3) & (Breeze::phases - 1));
        const float length =
            foliage_.size * tree.length[twig_] * scale * enlarged_ * (1.15f - 0.4f * byte_of(dice, size));
        const vec3 resting = tree.end[twig_] + (tree.heading[twig_] * open.cos + out) * (length / 2);
        return {
            .stalk = glm::mix(joint.start, joint.end, byte_of(dice, along)),
            .direction = unit_or(joint.heading * open.cos + out + flutter * (foliage_.evergreen ? 0.06f : 0.3f), up),
            .length = length,
            .radius = length * foliage_.width * (0.5f - 0.2f * byte_of(dice, roll)),
            .profile = profile_of(foliage_.shape),
            .depth = specimen_.view.depth(resting)};
    }

    vec3 leaf_colour(Key dice, float late) const {
        vec3 colour = rgb(foliage_.colour);
        const float tint = byte_of(dice, hue) + patch_ - 1;
        colour *= vec3(1 + 0.17f * tint, 1 + 0.06f * tint, 1 - 0.05f * tint);
        if (time_ < 0.38f)
            return glm::mix(colour, colour * vec3(1.45f, 1.25f, 0.9f) + 0.05f, ease(0.38f, 0.15f, time_));
        if (time_ < colours_turn - 0.1f) return colour;
        const float turn = time_ - colours_turn - 0.08f * (late - exposure_.sun * 0.5f);
        const vec3 autumn = rgb(foliage_.autumn) * vec3(1, 1 + 0.36f * tint, 1);
        return glm::mix(glm::mix(colour, autumn, ease(0, 0.1f, turn)), autumn * vec3(0.8f, 0.66f, 0.7f),
                        ease(0.16f, 0.36f, turn));
    }

    void add_bud(Key dice, float leafiness) {
        const Key fate = scramble(dice);
        const float late = 0.5f * (byte_of(dice, lateness) + patch_);
        const bool is_flower = byte_of(fate, flowers) < foliage_.blossom && !foliage_.evergreen;
        if (is_flower && time_ < blossom_falls + 0.1f) {
            Leaf flower = shape_leaf(dice, leafiness * ease(0, 0.07f, time_ - buds_break - 0.04f * late));
            flower.stalk += flower.direction * (flower.length * 0.5f);
            flower.radius = flower.length * 0.36f;
            flower.length *= 0.05f;
            flower.profile = Profile::blossom;
            flower.colour = glm::mix(rgb(foliage_.petals), vec3(1), 0.5f * byte_of(dice, hue));
            add_until(flower, dice, blossom_falls - 0.1f + 0.16f * late, false);
        }
        const float opens = is_flower ? blossom_falls - 0.06f : buds_break + 0.02f;
        const float scale = leafiness * ease(0, 0.12f, time_ - opens - 0.06f * late);
        if (scale == 0) return;
        Leaf leaf = shape_leaf(dice, scale);
        leaf.colour = leaf_colour(dice, late);
        add_until(leaf, dice, leaves_fall + fall_spread * late, true);
    }

    // After `falls` most leaves just shrink away, for all of them in the air would be a blizzard.
    void add_until(Leaf leaf, Key dice, float falls, bool litters) {
        const float past = (time_ - falls) / time_aloft;
        const Key fate = scramble(dice);
        if (past > 0 && byte_of(fate, flutters) < 0.06f) return add_fallen(leaf, dice, past, litters);
        const float left = saturate(1 - 3 * past);
        leaf.length *= left;
        leaf.radius *= left;
        add(leaf, dice, exposure_);
    }

    void add_fallen(Leaf leaf, Key dice, float past, bool litters) {
        const Staging& staging = specimen_.staging;
        const Key fate = scramble(dice);
        float progress = std::min(past, 1.f);
        if (past >= 1) {
            if (!litters || !outdoors(staging.look)) return;
            leaf.opacity = ease(1, 0.96f, time_);
        } else if (staging.season.years == 0) {  // the season stands still, so the same leaves fall again and again
            progress = staging.wind.strength > 0 ? cycle(staging.wind, staging.clock, 0.16) : 0;
            progress = glm::fract(progress + byte_of(fate, flight));
            leaf.opacity = ease(0, 0.08f, progress) * ease(1, 0.92f, progress);
        }
        if (progress == 1) leaf.stalk = specimen_.tree.end[twig_];  // out of the wind
        const vec3 drift(byte_of(fate, drift_x) - 0.4f, 0, byte_of(fate, drift_z) - 0.5f);
        const auto swing = on_circle(3.5f * progress + byte_of(dice, bearing));
        const float height = leaf.stalk.y;
        leaf.stalk += (drift * (0.7f * height) + vec3(swing.sin, 0, swing.cos) * (1.5f * leaf.length)) * progress;
        leaf.stalk.y = height * (1 - progress);
        const vec3 tumbling(swing.cos, 0.6f * swing.sin * (1 - progress), 0.5f * swing.sin);
        leaf.direction = unit_or(glm::mix(leaf.direction, tumbling, saturate(8 * progress)), up);
        leaf.radius *= 1 - 0.5f * ease(0.9f, 1, progress);
        leaf.depth = specimen_.view.depth(leaf.stalk);
        add(leaf, dice, {glm::mix(exposure_.sun, 0.5f, progress), glm::mix(exposure_.sky, 0.9f, progress)});
    }

    void add(const Leaf& leaf, Key dice, Exposure exposure) {
        if (leaf.length <= 0) return;
        exposure.sun *= 0.45f + 0.75f * byte_of(dice, shade);  // each faces the sun at its own angle
        if (leaf.profile == Profile::blossom)
            exposure = {exposure.sun * 0.55f, 0.58f + 0.6f * exposure.sky};  // petals pass light on
        const vec3 lit = specimen_.palette.leaf(leaf.colour, exposure);
        const bool darkens = specimen_.palette.style == Style::natural && leaf.profile != Profile::blossom;
        Stroke& stroke = strokes_.emplace_back();
        stroke.a.at = leaf.stalk;
        stroke.b.at = leaf.stalk + leaf.direction * leaf.length;
        stroke.a.radius = stroke.b.radius = leaf.radius;
        stroke.a.colour = specimen_.finish(*joint_, darkens ? lit * 0.84f : lit, leaf.opacity);
        stroke.b.colour = specimen_.finish(*joint_, darkens ? lit * 1.1f : lit, leaf.opacity);
        stroke.profile = leaf.profile;
        stroke.part = Part::foliage;
        stroke.depth = leaf.depth;
    }

    const Specimen& specimen_;
    const Foliage& foliage_;
    std::vector<Stroke>& strokes_;
    float time_;
    int leaves_a_twig_;

    // Of the twig that is being dressed.
    const Joint* joint_ = nullptr;
    int twig_ = 0;
    vec3 left_{0}, other_side_{0};
    Exposure exposure_;
    float patch_ = 0;
    float enlarged_ = 1;  // the present leaf, by Thinning
};

}  // namespace

float leaf_cover(const Foliage& foliage, float time_of_year) {
    if (foliage.evergreen || foliage.shape == Foliage::Shape::spikes) return 1;
    return ease(buds_break, 0.26f, time_of_year) * ease(leaves_fall + fall_spread, leaves_fall, time_of_year);
}

bool drops_leaves(const Foliage& foliage, float time_of_year) {
    const bool petals = foliage.blossom > 0 && std::abs(time_of_year - blossom_falls) < 0.1f;
    return !foliage.evergreen && (petals || time_of_year > leaves_fall);
}

void add_foliage(const Specimen& specimen, std::vector<Stroke>& strokes) {
    if (specimen.attire.foliage.shape == Foliage::Shape::none) return;
    if (specimen.attire.foliage.shape == Foliage::Shape::spikes) return add_spikes(specimen, strokes);
    Dresser dresser(specimen, strokes);
    for (const Joint& joint : specimen.skeleton.joints) {
        if (strokes.size() >= specimen.stroke_budget) return;
        if (joint.hidden) continue;
        if (const float leafiness = specimen.leafiness(joint.segment); leafiness > 0)
            dresser.dress_twig(joint, leafiness);
    }
}

}  // namespace sapwood
