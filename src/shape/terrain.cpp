// Ridges on the horizon, and the coast.
#include "shape/backdrop.hpp"
#include "shape/noise.hpp"

namespace sapwood {
namespace {

// A closed, jagged line by midpoint displacement, with heights from 0 to 1. It goes once round the horizon.
class Skyline {
public:
    // `roughness` is the share of its displacement that each halving keeps.
    Skyline(Key key, float roughness) : heights_(points) {
        int span = points / 16;
        for (int i = 0; i < points; i += span) heights_[i] = uniform(key, i);
        for (float reach = 0.8f * roughness; span > 1; span /= 2, reach *= roughness)
            for (int i = span / 2; i < points; i += span)
                heights_[i] = (heights_[i - span / 2] + heights_[(i + span / 2) % points]) / 2 +
                              reach * uniform(key, i, -0.5f, 0.5f);
        const auto [lowest, highest] = std::ranges::minmax(heights_);
        for (float& height : heights_) height = (height - lowest) / (highest - lowest);
    }

    float at(float turns) const {
        const float place = glm::fract(turns) * points;
        const int before = static_cast<int>(place);
        return glm::mix(heights_[before % points], heights_[(before + 1) % points], glm::fract(place));
    }

private:
    static constexpr int points = 2048;
    std::vector<float> heights_;
};

// A band across the picture whose edges are given for each place on the horizon, in turns.
template <class Edges>
Band band_across(const View& view, Edges edges_at) {
    constexpr float heights_a_turn = 6;
    const int columns = std::clamp(static_cast<int>(view.size.x / 3), 2, 1024);
    const float facing = std::atan2(view.right.z, view.right.x) / (2 * pi);
    Band band{.column_width = view.size.x / static_cast<float>(columns)};
    for (int column = 0; column <= columns; ++column) {
        const float across = (column * band.column_width - view.subject.centre().x) / view.subject.size.y;
        band.edges.push_back(edges_at(facing + across / heights_a_turn));
    }
    return band;
}

}  // namespace

void add_ridges(Picture& picture, const Staging& staging, const Palette& palette) {
    const Land& land = staging.land;
    const float horizon = std::floor(horizon_row(picture.view));
    if (horizon < 0) return;
    const vec3 rock = palette.ground(rgb(land.ridge_colour));
    for (int ridge = 0; ridge < land.ridges; ++ridge) {
        const float nearness = static_cast<float>(ridge + 1) / static_cast<float>(land.ridges);
        const float height = land.ridge_height * picture.view.subject.size.y * (1.15f - 0.8f * nearness);
        const Skyline skyline(derive(staging.seed, 10 + ridge), land.roughness);
        Band band = band_across(picture.view, [&](float turns) {
            return vec2(horizon - height * (0.06f + 0.94f * skyline.at(turns)), horizon + 2);
        });

        const vec3 crest = glm::mix(palette.air, rock, 0.1f + 0.62f * nearness);
        band.rows = {horizon - height, horizon + 1};
        band.upper = pack(crest);
        band.lower = pack(glm::mix(crest, palette.horizon, (0.5f - 0.3f * nearness) * (1 - 0.5f * palette.dusk)));
        picture.backdrop.emplace_back(std::move(band));
    }
}

void add_coast(Picture& picture, const Staging& staging, const Palette& palette) {
    const View& view = picture.view;
    const float horizon = std::floor(horizon_row(view));
    const float span = view.pixel(glm::cross(up, view.right) * shore_distance(staging, view)).y - horizon;
    if (span < 1) return;
    const Skyline shoreline(derive(staging.seed, 30), 0.56f);
    const auto shore_at = [&](float turns, float inland) {
        return horizon + span * (0.55f + 0.34f * shoreline.at(turns) + inland);
    };
    const auto add_band = [&](float inland, vec3 upper, vec3 lower) {
        Band band = band_across(view, [&](float turns) { return vec2(horizon, shore_at(turns, inland)); });
        band.rows = {horizon, horizon + 0.8f * span};
        band.upper = pack(upper);
        band.lower = pack(lower);
        picture.backdrop.emplace_back(band);
        return band;
    };
    const vec3 sand = palette.ground({0.87f, 0.78f, 0.6f}), foam = glm::mix(palette.horizon, vec3(1), 0.6f);
    const vec3 water =
        glm::mix(rgb(staging.land.water) * palette.skylight, glm::mix(palette.zenith, palette.horizon, 0.4f), 0.35f);
    add_band(0.11f, sand, sand);
    add_band(0.008f, foam, foam);
    const Band sea = add_band(0, glm::mix(water, palette.horizon, 0.6f), water);

    // Ripples, which gather into a path of light below the sun.
    const float sun = Dome(view).pixel_of(palette.toward_sun).x, unit = view.subject.size.y;
    std::vector<Mark> ripples;
    for (int i = 0; i < 900; ++i) {
        const Key key = derive(staging.seed, 5000 + i);
        const bool glints = i % 3 == 0 && staging.sky.body != Sky::Body::none;
        const float down = uniform(key, 0) * uniform(key, 1), half = unit * (0.004f + 0.03f * down * uniform(key, 2));
        const float scatter = (uniform(key, 3) - uniform(key, 4)) * unit * (0.05f + 0.16f * down);
        const vec2 at(glints ? sun + scatter : uniform(key, 3) * view.size.x, horizon + 1 + down * span);
        const float column = std::clamp<float>(at.x / sea.column_width, 0, sea.edges.size() - 1);
        if (at.y > sea.edges[static_cast<int>(column)].y - 0.04f * span) continue;
        const Colour colour = glints ? pack(palette.glow, 0.75f) : pack(foam, 0.16f);
        const float radius = unit * (0.0005f + 0.0014f * down);
        ripples.push_back({at - vec2(half, 0),
                           at + vec2(half, 0),
                           radius,
                           radius,
                           {},
                           {},
                           colour,
                           colour,
                           Profile::narrow,
                           Part::scenery});
    }
    picture.backdrop.emplace_back(std::move(ripples));
}

}  // namespace sapwood
