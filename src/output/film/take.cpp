#include "output/film/take.hpp"

#include "scene/limits.hpp"

namespace sapwood {
namespace {

constexpr double usual_loop = 8;  // seconds

int count_frames(double fps, double seconds) {
    const double frames = std::round(fps * seconds);
    if (frames < 1 || frames > limit::frames)
        refuse("{:g} s at {:g} fps is {} frames; a recording has from 1 to {}", seconds, fps, frames, limit::frames);
    return static_cast<int>(frames);
}

}  // namespace

Take::Take(const Job& job, const Host& host, double usual_fps)
    : host_(host), options_(job.take), scene_(job.scene), fps_(job.take.fps.value_or(usual_fps)) {
    std::optional<double> seconds = options_.seconds;
    if (!seconds && (options_.loop != Loop::none || !options_.sweeps.empty())) seconds = usual_loop + options_.hold;
    if (seconds) frames_ = count_frames(fps_, *seconds);  // refuse before any work
    if (seconds && options_.hold >= *seconds)
        refuse("the hold of {:g} s is part of the recording's {:g} s, so it must be shorter", options_.hold, *seconds);
    if (options_.loop != Loop::none) close_the_loop();

    last_ = builder_.final_shot(scene_, host.cancelled);
    const Stand& stand = builder_.grow(scene_, last_.age);
    if (const std::string notice = growth_notice(scene_, stand); !notice.empty()) host.notice(notice);
    if (!seconds)
        frames_ = count_frames(fps_, std::max(last_.clock, 1 / fps_) * (options_.bounce ? 2 : 1) + options_.hold);
    seconds_ = seconds.value_or(frames_ / fps_);
    if (!options_.sweeps.empty()) hold_every_sweep();
    context_ = host.make_context();
    renderer_.emplace();
}

// Fits the wind, and perhaps one turn of the camera, into the recording, so that its last frame leads to its first.
void Take::close_the_loop() {
    if (options_.bounce || options_.hold > 0)
        refuse("a loop shows the finished tree, so it cannot also bounce or hold");
    const double period = frames_ / fps_;
    if (period < 0.1 || period > limit::frames) refuse("a loop lasts from 0.1 to {} s", limit::frames);
    scene_.settings.wind.loop = static_cast<float>(period);
    scene_.settings.camera.turntable = options_.loop == Loop::turntable ? static_cast<float>(360 / period) : 0;
    if (options_.loop == Loop::wind && settings_at(scene_, last_step(scene_)).wind.strength == 0) {
        set_throughout(scene_, find_address("wind.strength"), 0.6f);
        host_.notice("the scene has no wind, so the loop uses wind.strength=0.6");
    }
}

// One camera for the whole recording, which costs growing each frame's tree an extra time.
void Take::hold_every_sweep() {
    for (const Sweep& sweep : options_.sweeps) {
        const auto matters_at = [&](double share) {
            return relevant(settings_at(swept(scene_, options_.sweeps, share), limit::steps), sweep.address);
        };
        if (!matters_at(0) && !matters_at(1))
            host_.notice(
                fmt::format("{} does nothing in this scene, so its sweep will not show", key_of(sweep.address)));
    }
    const auto framing_at = [&](double share, float size) {
        return builder_.final_shot(swept(scene_, options_.sweeps, share), host_.cancelled, size).framing;
    };
    const float size = std::max({framing_at(0, 0).size, framing_at(0.5, 0).size, framing_at(1, 0).size});
    last_.framing = framing_at(1, size);
    for (int frame = 0; frame <= turning_point() && share_at(frame) < 1; ++frame) {
        stop_if(host_.cancelled);
        last_.framing = unite(last_.framing, framing_at(share_at(frame), size));
    }
}

int Take::turning_point() const { return options_.bounce ? frames_ / 2 : frames_ - 1; }

double Take::share_at(int frame) const {
    const double moving = turning_point() - std::round(options_.hold * fps_ / (options_.bounce ? 2 : 1));
    return frame >= moving ? 1 : frame / moving;
}

Scene Take::scene_of(int frame) const {
    if (frame > turning_point()) frame = frames_ - frame;
    const double share = share_at(frame);
    Scene scene = swept(scene_, options_.sweeps, share);
    const bool finished = !options_.sweeps.empty() || options_.loop != Loop::none;
    // The clock counts back from the end, so that the last frame is the picture that `render` gives.
    scene.shot = {.age = finished ? last_step(scene) : last_.age * share,
                  .clock = last_.clock - (turning_point() - frame) / fps_,
                  .framing = last_.framing};
    return scene;
}

Image Take::draw(int frame) {
    stop_if(host_.cancelled);
    const Scene scene = scene_of(frame);
    return renderer_->capture(builder_.shoot(scene, *scene.shot, host_.cancelled));
}

}  // namespace sapwood
