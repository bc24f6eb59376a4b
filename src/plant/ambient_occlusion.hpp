#pragma once

#include "growth/terms/light.hpp"

namespace sapwood {

struct Openness {
    vec3 outward{0};  // the bent normal, unnormalised: longer where the light comes from one side
    float sky = 1;    // sky visibility, from 0 to 1
};

// A plant's ambient occlusion of itself, computed along the six axis directions of a coarse voxel grid.
class AmbientOcclusion {
public:
    AmbientOcclusion() = default;  // no occlusion anywhere

    // Each occluder's `shade` is its area. The grid is pinned to `origin`, so it does not slide as the plant grows.
    AmbientOcclusion(std::span<const Occluder> occluders, vec3 origin);

    Openness at(vec3 place) const;

private:
    // Calls visit(cell, weight) for the eight cells round a point, with their trilinear weights.
    template <class Visit>
    void each_neighbour(vec3 place, Visit visit) const;
    void sweep(const std::vector<float>& densities, int axis);

    vec3 corner_{0};
    float per_cell_ = 1;
    ivec3 size_{0}, strides_{0};
    std::vector<vec4> cells_;  // xyz is Openness::outward, and w is Openness::sky
};

}  // namespace sapwood
