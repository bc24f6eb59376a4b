// Ridges on the horizon.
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
        const vec3 air = glm::mix(palette.horizon, palette.zenith, 0.35f + 0.25f * palette.dusk);
        const vec3 crest = glm::mix(air, rock, 0.1f + 0.62f * nearness);
        band.rows = {horizon - height, horizon + 1};
        band.upper = pack(crest);
        band.lower = pack(glm::mix(crest, palette.horizon, (0.5f - 0.3f * nearness) * (1 - 0.5f * palette.dusk)));
        picture.backdrop.emplace_back(std::move(band));
    }
}

}  // namespace sapwood
