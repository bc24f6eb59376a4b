// A film as a moving model.
#include "model/formats.hpp"
#include "output/formats.hpp"
#include "view/film/film.hpp"

namespace sapwood {

void write_moving_glb(const Job& job, const Host& host, const Sink& sink) {
    Scene scene = job.scene;
    const Loop loop = scene.settings.film.loop;
    if (loop != Loop::none && loop != Loop::wind)
        refuse("a .glb holds the growth, or with --loop wind the sway; it cannot hold another loop");
    if (job.model.detail == MeshDetail::all) refuse("--detail all is for a still .glb; an animation has one level");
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
