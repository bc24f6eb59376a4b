#pragma once

#include "io/files.hpp"
#include "model/mesh.hpp"
#include "scene/film/clip.hpp"
#include "scene/limits.hpp"
#include "scene/replay.hpp"
#include "scene/state.hpp"

namespace sapwood {

inline void check_model_size(double bytes) {
    if (bytes > limit::model_bytes)
        refuse("the model would be over {}; try --detail low, or --triangles", describe_size(limit::model_bytes));
}

// An animation as morph targets, which every glTF player supports. The base is the resting pose, since Godot ignores
// default weights.
struct Motion {
    using Offsets = std::vector<vec3>;  // for each vertex, in the order of Model::each_vertex

    struct Target {
        std::string name;
        Offsets offsets;
    };

    std::string name;
    Offsets base_offsets;  // baked into the base positions; may be empty
    std::vector<Target> targets;
    std::vector<float> times;    // seconds
    std::vector<float> weights;  // of each target, at each time
};

struct MovingModel {
    // Throws if this many morph targets would exceed the size limit, before they are computed.
    MovingModel(std::unique_ptr<Model> moved, std::string name, int targets)
        : model(std::move(moved)), motion{std::move(name)} {
        double bytes = 0;
        for (const auto& entry : model->meshes()) bytes += 1. * entry.second.vertices.size() * targets * sizeof(vec3);
        check_model_size(bytes);
    }

    std::unique_ptr<Model> model;
    Motion motion;
};

MovingModel model_growth(const Clip& clip, const ModelOptions& options, Replay& replay, const CancelCheck& cancelled,
                         const std::function<void(int done, int total)>& progress);

// The wind's period must be the clip's length.
MovingModel model_sway(const Clip& clip, const ModelOptions& options, Replay& replay, const CancelCheck& cancelled);

}  // namespace sapwood
