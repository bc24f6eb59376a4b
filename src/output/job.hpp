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

// Describes one export: a file or folder to be made from a scene. Both the command line and the window use it.
struct Job {
    Scene scene;
    fs::path target;
    std::string format;  // by default the target's extension
    Existing existing = Existing::refuse;

    bool plotter = false;        // an SVG of pen lines
    std::optional<Sheet> sheet;  // for the plotter; without one, the page is the picture, in pixels
    ModelOptions model;
    PrintOptions print;
    int variations = 0;          // how many to draw on a contact sheet; 0 draws the scene itself
    std::optional<float> stray;  // how far they differ: see variation_of

    bool once = false;  // an animation that does not repeat
    std::optional<double> most_bytes;
    std::optional<std::pair<int, int>> part;  // the first and last of a folder's frames to write
    bool resumes = false;  // a folder keeps each frame as it is drawn, and those that it has are not drawn again
};

// Callbacks from whoever runs a job. Only `cancelled` is also called from other threads.
struct Host {
    std::function<std::unique_ptr<Context>()> make_context;
    std::function<void(int done, int total)> progress = [](int, int) {};
    std::function<void(const std::string&)> notice = [](const std::string&) {};
    CancelCheck cancelled;
};

// Writes a still of the scene's shot, or of the end of growth if it has none. Returns the size in bytes.
double render(const Job& job, const Host& host);

// Writes the scene's film. Returns the size in bytes.
double record(const Job& job, const Host& host);

// Estimates what `record` would return, from a few sample frames. It leaves no file.
double estimate(const Job& job, const Host& host);

// The default frame rate of the format with this extension. An empty extension means a folder of frames.
double usual_fps(std::string_view extension);
bool can_play_once(std::string_view extension);
bool heeds_gif_limit(std::string_view extension);

}  // namespace sapwood
