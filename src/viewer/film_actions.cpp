#include "viewer/film_actions.hpp"

#include "scene/film/camera_keys.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {
namespace {

// The frames of the preview between the times 0 and 1 of its keys.
double frames_of_keys(const App& app) {
    const Scene& scene = app.document.scene();
    const int frames = app.shown.film_frames;
    return std::max(loops(scene) ? frames : scene.settings.film.bounce ? frames / 2 : frames - 1, 1);
}

}  // namespace

void show_film(App& app, bool shown) {
    app.film_frame = shown ? std::optional(0.) : std::nullopt;
    app.reframing = false;
    if (!shown) return;
    app.variation_grid.shown = false;
    app.playback.playing = true;
    app.playback.pause_at.reset();
}

void scrub_film(App& app, double frame) {
    app.film_frame = std::clamp(std::floor(frame), 0., std::max(0., app.shown.film_frames - 1.));
    app.reframing = false;
    app.playback.pause();
}

Job recording(const App& app) {
    const ExportChoices& choices = app.exports;
    return {.scene = app.document.scene(),
            .target = "film" + choices.film_extension,
            .model = choices.records_a_model() ? choices.model_for(false) : ModelOptions(),
            .once = choices.once && can_play_once(choices.film_extension),
            .most_bytes = choices.records_frames() || choices.records_a_model() ? std::nullopt : choices.most_bytes};
}

void screenshot(App& app) {
    const ExportChoices& choices = app.exports;
    Job job{.scene = app.shown.request.film_frame && app.shown.scene ? *app.shown.scene : app.document.scene(),
            .target = export_name(app, choices.still_extension),
            .plotter = choices.plotter && choices.still_extension == ".svg"};
    if (job.plotter) job.sheet = choices.sheet;
    if (choices.saves_a_model()) job.model = choices.model_for(choices.still_extension == ".glb");
    if (choices.still_extension == ".stl") job.print = choices.print;
    if (!app.shown.request.film_frame && app.shown.step > last_step(job.scene))
        job.scene = cut_off_at(job.scene, app.shown.step);
    job.scene.shot = app.shown.shot;
    app.exporter.start(Exporter::Task::render, job);
}

void start_recording(App& app) {
    Job job = recording(app);
    job.target = export_name(app, app.exports.film_extension);
    app.exporter.start(Exporter::Task::record, job);
    app.hints.done(Hint::record);
}

void record_up_to_here(App& app) {
    change_scene(app, [&](Scene& scene) { scene = cut_off_at(scene, std::max(present_step(app), 1)); });
    start_recording(app);
}

void add_camera_key(App& app) {
    const Scene& before = app.document.scene();
    const double time = app.film_frame ? app.shown.film_time : film_time_of(before, app.playback.age);
    const Camera seen = app.film_frame && !app.reframing ? keyed_camera(before, time) : before.settings.camera;
    const bool starts_following = before.camera_keys.empty() && !outlining(app);
    app.document.change([&](Scene& scene) {
        scene.settings.camera = seen;
        if (starts_following) scene.settings.film.camera = FilmSettings::Camera::follow;  // as the window has framed it
        sapwood::add_camera_key(scene, time);
    });
    app.reframing = false;
    app.notice = {app.document.scene().camera_keys.size() > 1
                      ? "The camera will glide through this view. Play the film to see it."
                      : "The film's camera starts from this view. Move on in time, and add another."};
}

int place_of_key(const App& app, const CameraKey& key) {
    return static_cast<int>(std::lround(app.film_frame ? key.time * frames_of_keys(app)
                                                       : age_at_film_time(app.document.scene(), key.time)));
}

double time_of_place(const App& app, int place) {
    return app.film_frame ? std::min(place / frames_of_keys(app), 1.) : film_time_of(app.document.scene(), place);
}

void show_camera_key(App& app, const CameraKey& key) {
    if (app.film_frame) return scrub_film(app, place_of_key(app, key));
    scrub(app, age_at_film_time(app.document.scene(), key.time));
    move_camera(app, keyed_camera(app.document.scene(), key.time));
}

void quit(App& app) { app.quitting = app.exporter.running() ? Quitting::asking : Quitting::now; }

}  // namespace sapwood::actions
