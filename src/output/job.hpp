#pragma once

#include <functional>
#include <optional>

#include "base/errors.hpp"
#include "output/files.hpp"
#include "output/model/mesh.hpp"
#include "render/gl/headless.hpp"
#include "scene/sweep.hpp"

namespace sapwood {

// A recording of the finished tree whose end meets its start.
enum class Loop : std::uint8_t { none, wind, turntable };

struct TakeOptions {
    std::optional<double> fps;      // by default the format's usual rate
    std::optional<double> seconds;  // by default the growth's own length
    std::vector<Sweep> sweeps;      // with any, every frame shows the finished tree
    double hold = 0;                // seconds of the finished tree, within `seconds`
    bool bounce = false;            // there and back
    Loop loop = Loop::none;
    std::optional<double> most_bytes;         // of a GIF
    std::optional<std::pair<int, int>> part;  // the first and last of a folder's frames to write
};

// One file or folder to be made from a scene. The command line and the window both describe their exports so.
struct Job {
    Scene scene;
    fs::path target;
    Existing existing = Existing::refuse;
    TakeOptions take;
    bool plotter = false;  // an SVG of centre lines
    MeshDetail mesh_detail = MeshDetail::medium;
};

// What a job needs from whoever runs it. Only `cancelled` is also called off the job's thread.
struct Host {
    std::function<std::unique_ptr<Context>()> make_context;
    std::function<void(int done, int total)> progress = [](int, int) {};
    std::function<void(const std::string&)> notice = [](const std::string&) {};
    CancelCheck cancelled;
};

// The scene's last moment, in the format that the target's extension names.
void render(const Job& job, const Host& host);

// The scene's growth, likewise.
void record(const Job& job, const Host& host);

}  // namespace sapwood
