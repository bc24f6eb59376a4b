#include "plant/foliage/spray_layout.hpp"

#include <optional>

#include "base/random.hpp"
#include "plant/foliage/leaf_shape.hpp"

namespace sapwood {
namespace {

using Shape = Foliage::Shape;
using Form = Foliage::Form;

// How leaves are arranged on a spray. Lengths are fractions of the card's length.
struct Arrangement {
    float width;
    int shoots;         // on each side of the main twig
    float shoot_angle;  // radians
    float unit;         // what foliage.size measures: a leaf, or a sprig of needles
    float leaf;
    float gap;         // between leaves along a twig
    float leaf_angle;  // radians
    float bare;        // the share of a twig that has no leaves
    float filled;      // about the share of the card that is covered
};

Arrangement arrangement_of(const Foliage& foliage) {
    const Form form = form_of(foliage);
    if (form == Form::tufted)
        return {0.95f, 2, 0.8f, 0.2f, 0.3f * std::clamp(foliage.width, 0.3f, 0.8f), 0.0048f, 1.05f, 0.35f, 0.28f};
    if (const float width = std::clamp(0.2f + 1.4f * foliage.width, 0.3f, 0.7f); foliage.shape == Shape::needles)
        return {width,
                static_cast<int>(6 * width),
                1.03f * width,
                0.2f,
                0.19f * std::clamp(foliage.width, 0.25f, 0.7f),
                0.0085f,
                0.95f,
                0,
                0.38f};
    if (foliage.shape == Shape::narrow && form == Form::plain)
        return {0.42f, 1, 0.22f, 0.17f, 0.17f, 0.02f, 0.55f, 0, 0.3f};
    const float filled = std::clamp(0.15f + 0.5f * foliage.width, 0.2f, 0.45f);
    if (foliage.fine_sprays) return {0.95f, 4, 1.05f, 0.12f, 0.12f, 0.016f, 0.9f, 0.05f, filled};
    return {0.95f, 3, 1.05f, 0.155f, 0.155f, 0.024f, 0.9f, 0.05f, filled};
}

vec2 heading_at(float angle) { return {std::sin(angle), std::cos(angle)}; }

class Arranger {
public:
    Arranger(const Foliage& foliage, int variant)
        : rule_(arrangement_of(foliage)),
          blade_(LeafShape(foliage).width()),
          rim_(LeafShape(foliage).rim()),
          key_(derive(7, variant)),
          fine_(foliage.fine_sprays) {}

    SprayLayout arrange() {
        const vec2 hub(0, spray_hub);
        for (int shoot = 0; shoot < 2 * rule_.shoots; ++shoot) {
            const float side = shoot % 2 == 0 ? 1 : -1, up_it = (shoot + draw(0, 0.6f)) / (2.f * rule_.shoots);
            add_twig(hub + vec2(0, 0.46f * up_it), side * rule_.shoot_angle * draw(0.8f, 1.2f) * (1.1f - 0.4f * up_it));
        }
        add_twig(hub, draw(-0.05f, 0.05f));
        if (rule_.bare < 0.3f) add_twig(hub, pi + draw(-0.4f, 0.4f));
        return layout_;
    }

private:
    // The next random number. Never call it twice in one expression: the order of evaluation differs between compilers.
    float draw(float low, float high) { return uniform(key_, draws_++, low, high); }

    bool on_card(vec2 place, float margin) const {
        return std::abs(place.x) / rule_.width + std::abs(place.y - 0.5f) < 0.5f - margin / rule_.width;
    }

    // Adds a twig with its leaves, as long as will fit on the card.
    void add_twig(vec2 from, float angle) {
        float length = 0;
        while (on_card(from + heading_at(angle) * (length + 0.75f * rule_.leaf), 0.01f)) length += 0.01f;
        length *= draw(fine_ ? 0.72f : 0.85f, 1);
        if (length < 0.03f) return;
        const bool needles = rule_.gap < 0.01f;
        const float shared_random = draw(0, 1);  // so that a twig's needles tilt alike
        const int count = 1 + static_cast<int>(length * (1 - rule_.bare) / rule_.gap);
        float used = 0;
        for (int node = 0; node < count; ++node) {
            const float back = static_cast<float>(node) * rule_.gap;
            const vec2 stalk = from + heading_at(angle) * (length - back);
            const float turn = (node % 2 == 0 ? 1.f : -1.f) * rule_.leaf_angle * saturate(0.3f + 3 * back / rule_.leaf);
            const bool added = needles ? add_needle(stalk, angle + turn * draw(0.2f, 1.35f), shared_random)
                                       : add_leaf(stalk, angle, turn);
            if (added) used = std::max(used, length - back);
        }
        if (used > 0) layout_.twigs.push_back({from, from + heading_at(angle) * used, draw(0, 1)});
    }

    bool fits(const SprayPart& leaf) const {
        const vec2 axis = leaf.to - leaf.from, across(axis.y, -axis.x);
        return std::ranges::all_of(rim_,
                                   [&](vec2 at) { return on_card(leaf.from + across * at.x + axis * at.y, 0.007f); });
    }

    SprayPart leaf_at(vec2 stalk, float angle, float random) {
        return {stalk, stalk + heading_at(angle) * (rule_.leaf * (fine_ ? draw(0.72f, 1.25f) : draw(0.8f, 1.15f))),
                random};
    }

    bool add_needle(vec2 stalk, float angle, float shared_random) {
        const SprayPart needle = leaf_at(stalk, angle, 0.5f * shared_random + draw(0, 0.5f));
        if (fits(needle)) layout_.leaves.push_back(needle);
        return fits(needle);
    }

    // Best-candidate sampling: of eight random angles, takes the one farthest from the other leaves, as real leaves
    // avoid each other's shade. Returns false if none has room.
    bool add_leaf(vec2 stalk, float angle, float turn) {
        const auto middle = [](const SprayPart& leaf) { return glm::mix(leaf.from, leaf.to, 0.6f); };
        std::optional<SprayPart> best;
        float best_room = rule_.leaf * (0.25f + 0.5f * blade_);
        for (int attempt = 0; attempt < 8; ++attempt) {
            const float random = draw(0, 1);
            const SprayPart leaf = leaf_at(stalk, angle + turn * draw(attempt < 4 ? 0.4f : -1.5f, 1.6f), random);
            float room = rule_.leaf;
            for (const SprayPart& other : layout_.leaves)
                room = std::min(room, glm::distance(middle(leaf), middle(other)));
            if (room <= best_room || !fits(leaf)) continue;
            best = leaf;
            best_room = room;
        }
        if (!best) return false;
        layout_.leaves.push_back(*best);
        add_flowers(middle(*best));
        return true;
    }

    // A vector in a random direction. The bounds on its length are in leaf lengths.
    vec2 random_offset(float shortest, float longest) {
        const float length = rule_.leaf * draw(shortest, longest);
        return heading_at(draw(0, 2 * pi)) * length;
    }

    void add_flowers(vec2 place) {
        for (int flower = 0; flower < 3; ++flower) {
            const vec2 centre = place + random_offset(0.15f, 0.42f), radius = random_offset(0.19f, 0.26f);
            if (on_card(centre, 0.42f * rule_.leaf))
                layout_.flowers.push_back({centre - radius, centre + radius, draw(0, 1)});
        }
    }

    Arrangement rule_;
    float blade_;  // a leaf's width divided by its length
    std::vector<vec2> rim_;
    Key key_;
    bool fine_;
    int draws_ = 0;
    SprayLayout layout_;
};

}  // namespace

SprayLayout lay_out_spray(const Foliage& foliage, int variant) { return Arranger(foliage, variant).arrange(); }

float spray_length(const Foliage& foliage) { return foliage.size * foliage.scale / arrangement_of(foliage).unit; }
float spray_width(const Foliage& foliage) { return arrangement_of(foliage).width; }
float spray_leaf_length(const Foliage& foliage) { return arrangement_of(foliage).leaf; }
float spray_cover(const Foliage& foliage) { return arrangement_of(foliage).filled * spray_width(foliage) / 2; }

}  // namespace sapwood
