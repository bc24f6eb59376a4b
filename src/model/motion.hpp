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

// How a model moves: as a blend of a few shapes, for that is what every glTF player can show.
struct Motion {
    using Offsets = std::vector<vec3>;  // for each vertex, in the order of Model::each_vertex

    struct Target {
        std::string name;
        Offsets offsets;
        float resting_weight = 0;  // where nothing plays
    };

    std::string name;
    Offsets lasting;  // always added; may be empty
    std::vector<Target> targets;
    std::vector<float> times;    // seconds
    std::vector<float> weights;  // of each target, at each time
};

struct MovingModel {
    // Refuses one that would be too large with so many targets, before they are made.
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

// The scene's wind must loop in the clip's length.
MovingModel model_sway(const Clip& clip, const ModelOptions& options, Replay& replay, const CancelCheck& cancelled);

}  // namespace sapwood
