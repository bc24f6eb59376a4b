#pragma once

#include "scene/variations.hpp"
#include "viewer/document.hpp"
#include "viewer/hints.hpp"
#include "viewer/panels/file_browser.hpp"
#include "viewer/playback.hpp"
#include "viewer/workers/exporter.hpp"
#include "viewer/workers/frame_worker.hpp"
#include "viewer/workers/history.hpp"
#include "viewer/workers/size_estimate.hpp"
#include "viewer/workers/thumbnails.hpp"

namespace sapwood {

enum class Mode { steer, regrow };

enum class Page { start, growth, shape, look, world, output };

// What a pressed pointer has hold of. The scissors cut a branch on release, unless the pointer moves and orbits
// instead.
enum class DragTarget { nothing, branch, orbit, pan, sun, obstacle, pen };

// What a drag on the picture draws, instead of orbiting.
enum class Pen { none, brush, eraser, trunk };

// The tools of the Shape page.
struct ShapeTools {
    Pen pen = Pen::none;
    double brush = 7;                       // its radius, in hundredths of the tree's stature
    std::vector<vec3> stroke;               // so far
    int obstacle = -1;                      // the one that is selected
    vec3 grabbed{0};                        // the place on it that the pointer holds, from its centre
    FrameWorker::CameraMode camera_mode{};  // of the camera, before the drag
    fs::path dropped;                       // an image whose use has yet to be chosen
};

// What stands on the timeline.
using Event = std::variant<Edit, Cut>;

// The grid of variations.
struct VariationGrid {
    bool shown = false, by_seed = true;
    double stray = 0.5;
    int round = 0;  // of nine

    std::tuple<std::shared_ptr<const Scene>, float, int> made_for;  // the parent, the stray and the round
    std::vector<Variation> variations;
    std::vector<std::string> keys;  // of their thumbnails
    std::string parent_key;
};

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
    Sheet sheet;
    ModelOptions model;
    PrintOptions print{.thinnest = PrintOptions::usual_thinnest};

    bool records_frames() const { return film_extension.empty() || film_extension == ".zip"; }
    bool records_a_model() const { return film_extension == ".glb"; }
    bool saves_a_model() const {
        return still_extension == ".glb" || still_extension == ".obj" || still_extension == ".stl";
    }
};

// What the parts of the window share. It has no behaviour of its own: actions.hpp changes it, the panels show it.
struct App {
    App(const Scene& scene, const std::string& name, Document::Kept kept = Document::Kept::saved)
        : document(scene, name, kept) {}

    Document document;
    Playback playback;
    std::optional<double> film_frame;  // while the film is on show, instead of the life
    FrameWorker::Result shown;         // the picture on screen
    Mode mode = Mode::steer;
    FrameWorker::CameraMode camera_mode = FrameWorker::CameraMode::follow;
    std::optional<Framing> held;
    DragTarget drag_target = DragTarget::nothing;
    bool times_the_look = false;      // steering keeps changes of look as edits too
    bool knows_of_regrowing = false;  // that a finished tree cannot be steered
    bool scissors = false;
    ShapeTools shape_tools;
    Key pointed = 0;  // the branch under the pointer
    std::optional<Event> selected;
    bool moving_selected = false;

    Page page = Page::start;
    std::string search;
    bool wants_search = false;  // to have the keyboard
    int kind = -1;              // the forest's kind that the panel edits; -1 for all
    bool panel_visible = true, help_visible = false, full_screen = false, quitting = false;
    Notice notice;
    Hints hints;
    History history;
    std::optional<History::Entry> last_scene;              // on offer, from an earlier run
    std::vector<History::Entry> recent_scenes, own_files;  // as they were when the picker opened
    std::shared_ptr<const Scene> linked;                   // the one in a page's address
    VariationGrid variation_grid;
    FileBrowser browser;
    fs::path scene_folder = fs::current_path();
    fs::path scene_file;  // in that folder; empty until the scene has one
    ExportChoices exports;
    Exporter exporter;
    SizeEstimate estimate;
    Thumbnails thumbnails;

    double frame_rate = 0;  // 0 when nothing moves
    bool growing_slowly = false;
    std::string renderer;
};

}  // namespace sapwood
