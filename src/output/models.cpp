// Calls the writers in src/model for a job, and reports their triangle counts.
#include "model/formats.hpp"
#include "model/posed_plants.hpp"
#include "output/formats.hpp"
#include "view/film/film.hpp"

namespace sapwood {

namespace {

SceneState resting_state(const Still& still) { return at_rest(state_at(still.job.scene, still.stand, still.shot)); }

Model model_of(const Still& still) {
    const SceneState state = resting_state(still);
    return {pose_plants(still.stand, state, still.host.cancelled), state, still.job.model,
            stage_of(still.progress, 0.3, 0.7)};
}

}  // namespace

void export_glb(const Still& still, PendingFile& file) {
    const Model model = model_of(still);
    still.host.notice(fmt::format("the model has {} triangles", model.triangles()));
    write_glb(
        model, {}, [&](std::string_view bytes) { file.write(bytes); }, stage_of(still.progress, 0.7, 1));
}

void export_obj(const Still& still, PendingFile& file) {
    const Model model = model_of(still);
    write_obj(model, still.job.target, file);
    still.host.notice(
        fmt::format("the model has {} triangles; keep its .mtl and textures beside it", model.triangles()));
}

void export_stl(const Still& still, PendingFile& file) {
    const SceneState state = resting_state(still);
    const Solid solid = solid_of(pose_plants(still.stand, state, still.host.cancelled), state, still.job.model,
                                 still.job.print, still.host.cancelled);
    still.progress(0.9);
    write_stl(solid.surface, still.job.print, file);
    still.host.notice(fmt::format("the solid has {} triangles", solid.surface.triangles.size()));
    if (solid.coarsened > 1)
        still.host.notice(
            fmt::format("to fit --triangles, its twigs are {:.1f} times as thick as asked", solid.coarsened));
}

void export_csv(const Still& still, PendingFile& file) { write_csv(still.stand, file); }

void write_moving_glb(const Job& job, const Host& host, const Sink& sink) {
    Scene scene = job.scene;
    const Loop loop = scene.settings.film.loop;
    if (loop != Loop::none && loop != Loop::wind)
        refuse("a .glb holds the growth, or with --loop wind the sway; it cannot hold another loop");
    if (!scene.sweeps.empty()) refuse("a .glb cannot hold a sweep, only the growth or the wind");
    if (scene.settings.camera.turntable != 0) host.notice("a .glb has no camera, so the turntable is left out");
    scene.settings.film.camera = FilmSettings::Camera::still;
    scene.settings.film.pace = FilmSettings::Pace::even;  // whoever plays a model gives it their own
    scene.camera_keys.clear();
    for (Edit& edit : scene.edits) edit.glide = 0;
    scene.settings.explain.shown = false;
    FrameBuilder builder(std::size_t{128} << 20);  // checkpoints: model_growth also seeks backwards
    const Film film(scene, usual_fps_of_frames, builder, host.cancelled);
    for (const std::string& notice : film.notices()) host.notice(notice);
    const MovingModel moving =
        loop == Loop::wind ? model_sway(clip_of(film), job.model, builder.replay(), host.cancelled)
                           : model_growth(clip_of(film), job.model, builder.replay(), host.cancelled, host.progress);
    host.notice(fmt::format("the model has {} triangles", moving.model->triangles()));
    write_glb(*moving.model, moving.motion, sink, [&](double) { stop_if(host.cancelled); });
}

}  // namespace sapwood
