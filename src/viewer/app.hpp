#pragma once

#include "scene/parameters/relevance.hpp"
#include "scene/steering.hpp"
#include "viewer/document.hpp"
#include "viewer/hints.hpp"
#include "viewer/panels/file_browser.hpp"
#include "viewer/playback.hpp"
#include "viewer/watched_file.hpp"
#include "viewer/workers/exporter.hpp"
#include "viewer/workers/frame_worker.hpp"
#include "viewer/workers/history.hpp"
#include "viewer/workers/size_estimate.hpp"
#include "viewer/workers/thumbnails.hpp"

namespace sapwood {

enum class Mode { steer, regrow };

// To quit during an export, the user is asked whether to wait for it.
enum class Quitting { no, asking, after_export, now };

enum class Page { start, growth, shape, look, world, output };

// What the current drag acts on. `branch` is a press that has not moved: on release the scissors, if active, cut there.
// If the pointer moves, it becomes `orbit`.
enum class DragTarget { nothing, branch, orbit, pan, sun, obstacle, pen, tool };

// What a drag on the picture draws, instead of orbiting.
enum class Pen { none, brush, eraser, trunk };

// A picture whose use has yet to be chosen.
struct OfferedPicture {
    struct Use {
        std::string_view key;  // of the parameter
        Bitmap cut_out;
        std::string fault;  // why there is none
    };

    fs::path path;   // empty for none
    int number = 0;  // counts the offers, since a file may change and keep its name
    std::vector<Use> uses;
};

// The tools of the Shape page.
struct ShapeTools {
    Pen pen = Pen::none;
    double brush = 7;                       // its radius, as a percentage of the tree's expected height
    std::vector<vec3> stroke;               // the points of the stroke in progress
    int obstacle = -1;                      // the one that is selected
    vec3 grabbed{0};                        // the grabbed point, relative to the obstacle's centre
    FrameWorker::CameraMode camera_mode{};  // to restore after an obstacle is dragged
    OfferedPicture offered;
};

enum class Tool { none, scissors, saw, shears, tie };

// The gardener's tools.
struct Garden {
    Tool tool = Tool::none, last_used = Tool::scissors;
    Obstacle::Shape shape = Obstacle::Shape::ball;  // that the shears leave
    int saw_every = 0, shear_every = 1;             // years; 0 for once

    // Of the drag in progress.
    vec2 from{0};  // a pixel
    Key grabbed = 0;
    FrameWorker::CameraMode camera_mode{};  // to restore afterwards
};

// A marker on the timeline.
using Event = std::variant<Edit, Cut, Tie, CameraKey>;

// The grid of variations.
struct VariationGrid {
    bool shown = false, by_seed = true;
    double stray = 0.5;
    int round = 0;  // which set of nine is shown

    std::tuple<std::shared_ptr<const Scene>, float, int> made_for;  // cache key: parent, stray and round
    std::vector<Variation> variations;                              // each with the scene that adopting it gives
    std::vector<std::string> keys;                                  // of their thumbnails
    std::string parent_key;
};

struct Notice {
    std::string text;
    bool is_error = false;
    bool offers_undo = false;
    // A notice answers an act, and goes at the next one. This one came unasked, and stays until it is closed.
    bool lasting = false;
    fs::path folder;  // after an export, the folder that "Open folder" shows
};

// The changes from one press to its release, or from one key.
struct Gesture {
    Timing timing;
    std::shared_ptr<const Scene> before;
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

    // Only a still .glb can hold every level.
    ModelOptions model_for(bool is_still_glb) const {
        return model.detail == MeshDetail::all && !is_still_glb ? ModelOptions() : model;
    }
    bool records_frames() const { return film_extension.empty() || film_extension == ".zip"; }
    bool records_a_model() const { return film_extension == ".glb"; }
    bool saves_a_model() const {
        return still_extension == ".glb" || still_extension == ".obj" || still_extension == ".stl";
    }
};

// The state that the parts of the window share. It has no behaviour of its own: the functions in actions.hpp change it,
// and the panels show it.
struct App {
    App(const Scene& scene, const std::string& name, Document::Kept kept = Document::Kept::saved)
        : document(scene, name, kept) {}

    Document document;
    std::optional<Gesture> gesture;  // in progress
    Playback playback;
    std::optional<double> film_frame;  // set during film preview
    bool reframing = false;            // the preview shows the scene's own camera instead of its keys, for a new key
    FrameWorker::Result shown;         // the picture on screen
    Mode mode = Mode::steer;
    FrameWorker::CameraMode camera_mode = FrameWorker::CameraMode::follow;
    std::optional<Framing> held;
    DragTarget drag_target = DragTarget::nothing;
    std::optional<vec2> sun_on_screen;  // or its handle
    bool steers_appearance = false;     // while steering, changes of appearance become edits too
    bool knows_of_regrowing = false;    // the user has been told that a finished tree cannot be steered
    Garden garden;
    std::optional<LastAct> last_act;
    std::string last_act_effect;  // in words
    bool ghost = true;
    bool carries_on = false;   // a tree without years waits at the scene's end until this is asked for
    double watched_until = 0;  // an age, to which the timeline reaches if that is past the scene's end
    ShapeTools shape_tools;
    Key pointed = 0;   // the branch under the pointer
    Key examined = 0;  // the same, but it stays when a finger is lifted
    std::optional<Event> selected;
    bool moving_selected = false;

    Page page = Page::start;
    std::string search;
    bool wants_search = false;  // the search box should take the keyboard focus
    int kind = -1;              // the forest's kind that the panel edits; -1 for all
    bool panel_visible = true, help_visible = false, full_screen = false;
    Quitting quitting = Quitting::no;
    Notice notice;
    bool on_notice = false;  // the pointer is over it
    Hints hints;
    History history;
    std::optional<History::Entry> last_scene;              // from an earlier run; the Start page offers to reopen it
    std::vector<History::Entry> recent_scenes, own_files;  // as they were when the picker opened
    std::shared_ptr<const Scene> linked;                   // the scene in the web page's URL fragment
    VariationGrid variation_grid;
    FileBrowser browser;
    std::optional<Address> picking;  // the value for which the page's file picker was opened
    fs::path scene_folder = fs::current_path();
    std::optional<WatchedFile> scene_file;
    ExportChoices exports;
    Exporter exporter;
    SizeEstimate estimate;
    Exporter checkup;
    std::optional<std::string> report;  // of the checkup, while Help shows it; empty until it is done
    Thumbnails thumbnails;

    double frame_rate = 0;  // 0 when nothing moves
    bool growing_slowly = false;
    std::string renderer;
};

}  // namespace sapwood
