#include "view/film/film.hpp"

#include "scene/film/loops.hpp"
#include "scene/film/sweep.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/relevance.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

constexpr double usual_loop = 8;  // seconds

// Widens a float by way of its shortest decimal form (0.7, not 0.699999988), or a frame count might round the other
// way.
double as_typed(float number) { return parse_real("a time", fmt::format("{}", number), {0, limit::frames}); }

bool loops(const Scene& scene) { return scene.settings.film.loop != Loop::none; }

bool grows(const Scene& scene) {
    const Loop loop = scene.settings.film.loop;
    return loop == Loop::life ||
           (loop == Loop::none && (scene.sweeps.empty() || std::ranges::any_of(scene.sweeps, &Sweep::grow)));
}

double length_of(const Scene& scene, double growth_seconds) {
    const FilmSettings& film = scene.settings.film;
    if (film.seconds > 0) return as_typed(film.seconds);
    if (loops(scene)) return film.loop == Loop::life ? 1.5 * usual_loop : usual_loop;
    return as_typed(film.hold) + (grows(scene) ? growth_seconds * (film.bounce ? 2 : 1) : usual_loop);
}

}  // namespace

Clip clip_of(const Film& film) {
    Clip clip{.seconds = film.seconds()};
    for (int frame = 0; frame < film.frames(); ++frame) clip.ages.push_back(film.scene_of(frame).shot->age);
    clip.scene = film.scene_of(static_cast<int>(std::ranges::max_element(clip.ages) - clip.ages.begin()));
    return clip;
}

double planned_seconds(const Scene& scene) { return length_of(scene, 1. * last_step(scene) / scene.settings.speed); }

Film::Film(const Scene& scene, double usual_fps, FrameBuilder& builder, const CancelCheck& cancelled)
    : Film(scene, usual_fps, builder, cancelled, CameraLater()) {
    plan_camera(builder, cancelled);
}

Film::Film(const Scene& scene, double usual_fps, FrameBuilder& builder, const CancelCheck& cancelled, CameraLater)
    : scene_(scene),
      fps_(settings().fps > 0 ? std::max(as_typed(settings().fps), 0.01) : usual_fps),
      hold_(loops(scene) ? 0 : as_typed(settings().hold)),
      bounce_(settings().bounce && !loops(scene)) {
    scene_.shot.reset();
    const bool length_is_known = settings().seconds > 0 || loops(scene) || !grows(scene);
    if (length_is_known) set_length(length_of(scene, 0));  // so that it is refused before any work
    if (loops(scene)) close_the_loop();

    const Scene finished = grows(scene_) ? swept(scene_, 1) : scene_;
    last_ = builder.final_shot(finished, cancelled);
    const Stand& stand = builder.grow(finished, last_.age);
    if (const std::string notice = growth_notice(finished, stand); !notice.empty()) notices_.push_back(notice);
    if (!length_is_known) {
        set_length(length_of(scene, std::max(last_.clock, 1 / fps_)));
        seconds_ = frames_ / fps_;
    }
    if (hold_ >= seconds_) hold_ = seconds_ / 4;  // a preset's hold may exceed a length that the user set
    if (!scene.sweeps.empty()) frame_all_sweeps(builder, cancelled);
    if (grows(scene_) && (settings().camera == FilmSettings::Camera::follow || any_lives(scene_.settings)))
        track_.emplace(last_);
}

void Film::plan_camera(FrameBuilder& builder, const CancelCheck& cancelled) {
    if (!track_) return;
    track_->measure(swept(scene_, 1), builder, cancelled);
    if (settings().camera == FilmSettings::Camera::follow) return;
    last_.framing = track_->widest();
    track_.reset();
}

void Film::set_length(double seconds) {
    const double frames = std::round(fps_ * seconds);
    if (frames < 1 || frames > limit::frames)
        refuse("--seconds {:g} at --fps {:g} is {} frames; a recording has from 1 to {}", seconds, fps_, frames,
               limit::frames);
    frames_ = static_cast<int>(frames);
    seconds_ = seconds;
}

// Fits the wind, and whole turns of the camera, into the film, so that its last frame leads to its first.
void Film::close_the_loop() {
    const Loop loop = settings().loop;
    const double period = frames_ / fps_;
    if (period < 0.1 || period > limit::frames) refuse("with --loop, --seconds is from 0.1 to {}", limit::frames);
    if (loop == Loop::sweep && scene_.sweeps.empty()) refuse("--loop sweep needs a sweep, from --sweep or [[sweeps]]");
    scene_.settings.wind.loop = static_cast<float>(period);
    float& turntable = scene_.settings.camera.turntable;
    const double turns =
        loop == Loop::turntable ? 1
        : loop == Loop::wind || turntable == 0
            ? 0
            : std::copysign(std::max(1., std::floor(std::abs(turntable) * period / 360 + 0.01)), turntable);
    turntable = static_cast<float>(turns * 360 / period);

    const Settings shown = settings_at(scene_, last_step(scene_));
    if (loop == Loop::wind && shown.wind.strength == 0) {
        set_throughout(scene_, find_address("wind.strength"), 0.6f);
        notices_.emplace_back("the scene has no wind, so the loop uses wind.strength=0.6");
    }
    if (loop == Loop::year && !outdoors(shown.look) &&
        std::ranges::none_of(shown.planted(), [](const Species& kind) { return has_leaves(kind.appearance.foliage); }))
        notices_.emplace_back("the scene has no leaves and no land, so the year will not show");
    if (loop == Loop::day && !outdoors(shown.look) && !shown.look.traits().grounded)
        notices_.emplace_back("the flat style has no sun and no sky, so the day will not show");
}

// Finds one framing that contains the tree throughout the sweeps. Each sample grows a whole tree, so large trees are
// sampled at fewer frames.
void Film::frame_all_sweeps(FrameBuilder& builder, const CancelCheck& cancelled) {
    for (const Sweep& sweep : scene_.sweeps) {
        const auto matters_at = [&](double share) {
            return relevant(settings_at(swept(scene_, share), limit::steps), sweep.address);
        };
        if (!matters_at(0) && !matters_at(1))
            notices_.push_back(
                fmt::format("{} does nothing in this scene, so its sweep will not show", key_of(sweep.address)));
    }
    const auto framing_at = [&](double share, float size) {
        return builder.final_shot(swept(scene_, share), cancelled, size).framing;
    };
    const float size = std::max({framing_at(0, 0).size, framing_at(0.5, 0).size, framing_at(1, 0).size});
    last_.framing = framing_at(1, size);
    const double cost =
        (1 + last_.age) * (1 + living_segments(builder.grow(swept(scene_, 1), limit::steps, cancelled)));
    const int stride = 1 + static_cast<int>(turning_point() / std::max(16., 6e7 / cost));
    for (int frame = 0; frame <= turning_point() && share_at(frame) < 1; frame += stride) {
        stop_if(cancelled);
        last_.framing = unite(last_.framing, framing_at(share_at(frame), size));
    }
}

int Film::turning_point() const { return bounce_ ? frames_ / 2 : frames_ - 1; }

// The progress of the growth and the sweeps at a frame, from 0 to 1.
double Film::share_at(int frame) const {
    const Loop loop = settings().loop;
    if (loop == Loop::life) return life_at(1. * frame / frames_);
    if (loop != Loop::none && loop != Loop::wind && loop != Loop::turntable) return 1. * frame / frames_;
    const double moving = turning_point() - std::round(hold_ * fps_ / (bounce_ ? 2 : 1));
    return frame >= moving ? 1 : frame / moving;
}

Scene Film::scene_of(int frame) const {
    if (frame > turning_point()) frame = frames_ - frame;
    const double share = share_at(frame), turn = 1. * frame / frames_, age = last_.age * share;
    Scene scene = swept(scene_, share, grows(scene_) ? age : 0);
    const int end = scene_.sweeps.empty() || grows(scene_) ? step_at(last_.age) : last_step(scene);
    if (settings().loop == Loop::year) apply_year_loop(scene, turn, end);
    if (settings().loop == Loop::day) apply_day_loop(scene, turn, end);
    if (settings().loop == Loop::life) apply_life_loop(scene, turn, end);
    // The clock counts back from the end, so that the last frame is the picture that `render` gives.
    scene.shot = {.age = grows(scene_) ? age : end,
                  .clock = last_.clock - (turning_point() - frame) / fps_,
                  .framing = track_ ? track_->at(share) : last_.framing};
    return scene;
}

}  // namespace sapwood
