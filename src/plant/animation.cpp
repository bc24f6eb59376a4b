#include "plant/animation.hpp"

#include "plant/foliage/spray_layout.hpp"
#include "plant/geometry.hpp"

namespace sapwood {
namespace {

using glsl::Animation;

void set_wind(Animation& animation, const Staging& staging) {
    const Wind& wind = staging.wind;
    const auto turns = [&](double hertz) { return cycle(wind, staging.clock, hertz); };
    const auto bearing = portable::sin_cos_degrees(wind.direction);
    animation.WIND = wind.strength > 0;
    animation.wind = {bearing.sin * wind.strength, bearing.cos * wind.strength, wind.strength, wind.gusts};
    animation.slow_cycles = {turns(0.113), turns(0.271), turns(0.24), turns(0.19)};
    animation.quick_cycles = {turns(0.5), turns(0.41), turns(1.1), turns(0.93)};
    animation.leaf_cycles = {turns(2.3), turns(1.7), wind.strength > 0 ? turns(0.16) : 0, 0.12f * staging.land.unit};
}

}  // namespace

float cycle(const Wind& wind, double clock, double hertz) {
    if (wind.loop > 0) hertz = std::max(1.0, std::round(hertz * wind.loop)) / wind.loop;
    return static_cast<float>(glm::fract(clock * hertz));
}

std::vector<KindScale> measure_kinds(const Stand& stand, const Staging& staging) {
    std::vector<KindScale> scales(staging.kinds.size());
    for (auto plant = stand.plants.rbegin(); plant != stand.plants.rend(); ++plant)
        if (plant->tree.count() > 0)
            scales[plant->kind] = {bark_repeat(*plant) / plant->scale,
                                   soil_height(*plant, staging.kinds[plant->kind].wood) / plant->scale};
    return scales;
}

Animation animate(const Staging& staging, std::span<const KindScale> scales) {
    const Style style = staging.look.style;
    Animation animation{};
    animation.moment = {staging.fraction, staging.season.years == 0, outdoors(staging.look) && staging.soil_depth == 0,
                        style == Style::flat || style == Style::natural};
    set_wind(animation, staging);
    for (std::size_t kind = 0; kind < staging.kinds.size(); ++kind) {
        const auto& [wood, foliage] = staging.kinds[kind];
        const KindScale scale = kind < scales.size() ? scales[kind] : KindScale();
        const float year = foliage.evergreen || !has_leaves(foliage) ? 0.4f : time_of_year(staging);
        animation.kind_autumn[kind] = {rgb(foliage.autumn), year};
        animation.kind_petals[kind] = {rgb(foliage.petals), foliage.evergreen ? 0 : foliage.blossom};
        animation.kind_bark[kind] = {wood.bark, wood.scars, wood.flare, scale.bark_repeat};
        const Colour twigs = wood.colour_by == Wood::By::nothing ? wood.colour : wood.tips;
        animation.kind_twigs[kind] = {linear(rgb(twigs)), ease(0.8f, 0.2f, Animation::leaf_cover(year))};
        animation.kind_more[kind] = {wood.gnarl, time_of_year(staging), 0, 0};
        animation.kind_spray[kind] = {spray_width(foliage), spray_leaf_length(foliage),
                                      foliage.evergreen ? 0.06f : 0.3f, scale.soil};
    }
    return animation;
}

bool in_leaf(const Animation& animation, int kind) {
    const float year = animation.kind_autumn[kind].w;
    return Animation::unfolding(year, 0, false, false) > 0 && Animation::remaining(year, 1, false) > 0;
}

bool in_blossom(const Animation& animation, int kind) {
    const float year = animation.kind_autumn[kind].w;
    return animation.kind_petals[kind].w > 0 && Animation::unfolding(year, 0, true, true) > 0 &&
           Animation::time_past_fall(year, 1, true) < 1;
}

bool dropping_leaves(const Animation& animation, int kind) {
    return Animation::time_past_fall(animation.kind_autumn[kind].w, 0, false) > 0;
}

}  // namespace sapwood
