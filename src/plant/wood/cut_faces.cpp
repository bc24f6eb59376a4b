// The end of a limb. Where it was sawn it is a flat face that shows its rings, until bark has rolled in over it.
#include <utility>

#include "growth/terms/rings.hpp"
#include "plant/wood/limb_ends.hpp"

namespace sapwood {
namespace {

// Concentric bands, each a stroke that runs in from the last.
class Bands {
public:
    Bands(PlantBuilder& builder, const Joint& joint, const LimbEnd& rim)
        : builder_(builder), joint_(joint), rim_(rim), last_(rim) {}

    // `rise` and `radius` are in radii of the rim, at each keyframe.
    void run_to(vec2 rise, vec2 radius, std::int8_t taper, Colour outer, Colour inner) {
        LimbEnd next = rim_;
        for (int k = 0; k < 2; ++k) {
            vec4& ball = next.anchor.ball[k];
            ball = vec4(vec3(ball) + rim_.ring.direction() * (ball.w * rise[k]), ball.w * radius[k]);
        }
        next.ring.taper = taper;
        std::tie(last_.colour, next.colour) = std::pair(outer, inner);
        add_limb(builder_, joint_, std::exchange(last_, next), next);
    }

private:
    PlantBuilder& builder_;
    const Joint& joint_;
    LimbEnd rim_, last_;
};

constexpr std::int8_t flat = 127;  // a stroke with this taper at both ends is drawn without bark

// The share of a face's radius that the bark has covered, at each keyframe.
vec2 healed_share(const Tree& tree, const Stub& stub) {
    constexpr float least_years = 4, years_per_thickness = 14;  // thickness is in segment lengths
    const float years = least_years + years_per_thickness * stub.thickness * tree.coarseness / tree.length[0];
    return glm::clamp(vec2(tree.age - stub.age - 1, tree.age - stub.age) * tree.years(1) / years, 0.f, 1.f);
}

}  // namespace

void close_limb(PlantBuilder& builder, const Joint& joint, const LimbEnd& rim, const Stub* sawn) {
    constexpr float bark = 0.08f, weathering_years = 12, finest_ring = 1.2f;  // the last is in pixels
    const Tree& tree = builder.tree;
    const Colour skin = rim.colour;
    const vec2 healed = sawn ? healed_share(tree, *sawn) : vec2(1), open = (1 - bark) * (1.f - healed);
    const vec2 height = 0.02f + 0.63f * healed * healed;
    Bands bands(builder, joint, rim);
    bands.run_to(0.7f * height, glm::mix(open, vec2(1), 0.7f), 90, skin, skin);
    bands.run_to(height, open, flat, skin, skin);
    if (open == vec2(0)) return;

    const float weathered = saturate(tree.years(tree.age - sawn->age) / weathering_years);
    const vec3 pale = glm::mix(rgb(hex(0xe6c48e)), rgb(hex(0x8f8576)), weathered),
               dark = pale * vec3(0.62f, 0.54f, 0.46f);
    const float pixels = builder.resolution.pixels_per_unit * rim.radius()[1];
    const std::vector<float> rings = rings_of(tree, *sawn);
    // A year's wood darkens from spring to autumn. Rings too fine to see share a band.
    float outer = std::max(open[0], open[1]);
    for (auto year = std::ssize(rings) - 2; year >= -1; --year) {
        const float inner = year < 0 ? 0 : (1 - bark) * rings[year];
        if (year >= 0 && (inner >= outer || (pixels > 0 && (outer - inner) * pixels < finest_ring))) continue;
        bands.run_to(height, glm::min(open, inner), flat, pack(dark), pack(pale));
        outer = inner;
    }
}

}  // namespace sapwood
