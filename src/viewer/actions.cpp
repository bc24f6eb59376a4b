#include "viewer/actions.hpp"

#include <random>
#include <set>
#include <utility>

#include <fmt/ranges.h>

#include "scene/assets/assets.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/labels.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {
namespace {

bool finished(const App& app) { return app.playback.age >= end_of_life(app); }

// While a film plays, the timeline has no step to steer from.
const Gesture& present_gesture(App& app) {
    if (app.gesture) return *app.gesture;
    const bool steers = app.mode == Mode::steer && !app.film_frame;
    const Timing timing{std::min(present_step(app), end_of_life(app)), finished(app), steers,
                        steers && app.steers_appearance};
    return app.gesture.emplace(Gesture{timing, app.document.shared()});
}

std::string describe(const Losses& losses) {
    const auto counted = [](std::ptrdiff_t count, const char* noun) {
        return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
    };
    std::set<std::string> names;
    for (const Address address : losses.edits)
        names.insert(address.parameter->section() == "sun" ? "the sun" : full_label_of(address));
    std::vector<std::string> parts;
    if (!names.empty())
        parts.push_back(fmt::format("{} of {}", counted(std::ssize(losses.edits), "edit"), fmt::join(names, ", ")));
    if (losses.cuts > 0) parts.push_back(counted(losses.cuts, "cut"));
    return fmt::format("That removed {}.", fmt::join(parts, ", and "));
}

// The framing of an opened PNG suits only its own moment and camera. A drawing tool needs the one that it has set.
void release_framing(App& app) {
    if (!app.held || app.shape_tools.pen != Pen::none) return;
    app.held.reset();
    app.camera_mode = FrameWorker::CameraMode::follow;
}

std::optional<Edit> other_half(const Scene& scene, const Event& event) {
    const auto* edit = std::get_if<Edit>(&event);
    return edit ? paired_sun_edit(scene, *edit) : std::nullopt;
}

}  // namespace

int present_step(const App& app) { return step_at(app.playback.age); }

Settings present_settings(const App& app) { return settings_at(app.document.scene(), present_step(app)); }

int end_of_life(const App& app) {
    const bool cut_short = app.shown.full && app.shown.request.scene == app.document.shared();
    return cut_short ? app.shown.step : last_step(app.document.scene());
}

void change_scene(App& app, const std::function<void(Scene&)>& make_change) {
    const Gesture& gesture = present_gesture(app);
    app.document.change(make_change);
    const Losses losses = losses_between(*gesture.before, app.document.scene(), gesture.timing.step);
    if (!losses.edits.empty() || losses.cuts > 0) app.notice = {.text = describe(losses), .offers_undo = true};
}

void end_gesture(App& app) {
    app.gesture.reset();
    app.document.end_gesture();
}

void change(App& app, Address address, const Value& value) {
    if (address.parameter->section() == "camera") {
        Settings settings = app.document.scene().settings;
        set(settings, address, value);
        return move_camera(app, settings.camera);
    }
    const Timing timing = present_gesture(app).timing;
    const int step = first_step_of_change(app.document.scene(), address, timing);
    change_scene(app, [&](Scene& scene) {
        set_from(scene, step, address, value);
        if (std::holds_alternative<Asset>(value)) load_assets(scene, {.folder = app.scene_folder});
    });
    if (!timing.finished) return;
    if (app.mode == Mode::regrow) app.playback.age = end_of_life(app);
    if (!timing.steers_growth || address.parameter->effect != Effect::growth || app.notice.offers_undo) return;
    if (step > 0)
        app.notice = {"The tree has finished, and its edits stay. To change its whole life, choose Regrow."};
    else if (!std::exchange(app.knows_of_regrowing, true))
        app.notice = {"The tree had finished, so it was regrown. To steer it, go back along the timeline."};
}

void change_throughout(App& app, Address address, const Value& value) {
    change_scene(app, [&](Scene& scene) { set_from(scene, 0, address, value); });
}

void undo(App& app) {
    end_gesture(app);
    app.document.undo();
    if (app.notice.offers_undo) app.notice = {};
}

void redo(App& app) {
    end_gesture(app);
    app.document.redo();
}

void cut_branch(App& app, Key branch) {
    const int step = present_step(app);
    app.document.change([&](Scene& scene) { add_cut(scene, {step, branch, any_lives(scene.settings)}); });
    if (!app.playback.playing) app.playback.cleared = step;  // paused, so skip the falling animation
    app.hints.done(Hint::cut);
}

void toggle_scissors(App& app) {
    app.scissors = !app.scissors;
    app.shape_tools.pen = Pen::none;
    app.variation_grid.shown = false;
    app.film_frame.reset();
}

void toggle_explain(App& app) {
    const bool shown = !app.document.scene().settings.explain.shown;
    change(app, find_address("look.explain"), shown);
    // On a finished tree there is little to explain.
    if (shown && app.playback.playing && !app.film_frame && finished(app)) restart(app);
}

bool inspecting(const App& app) {
    return !app.film_frame && (app.scissors || app.document.scene().settings.explain.shown);
}

int step_of(const Event& event) {
    return std::visit([](const auto& held) { return held.step; }, event);
}

void remove_event(App& app, const Event& event) {
    app.document.change([&](Scene& scene) {
        if (const auto half = other_half(scene, event)) std::erase(scene.edits, *half);
        if (const auto* edit = std::get_if<Edit>(&event)) std::erase(scene.edits, *edit);
        if (const auto* cut = std::get_if<Cut>(&event)) std::erase(scene.cuts, *cut);
    });
}

void move_event(App& app, const Event& event, int step) {
    const std::optional<Edit> half = other_half(app.document.scene(), event);
    Event moved = event;
    std::visit([&](auto& held) { held.step = step, held.year.reset(); }, moved);
    remove_event(app, event);
    change_scene(app, [&](Scene& scene) {
        if (const auto* edit = std::get_if<Edit>(&moved)) add_edit(scene, *edit);
        if (half) add_edit(scene, {step, half->address, half->value});
        if (const auto* cut = std::get_if<Cut>(&moved)) add_cut(scene, *cut);
    });
    app.selected = moved;
}

void toggle_variations(App& app) {
    app.variation_grid.shown = !app.variation_grid.shown;
    if (!app.variation_grid.shown) return;
    if (std::exchange(app.shape_tools.pen, Pen::none) != Pen::none) frame_tree(app);
    app.scissors = false;
    app.film_frame.reset();
    app.selected.reset();
}

void adopt(App& app, const Variation& variation) {
    change_scene(app, [&](Scene& scene) { scene = variation.scene; });
    app.playback.age = last_step(variation.scene);
    frame_tree(app);
}

bool running(const App& app) {
    return app.playback.playing && (app.film_frame || !finished(app) || moves_when_grown(present_settings(app)));
}

void toggle_play(App& app) {
    if (running(app)) return app.playback.pause();
    if (!app.film_frame && finished(app)) restart(app);
    app.playback.playing = true;
    release_framing(app);
}

void play_or_replay(App& app) {
    if (!app.film_frame && finished(app)) app.playback.pause();
    toggle_play(app);
}

void step_forward(App& app) {
    if (app.film_frame) return scrub_film(app, *app.film_frame + 1);
    const double next = app.playback.pause_at.value_or(std::floor(app.playback.age + 1e-9)) + 1;
    app.playback.pause();
    app.playback.run_to(next);
    release_framing(app);
}

void step_back(App& app) {
    if (app.film_frame) return scrub_film(app, *app.film_frame - 1);
    scrub(app, std::max(0, present_step(app) - 1));
}

void scrub(App& app, double age) {
    app.playback = {.age = age, .clock = age / app.document.scene().settings.speed, .playing = false};
    release_framing(app);
}

void restart(App& app) {
    if (app.film_frame) return show_film(app, true);
    app.playback = {};
    release_framing(app);
}

void new_seed(App& app) {
    change(app, find_address("seed"), std::int64_t{std::random_device()() % 1'000'000});
    if (app.mode == Mode::steer) restart(app);
}

void change_speed(App& app, double factor) {
    const Address speed = find_address("speed");
    change(app, speed, nearest_value(*speed.parameter, app.document.scene().settings.speed * factor));
}

void move_camera(App& app, const Camera& camera) {
    release_framing(app);
    app.document.move_camera(camera);
}

void frame_tree(App& app) {
    Camera camera = app.document.scene().settings.camera;
    camera.zoom = 1;
    camera.pan_x = camera.pan_y = 0;
    app.document.move_camera(camera);
    app.camera_mode = FrameWorker::CameraMode::follow;
    app.held.reset();
}

void show_film(App& app, bool shown) {
    app.film_frame = shown ? std::optional(0.) : std::nullopt;
    if (!shown) return;
    app.variation_grid.shown = false;
    app.playback.playing = true;
    app.playback.pause_at.reset();
}

void scrub_film(App& app, double frame) {
    app.film_frame = std::clamp(std::floor(frame), 0., std::max(0., app.shown.film_frames - 1.));
    app.playback.pause();
}

Job recording(const App& app) {
    const ExportChoices& choices = app.exports;
    return {.scene = app.document.scene(),
            .target = "film" + choices.film_extension,
            .model = choices.records_a_model() ? choices.model : ModelOptions(),
            .once = choices.once && can_play_once(choices.film_extension),
            .most_bytes = choices.records_frames() || choices.records_a_model() ? std::nullopt : choices.most_bytes};
}

void screenshot(App& app) {
    const ExportChoices& choices = app.exports;
    Job job{.scene = app.shown.request.film_frame && app.shown.scene ? *app.shown.scene : app.document.scene(),
            .target = export_name(app, choices.still_extension),
            .plotter = choices.plotter && choices.still_extension == ".svg"};
    if (job.plotter) job.sheet = choices.sheet;
    if (choices.saves_a_model()) job.model = choices.model;
    if (choices.still_extension == ".stl") job.print = choices.print;
    job.scene.shot = app.shown.shot;
    app.exporter.start(Exporter::Task::render, job);
}

void start_recording(App& app) {
    Job job = recording(app);
    job.target = export_name(app, app.exports.film_extension);
    app.exporter.start(Exporter::Task::record, job);
    app.hints.done(Hint::record);
}

}  // namespace sapwood::actions
