#pragma once

#include "viewer/document.hpp"
#include "viewer/panels/file_browser.hpp"
#include "viewer/playback.hpp"
#include "viewer/workers/exporter.hpp"
#include "viewer/workers/frame_worker.hpp"
#include "viewer/workers/size_estimate.hpp"
#include "viewer/workers/thumbnails.hpp"

namespace sapwood {

enum class Mode { steer, regrow };

// What a pressed pointer has hold of. A branch is cut on release, unless the pointer moves and orbits instead.
enum class Grip { nothing, branch, orbit, pan, sun };

struct Notice {
    std::string text;
    bool is_error = false;
    fs::path folder;  // to offer, where something has been written
};

struct ExportChoices {
    fs::path folder = fs::current_path();
    std::string still_extension = ".png", film_extension = ".gif";  // none for a folder of frames
    bool once = false;
    std::optional<double> most_bytes;
    bool plotter = false;
    MeshDetail mesh_detail = MeshDetail::medium;
};

// What the parts of the window share. It has no behaviour of its own: actions.hpp changes it, the panels show it.
struct App {
    App(const Scene& scene, const std::string& name) : document(scene, name) {}

    Document document;
    Playback playback;
    std::optional<double> film_frame;  // while the film is on show, instead of the life
    FrameWorker::Result shown;         // the picture on screen
    Mode mode = Mode::steer;
    FrameWorker::Aim aim = FrameWorker::Aim::follow;
    std::optional<Framing> held;
    Grip grip = Grip::nothing;
    Key highlight = 0;

    Section::Page page = Section::Page::growth;
    int kind = -1;  // the forest's kind that the panel edits; -1 for all
    bool panel_visible = true, help_visible = false;
    Notice notice;
    std::optional<Scene> last_scene;  // on offer, from the last run
    FileBrowser browser;
    fs::path scene_folder = fs::current_path();
    fs::path scene_file;  // in that folder; empty until the scene has one
    ExportChoices exports;
    Exporter exporter;
    SizeEstimate estimate;
    Thumbnails thumbnails;

    double pictures_a_second = 0;  // 0 when nothing moves
    bool growing_slowly = false;
};

}  // namespace sapwood
