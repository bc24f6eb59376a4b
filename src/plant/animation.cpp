#include "plant/animation.hpp"

#include "plant/foliage/spray_layout.hpp"
#include "plant/geometry.hpp"

namespace sapwood {
namespace {

using glsl::Animation;

void set_wind(Animation& animation, const SceneState& state) {
    const Wind& wind = state.wind;
    const auto turns = [&](double hertz) { return cycle(wind, state.clock, hertz); };
    const auto bearing = portable::sin_cos_degrees(wind.direction);
    animation.WIND = wind.strength > 0;
    animation.wind_vector = vec2(bearing.sin, bearing.cos) * wind.strength;
    animation.wind_strength = wind.strength;
    animation.gustiness = wind.gusts;
    animation.slow_cycles = {turns(0.113), turns(0.271), turns(0.24), turns(0.19)};
    animation.quick_cycles = {turns(0.5), turns(0.41), turns(1.1), turns(0.93)};
    animation.flutter_cycles = {turns(2.3), turns(1.7)};
    animation.falling_cycle = wind.strength > 0 ? turns(0.16) : 0;
    animation.gust_delay = 0.12f * state.land.unit;
}

}  // namespace

float cycle(const Wind& wind, double clock, double hertz) {
    if (wind.loop > 0) hertz = std::max(1.0, std::round(hertz * wind.loop)) / wind.loop;
    return static_cast<float>(glm::fract(clock * hertz));
}

std::vector<KindScale> measure_kinds(const Stand& stand, const SceneState& state) {
    std::vector<KindScale> scales(state.kinds.size());
    for (auto plant = stand.plants.rbegin(); plant != stand.plants.rend(); ++plant)
        if (plant->tree.count() > 0)
            scales[plant->kind] = {bark_repeat(*plant) / plant->scale,
                                   soil_height(*plant, state.kinds[plant->kind].wood) / plant->scale};
    return scales;
}

Animation animate(const SceneState& state, std::span<const KindScale> scales) {
    Animation animation{};
    animation.step_fraction = state.fraction;
    animation.season_is_still = state.season.years == 0;
    animation.fallen_things_lie = outdoors(state.look) && state.soil_depth == 0;
    animation.leaves_turn = state.look.traits().own_colours;
    set_wind(animation, state);
    for (std::size_t kind = 0; kind < state.kinds.size(); ++kind) {
        const auto& [wood, foliage] = state.kinds[kind];
        const KindScale scale = kind < scales.size() ? scales[kind] : KindScale();
        const float year = foliage.evergreen || !has_leaves(foliage) ? 0.4f : time_of_year(state);
        const Colour twigs = wood.colour_by == Wood::By::nothing ? wood.colour : wood.tips;
        animation.kinds[kind] = {.autumn_colour = {rgb(foliage.autumn), 0},
                                 .petal_colour = {rgb(foliage.petals), 0},
                                 .twig_colour = {linear(rgb(twigs)), 0},
                                 .leaf_year = year,
                                 .fruit_year = time_of_year(state),
                                 .blossom_share = foliage.evergreen ? 0 : foliage.blossom,
                                 .bare_twig_opacity = smoothstep(0.8f, 0.2f, Animation::leaf_cover(year)),
                                 .furrows = wood.bark,
                                 .scars = wood.scars,
                                 .flare = wood.flare,
                                 .gnarl = wood.gnarl,
                                 .moss = wood.moss,
                                 .bark_repeat = scale.bark_repeat,
                                 .soil_height = scale.soil,
                                 .card_width = spray_width(foliage),
                                 .leaf_length = spray_leaf_length(foliage),
                                 .leaf_flutter = foliage.evergreen ? 0.06f : 0.3f};
    }
    return animation;
}

bool in_leaf(const Animation& animation, int kind) {
    const float year = animation.kinds[kind].leaf_year;
    return Animation::unfolding(year, 0, false, false) > 0 && Animation::remaining(year, 1, false) > 0;
}

bool in_blossom(const Animation& animation, int kind) {
    const float year = animation.kinds[kind].leaf_year;
    return animation.kinds[kind].blossom_share > 0 && Animation::unfolding(year, 0, true, true) > 0 &&
           Animation::time_past_fall(year, 1, true) < 1;
}

bool dropping_leaves(const Animation& animation, int kind) {
    return Animation::time_past_fall(animation.kinds[kind].leaf_year, 0, false) > 0;
}

}  // namespace sapwood
