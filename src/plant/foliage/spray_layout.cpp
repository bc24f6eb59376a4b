#include "plant/foliage/spray_layout.hpp"

#include "base/random.hpp"
#include "plant/foliage/leaf_shape.hpp"

namespace sapwood {
namespace {

using Shape = Foliage::Shape;
using Form = Foliage::Form;

// How leaves stand on a spray. Lengths are shares of the card's.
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
        return {0.95f, 2, 0.8f, 0.2f, 0.3f * std::clamp(foliage.width, 0.3f, 0.8f), 0.0022f, 0.8f, 0.45f, 0.45f};
    if (foliage.shape == Shape::needles)
        return {0.7f, 5, 0.72f, 0.2f, 0.15f * std::clamp(foliage.width, 0.25f, 0.7f), 0.0042f, 0.9f, 0, 0.6f};
    if (foliage.shape == Shape::narrow && form == Form::plain)
        return {0.42f, 1, 0.22f, 0.17f, 0.17f, 0.03f, 0.5f, 0, 0.4f};
    const float gap = std::clamp(0.075f * foliage.width, 0.026f, 0.07f);
    return {0.95f, 3, 0.95f, 0.16f, 0.16f, gap, 0.9f, 0.12f, std::clamp(0.9f * foliage.width, 0.2f, 0.55f)};
}

vec2 heading_at(float angle) { return {std::sin(angle), std::cos(angle)}; }

class Arranger {
public:
    Arranger(const Foliage& foliage, int variant)
        : rule_(arrangement_of(foliage)), blade_(LeafShape(foliage).width()), key_(derive(7, variant)) {}

    SprayLayout arrange() {
        const vec2 hub(0, spray_hub);
        for (int shoot = 0; shoot < 2 * rule_.shoots; ++shoot) {
            const float side = shoot % 2 == 0 ? 1 : -1, up_it = (shoot + draw(0, 0.6f)) / (2.f * rule_.shoots);
            add_twig(hub + vec2(0, 0.46f * up_it), side * rule_.shoot_angle * draw(0.8f, 1.2f) * (1.1f - 0.4f * up_it));
        }
        add_twig(hub, draw(-0.05f, 0.05f));
        if (rule_.shoots > 1) add_twig(hub, pi + draw(-0.4f, 0.4f));
        return layout_;
    }

private:
    float draw(float low, float high) { return uniform(key_, draws_++, low, high); }

    bool on_card(vec2 place, float margin) const {
        return std::abs(place.x) / rule_.width + std::abs(place.y - 0.5f) < 0.5f - margin / rule_.width;
    }

    // It grows until its leaves would leave the card.
    void add_twig(vec2 from, float angle) {
        float length = 0;
        while (on_card(from + heading_at(angle) * (length + 0.75f * rule_.leaf), 0.01f)) length += 0.01f;
        length *= draw(0.85f, 1);
        if (length < 0.03f) return;
        layout_.twigs.push_back({from, from + heading_at(angle) * length, draw(0, 1)});
        const float shared_dice = draw(0, 1);
        const int count = 1 + static_cast<int>(length * (1 - rule_.bare) / rule_.gap);
        for (int node = count - 1; node >= 0; --node) {
            const float back = static_cast<float>(node) * rule_.gap;
            const vec2 stalk = from + heading_at(angle) * (length - back);
            const float side = node % 2 == 0 ? 1 : -1, opened = saturate(0.15f + 2.4f * back / rule_.leaf);
            const bool needles = rule_.gap < 0.01f;  // they stand all round their twig, and catch the light together
            add_leaf(stalk, angle + side * rule_.leaf_angle * opened * draw(needles ? 0.2f : 0.65f, 1.35f),
                     needles ? 0.8f * shared_dice + draw(0, 0.2f) : draw(0, 1));
            if (!needles) add_flowers(stalk);
        }
    }

    void add_leaf(vec2 stalk, float angle, float dice) {
        const vec2 axis = heading_at(angle) * (rule_.leaf * draw(0.8f, 1.15f));
        if (on_card(stalk + axis, 0.005f) && on_card(stalk + 0.55f * axis, 0.55f * rule_.leaf * blade_))
            layout_.leaves.push_back({stalk, stalk + axis, dice});
    }

    void add_flowers(vec2 stalk) {
        for (int flower = 0; flower < 3; ++flower) {
            const vec2 centre = stalk + heading_at(draw(0, 2 * pi)) * (rule_.leaf * draw(0.1f, 0.6f));
            const vec2 radius = heading_at(draw(0, 2 * pi)) * (rule_.leaf * draw(0.2f, 0.29f));
            if (on_card(centre, 0.42f * rule_.leaf))
                layout_.flowers.push_back({centre - radius, centre + radius, draw(0, 1)});
        }
    }

    Arrangement rule_;
    float blade_;  // a leaf's width, in its lengths
    Key key_;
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
