#include "viewer/actions.hpp"

#include <random>

#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood::actions {

int present_step(const App& app) { return step_at(app.playback.age); }

Settings present_settings(const App& app) { return settings_at(app.document.scene(), present_step(app)); }

int end_of_life(const App& app) {
    const bool cut_short = app.shown.full && app.shown.order.scene == app.document.shared();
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
    const bool as_edit = address.parameter->steerable() && steering(app);
    const bool was_finished = app.playback.age >= end_of_life(app);
    app.document.change([&](Scene& scene) {
        if (as_edit)
            add_edit(scene, {.step = present_step(app), .address = address, .value = value});
        else
            set_throughout(scene, address, value);
        make_time_for(scene, address, value);
    });
    if (was_finished && app.mode == Mode::regrow) app.playback.age = end_of_life(app);
}

void cut_branch(App& app, Key branch) {
    const int step = present_step(app);
    app.document.change([&](Scene& scene) { add_cut(scene, {step, branch}); });
    app.playback.run_to(step + std::ceil(fall_steps(app.document.scene().settings)));
}

void toggle_play(App& app) {
    if (app.playback.playing) return app.playback.pause();
    app.playback.playing = true;
    // A picture's own framing would not hold the tree as it grows on.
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
    app.aim = FrameWorker::Aim::hold;
    app.document.move_camera(camera);
}

void frame_tree(App& app) {
    Camera camera = app.document.scene().settings.camera;
    camera.zoom = 1;
    camera.pan_x = camera.pan_y = 0;
    app.document.move_camera(camera);
    app.aim = FrameWorker::Aim::follow;
    app.held.reset();
}

void start_from(App& app, const std::optional<Shot>& shot) {
    app.playback = shot ? Playback{.age = shot->age, .clock = shot->clock, .playing = false} : Playback{};
    app.held = shot ? std::optional(shot->framing) : std::nullopt;
    app.aim = shot ? FrameWorker::Aim::hold : FrameWorker::Aim::follow;
    // Such a film is nothing like the life, and is what the scene was saved for.
    const Scene& scene = app.document.scene();
    show_film(app, !shot && (scene.settings.film.loop != Loop::none || !scene.sweeps.empty()));
}

void show_scene(App& app, const Scene& scene, const std::string& name) {
    app.document.open(scene, name);
    app.notice = {};
    app.scene_file.clear();
    start_from(app, scene.shot);
}

void show_preset(App& app, const std::string& name) {
    Scene scene = load_preset(name);
    const ivec2 size = app.document.scene().settings.picture_size;
    if (size != Settings().picture_size) scene.settings.picture_size = size;  // chosen for the export, not the tree
    show_scene(app, scene, name);
}

void remember_file(App& app, const fs::path& path) {
    app.scene_folder = fs::absolute(path).parent_path();
    if (extension_of(path) == ".toml") app.scene_file = path.filename();
}

void open_file(App& app, const fs::path& path) {
    show_scene(app, open_scene_file(path), path.stem().string());
    remember_file(app, path);
}

void ask_to_open(App& app) {
    app.browser.ask({.purpose = FileBrowser::Purpose::open,
                     .title = "Open a scene, or a picture that Sapwood made",
                     .folder = app.scene_folder,
                     .extensions = {".toml", ".png"},
                     .answered = [&app](const fs::path& path) { open_file(app, path); }});
}

void ask_to_save(App& app) {
    const auto save = [&app](const fs::path& path) {
        write_file(path, write_scene(app.document.scene()), Existing::replace);
        remember_file(app, path);
        app.notice = {"Saved " + path.string()};
    };
    const fs::path usual =
        app.scene_file.empty() ? unused_name(app.scene_folder, app.document.name(), ".toml") : app.scene_file;
    app.browser.ask({.purpose = FileBrowser::Purpose::save,
                     .title = "Save the scene",
                     .folder = app.scene_folder,
                     .name = usual.filename().string(),
                     .extensions = {".toml"},
                     .answered = save});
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
            .once = choices.once && can_play_once(choices.film_extension),
            .most_bytes = choices.film_extension.empty() ? std::nullopt : choices.most_bytes};
}

void screenshot(App& app) {
    const ExportChoices& choices = app.exports;
    Job job{.scene = app.shown.order.film_frame && app.shown.scene ? *app.shown.scene : app.document.scene(),
            .target = unused_name(choices.folder, "sapwood", choices.still_extension),
            .plotter = choices.plotter && choices.still_extension == ".svg"};
    if (choices.still_extension == ".glb") job.mesh_detail = choices.mesh_detail;
    job.scene.shot = app.shown.shot;
    app.exporter.start(render, job);
}

void start_recording(App& app) {
    Job job = recording(app);
    job.target = unused_name(app.exports.folder, "sapwood", app.exports.film_extension);
    app.exporter.start(record, job);
}

}  // namespace sapwood::actions
