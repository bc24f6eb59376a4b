#pragma once

#include <functional>
#include <optional>

#include "base/errors.hpp"
#include "io/files.hpp"
#include "model/model_options.hpp"
#include "output/vector/plot/plot_options.hpp"
#include "render/gl/headless.hpp"
#include "scene/scene.hpp"

namespace sapwood {

// One file or folder to be made from a scene. The command line and the window both describe their exports so.
struct Job {
    Scene scene;
    fs::path target;
    std::string format;  // by default the target's extension
    Existing existing = Existing::refuse;

    bool plotter = false;        // an SVG of pen lines
    std::optional<Sheet> sheet;  // for those; without one, the page is the picture, in pixels
    ModelOptions model;
    PrintOptions print;
    int variations = 0;          // on a contact sheet, instead of the scene itself
    std::optional<float> stray;  // as for variation_of

    bool once = false;  // an animation that does not repeat
    std::optional<double> most_bytes;
    std::optional<std::pair<int, int>> part;  // the first and last of a folder's frames to write
};

// What a job needs from whoever runs it. Only `cancelled` is also called off the job's thread.
struct Host {
    std::function<std::unique_ptr<Context>()> make_context;
    std::function<void(int done, int total)> progress = [](int, int) {};
    std::function<void(const std::string&)> notice = [](const std::string&) {};
    CancelCheck cancelled;
};

// Writes the scene's last moment, and returns its size in bytes.
double render(const Job& job, const Host& host);

// Writes its film, likewise.
double record(const Job& job, const Host& host);

// About what `record` would return, from a few samples of the film. It writes nothing.
double estimate(const Job& job, const Host& host);

// Of the format that `record` writes for an extension; without one, that is a folder of frames.
double usual_fps(std::string_view extension);
bool can_play_once(std::string_view extension);

}  // namespace sapwood
