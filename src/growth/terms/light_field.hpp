#pragma once

#include "growth/terms/light.hpp"

namespace sapwood {

// The light of one year, on a level grid of cells: 0.55 of it from the sun, and the rest from four directions low in
// the sky. The shade of each source is swept down through the layers, blurring and fading as it goes. The fading stands
// for the light that comes in from all other directions.
class LightField {
public:
    struct Sources {
        vec3 toward_sun = up;
        float cell = 1;  // its side, in units
        float fade = 1;  // the distance over which shade falls by a factor of e
        int year = 0;    // turns the sky's directions and shifts the cells, so that neither leaves its mark on a crown
        Obstacles obstacles;
    };

    // An occluder's `shade` is here an area, which darkens a cell by area / cell².
    LightField(std::span<const std::vector<Occluder>> occluders, Sources sources);

    // From 0 to 1.
    float light(vec3 point) const {
        return cells_[cell_of(point)] * (sources_.obstacles.empty() ? 1 : unblocked(point));
    }

    // The change in light across three cells.
    vec3 gradient(vec3 point) const;

    std::size_t bytes_held() const { return cells_.size() * sizeof(float); }

private:
    struct Source {
        vec3 direction;
        float share;
    };

    int cell_of(vec3 point) const {
        const ivec3 at(glm::clamp((point - corner_) * per_cell_, vec3(0), last_));
        return (at.y * size_.z + at.z) * size_.x + at.x;
    }
    void fit(const Box& box);
    void sweep(const Source& source, std::span<const float> depths);
    float unblocked(vec3 point) const;

    Sources sources_;
    std::array<Source, 5> lights_{};
    vec3 corner_{0}, last_{0};
    float per_cell_ = 1;
    ivec3 size_{1};
    std::vector<float> cells_;
};

}  // namespace sapwood
