#include "output/take.hpp"

#include "scene/limits.hpp"

namespace sapwood {
namespace {

int count_frames(double fps, double seconds) {
    const double frames = std::round(fps * seconds);
    if (frames < 1 || frames > limit::frames)
        refuse("{:g} s at {:g} fps is {} frames; a recording has from 1 to {}", seconds, fps, frames, limit::frames);
    return static_cast<int>(frames);
}

}  // namespace

Take::Take(const Job& job, const Host& host, double usual_fps)
    : host_(host), scene_(job.scene), fps_(job.take.fps.value_or(usual_fps)) {
    if (job.take.seconds) frames_ = count_frames(fps_, *job.take.seconds);  // refuse before any work
    last_ = final_shot(replay_, scene_, host.cancelled);
    const Stand& stand = replay_.seek(scene_, step_at(last_.age));
    if (const std::string notice = growth_notice(scene_, stand); !notice.empty()) host.notice(notice);
    if (frames_ == 0) frames_ = count_frames(fps_, std::max(last_.clock, 1 / fps_));
    context_ = host.make_context();
    renderer_.emplace();
}

Scene Take::scene_of(int frame) const {
    const int last = frames_ - 1;
    Scene scene = scene_;
    // The clock counts back from the end, so that the last frame is the picture that `render` gives.
    scene.shot = {.age = frame == last ? last_.age : last_.age * frame / last,
                  .clock = last_.clock - (last - frame) / fps_,
                  .framing = last_.framing};
    return scene;
}

Image Take::draw(int frame) {
    stop_if(host_.cancelled);
    const Scene scene = scene_of(frame);
    return renderer_->capture(shoot(replay_, scene, *scene.shot, host_.cancelled));
}

}  // namespace sapwood
