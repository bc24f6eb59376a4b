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
    : host_(host), options_(job.take), scene_(job.scene), fps_(job.take.fps.value_or(usual_fps)) {
    if (job.take.seconds) frames_ = count_frames(fps_, *job.take.seconds);  // refuse before any work
    last_ = final_shot(replay_, scene_, host.cancelled);
    const Stand& stand = replay_.seek(scene_, step_at(last_.age));
    if (const std::string notice = growth_notice(scene_, stand); !notice.empty()) host.notice(notice);
    if (frames_ == 0) frames_ = count_frames(fps_, std::max(last_.clock, 1 / fps_));
    if (!options_.sweeps.empty()) hold_every_sweep();
    context_ = host.make_context();
    renderer_.emplace();
}

// One camera for the whole recording, which costs growing each frame's tree an extra time.
void Take::hold_every_sweep() {
    const auto framing_at = [&](double share, float size) {
        return final_shot(replay_, swept(scene_, options_.sweeps, share), host_.cancelled, size).framing;
    };
    const float size = std::max({framing_at(0, 0).size, framing_at(0.5, 0).size, framing_at(1, 0).size});
    last_.framing = framing_at(1, size);
    for (int frame = 0; frame < frames_ - 1; ++frame) {
        stop_if(host_.cancelled);
        last_.framing = unite(last_.framing, framing_at(1. * frame / (frames_ - 1), size));
    }
}

Scene Take::scene_of(int frame) const {
    const int last = frames_ - 1;
    const double share = frame == last ? 1 : 1. * frame / last;
    Scene scene = swept(scene_, options_.sweeps, share);
    // The clock counts back from the end, so that the last frame is the picture that `render` gives.
    scene.shot = {.age = options_.sweeps.empty() ? last_.age * share : last_step(scene),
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
