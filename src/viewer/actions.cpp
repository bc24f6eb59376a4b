#include "viewer/actions.hpp"

#include <random>
#include <utility>

#include "scene/assets/assets.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {

int present_step(const App& app) { return step_at(app.playback.age); }

Settings present_settings(const App& app) { return settings_at(app.document.scene(), present_step(app)); }

int end_of_life(const App& app) {
    const bool cut_short = app.shown.full && app.shown.request.scene == app.document.shared();
    return cut_short ? app.shown.step : last_step(app.document.scene());
}

bool steering(const App& app) {
    return app.mode == Mode::steer && !app.film_frame && present_step(app) > 0 && present_step(app) < end_of_life(app);
}

void change(App& app, Address address, const Value& value) {
    if (address.parameter->section() == "camera") {
        Settings settings = app.document.scene().settings;
        set(settings, address, value);
        return app.document.move_camera(settings.camera);
    }
    const Effect effect = address.parameter->effect;
    const bool as_edit =
        steering(app) && (effect == Effect::growth || (effect == Effect::look && app.steers_appearance));
    const bool was_finished = app.playback.age >= end_of_life(app);
    app.document.change([&](Scene& scene) {
        if (as_edit)
            add_edit(scene, {.step = present_step(app), .address = address, .value = value});
        else
            set_throughout(scene, address, value);
        make_time_for(scene, address, value);
        if (std::holds_alternative<Asset>(value)) load_assets(scene, {.folder = app.scene_folder});
    });
    if (was_finished && effect == Effect::growth && app.mode == Mode::steer &&
        !std::exchange(app.knows_of_regrowing, true))
        app.notice = {"The tree had finished, so it was regrown. To steer it, go back along the timeline."};
    if (was_finished && app.mode == Mode::regrow) app.playback.age = end_of_life(app);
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
    app.film_frame.reset();
}

void toggle_explain(App& app) {
    const bool shown = !app.document.scene().settings.explain.shown;
    change(app, find_address("look.explain"), shown);
    // On a finished tree there is little to explain.
    if (shown && app.playback.playing && !app.film_frame && app.playback.age >= end_of_life(app)) restart(app);
}

bool inspecting(const App& app) {
    return !app.film_frame && (app.scissors || app.document.scene().settings.explain.shown);
}

int step_of(const Event& event) {
    return std::visit([](const auto& held) { return held.step; }, event);
}

std::optional<Edit> paired_sun_edit(const Scene& scene, const Event& event) {
    const auto* edit = std::get_if<Edit>(&event);
    const Address elevation = find_address("sun.elevation"), azimuth = find_address("sun.azimuth");
    if (!edit || (edit->address != elevation && edit->address != azimuth)) return std::nullopt;
    const auto found = std::ranges::find_if(scene.edits, [&](const Edit& other) {
        return other.step == edit->step && other.address == (edit->address == elevation ? azimuth : elevation);
    });
    return found == scene.edits.end() ? std::nullopt : std::optional(*found);
}

void remove_event(App& app, const Event& event) {
    app.document.change([&](Scene& scene) {
        if (const auto half = paired_sun_edit(scene, event)) std::erase(scene.edits, *half);
        if (const auto* edit = std::get_if<Edit>(&event)) std::erase(scene.edits, *edit);
        if (const auto* cut = std::get_if<Cut>(&event)) std::erase(scene.cuts, *cut);
    });
}

void move_event(App& app, const Event& event, int step) {
    const std::optional<Edit> half = paired_sun_edit(app.document.scene(), event);
    Event moved = event;
    std::visit([&](auto& held) { held.step = step, held.year.reset(); }, moved);
    remove_event(app, event);
    app.document.change([&](Scene& scene) {
        if (const auto* edit = std::get_if<Edit>(&moved)) add_edit(scene, *edit);
        if (half) add_edit(scene, {step, half->address, half->value});
        if (const auto* cut = std::get_if<Cut>(&moved)) add_cut(scene, *cut);
    });
    app.selected = moved;
}

void adopt(App& app, const Variation& variation) {
    app.document.change([&](Scene& scene) {
        const bool reseeded = scene.settings.seed != variation.scene.settings.seed;
        scene = variation.scene;
        // These name branches of the old seed's tree.
        if (reseeded) std::erase_if(scene.cuts, [](const Cut& cut) { return !cut.confines.any(); });
    });
    app.playback.age = last_step(variation.scene);
    frame_tree(app);
}

bool running(const App& app) {
    return app.playback.playing &&
           (app.film_frame || app.playback.age < end_of_life(app) || moves_when_grown(present_settings(app)));
}

void toggle_play(App& app) {
    if (running(app)) return app.playback.pause();
    if (!app.film_frame && app.playback.age >= end_of_life(app)) restart(app);
    app.playback.playing = true;
    // The framing stored in an opened PNG would crop the tree as it grows further.
    if (app.held && app.document.scene().settings.camera.zoom == 1) frame_tree(app);
}

void step_forward(App& app) {
    if (app.film_frame) return scrub_film(app, *app.film_frame + 1);
    const double next = app.playback.pause_at.value_or(std::floor(app.playback.age + 1e-9)) + 1;
    app.playback.pause();
    app.playback.run_to(next);
}

void step_back(App& app) {
    if (app.film_frame) return scrub_film(app, *app.film_frame - 1);
    scrub(app, std::max(0, present_step(app) - 1));
}

void scrub(App& app, double age) {
    app.playback = {.age = age, .clock = age / app.document.scene().settings.speed, .playing = false};
}

void restart(App& app) {
    if (app.film_frame) return show_film(app, true);
    app.playback = {};
}

void new_seed(App& app) {
    change(app, find_address("seed"), std::int64_t{std::random_device()() % 1'000'000});
    if (app.mode == Mode::steer) restart(app);
}

void change_speed(App& app, double factor) {
    const Address speed = find_address("speed");
    change(app, speed, nearest_value(*speed.parameter, app.document.scene().settings.speed * factor));
}

void take_camera(App& app, const Camera& camera) {
    app.camera_mode = FrameWorker::CameraMode::hold;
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
