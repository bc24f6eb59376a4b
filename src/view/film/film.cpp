#include "view/film/film.hpp"

#include "scene/film/camera_keys.hpp"
#include "scene/film/glides.hpp"
#include "scene/film/loops.hpp"
#include "scene/film/sweep.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/relevance.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

// Television's rates, such as 30000/1001, do not survive being stored as a float.
double exact_rate(float fps) {
    const double typed = std::max(as_typed(fps), 0.01), whole = std::round(typed * 1.001);
    return std::abs(typed * 1.001 - whole) < 2e-7 * whole ? whole * 1000 / 1001 : typed;
}

bool camera_is_directed(const Scene& scene) {
    return !scene.camera_keys.empty() || std::ranges::any_of(scene.sweeps, [](const Sweep& sweep) {
        return sweep.address.parameter->section() == "camera";
    });
}

// Keys that were framed in the window are relative to the framing that it had.
CameraTrack::Move move_of(const Scene& scene) {
    switch (scene.settings.film.camera) {
        case FilmSettings::Camera::follow:
            return scene.camera_keys.empty() ? CameraTrack::Move::follow : CameraTrack::Move::keep;
        case FilmSettings::Camera::settle: return CameraTrack::Move::settle;
        case FilmSettings::Camera::still: break;
    }
    return CameraTrack::Move::none;
}

// A tree's first segment cannot be cut, so these are what grows from it.
std::vector<Key> trunks_of(const Stand& stand) {
    std::vector<Key> trunks;
    for (const Plant& plant : stand.plants)
        for (int i = 1; i < plant.tree.count(); ++i)
            if (plant.tree.parent[i] == 0 && plant.tree.alive(i)) trunks.push_back(plant.tree.key[i]);
    return trunks;
}

// Pans just enough that the middle of the tree is in the picture, or the middle of the picture in the tree.
void keep_in_view(Settings& settings, const Framing& framing, const Framing& tree) {
    const vec2 size = settings.picture_size;
    Camera camera = settings.camera;
    const View view = make_view(camera, framing, SceneState{settings}, size, {.size = size});
    if (view.tilt_blend > 0) return;  // it is aimed at the tree
    camera.pan_x += 1;
    const float per_pan =
        view.origin.x - make_view(camera, framing, SceneState{settings}, size, {.size = size}).origin.x;
    const vec2 middle = (tree.low + tree.high) / 2.f,
               offset = view.origin + vec2(middle.x, -middle.y) * view.scale - size / 2.f;
    // An ordinary framing has a seedling at 0.86 of the way to the edge.
    const vec2 allowed =
        glm::max(0.35f * view.scale * tree.extent(), size * glm::mix(0.43f, 0.25f, saturate(camera.zoom - 1)));
    const vec2 pan = (offset - glm::clamp(offset, -allowed, allowed)) / per_pan;
    const Address across = find_address("camera.pan_x"), upward = find_address("camera.pan_y");
    set(settings, across, nearest_value(*across.parameter, settings.camera.pan_x + pan.x));
    set(settings, upward, nearest_value(*upward.parameter, settings.camera.pan_y - pan.y));
}

}  // namespace

Clip clip_of(const Film& film) {
    Clip clip{.seconds = film.seconds()};
    for (int frame = 0; frame < film.frames(); ++frame) clip.ages.push_back(film.scene_of(frame).shot->age);
    clip.scene = film.scene_of(static_cast<int>(std::ranges::max_element(clip.ages) - clip.ages.begin()));
    return clip;
}

Film::Film(const Scene& scene, double usual_fps, FrameBuilder& builder, const CancelCheck& cancelled)
    : Film(scene, usual_fps, builder, cancelled, CameraLater()) {
    plan_camera(builder, cancelled);
}

Film::Film(const Scene& scene, double usual_fps, FrameBuilder& builder, const CancelCheck& cancelled, CameraLater)
    : scene_(scene),
      fps_(settings().fps > 0 ? exact_rate(settings().fps) : usual_fps),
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
    if (settings().loop == Loop::life) trunks_ = trunks_of(stand);
    if (!length_is_known) {
        set_length(length_of(scene, std::max(last_.clock, 1 / fps_)));
        seconds_ = frames_ / fps_;
    }
    if (hold_ >= seconds_) hold_ = seconds_ / 4;  // a preset's hold may exceed a length that the user set
    pace_ =
        pace_of(scene_, last_.age, (settings().loop == Loop::life ? growth_ends * frames_ : moving_frames()) / fps_);
    if (!scene.sweeps.empty()) frame_all_sweeps(builder, cancelled);
    if (!scene.camera_keys.empty()) frame_all_keys(builder, cancelled);
    const CameraTrack::Move move = move_of(scene_);
    if (grows(scene_) && (move != CameraTrack::Move::none || any_lives(scene_.settings) || camera_is_directed(scene_)))
        track_.emplace(last_, move);
}

void Film::plan_camera(FrameBuilder& builder, const CancelCheck& cancelled) {
    if (!track_ || track_->is_measured()) return;
    const Scene finished = swept(scene_, 1);
    const double growing = settings().loop == Loop::life ? growth_ends : moving_frames() / std::max(turning_point(), 1);
    const auto moment_at = [&](double share) {
        return std::pair(pace_->age_at(share), keyed_camera(finished, share * growing));
    };
    track_->measure(finished, moment_at, builder, cancelled);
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
        const auto first = std::ranges::find(scene_.sweeps, sweep.address, &Sweep::address);
        if (&*first == &sweep && std::ranges::count(scene_.sweeps, sweep.address, &Sweep::address) > 1)
            notices_.push_back(
                fmt::format("{} is swept more than once, and only the last sweep counts", key_of(sweep.address)));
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

// A camera that keeps to the tree needs only its last view of it. Any other holds it from every side that it will see.
void Film::frame_all_keys(FrameBuilder& builder, const CancelCheck& cancelled) {
    constexpr int views = 12;
    const bool keeps = grows(scene_) && move_of(scene_) == CameraTrack::Move::keep;
    Scene scene = swept(scene_, 1);
    for (int view = keeps ? views : 0; view <= views; ++view) {
        scene.settings.camera = keyed_camera(scene_, 1. * view / views);
        const Framing framing = builder.final_shot(scene, cancelled, last_.framing.size).framing;
        last_.framing = keeps || (view == 0 && scene_.sweeps.empty()) ? framing : unite(last_.framing, framing);
    }
}

int Film::turning_point() const { return bounce_ ? frames_ / 2 : frames_ - 1; }

double Film::moving_frames() const { return turning_point() - std::round(hold_ * fps_ / (bounce_ ? 2 : 1)); }

// The progress of the growth and the sweeps at a frame, from 0 to 1.
double Film::share_at(int frame) const {
    const Loop loop = settings().loop;
    if (loop == Loop::life) return life_at(1. * frame / frames_);
    if (loop != Loop::none && loop != Loop::wind && loop != Loop::turntable) return 1. * frame / frames_;
    return frame >= moving_frames() ? 1 : frame / moving_frames();
}

double Film::time_at(int frame) const {
    if (loops(scene_)) return 1. * frame / frames_;
    return turning_point() == 0 ? 1 : 1. * (frame > turning_point() ? frames_ - frame : frame) / turning_point();
}

int Film::poster_frame() const {
    const bool has_poster = settings().poster && !loops(scene_) && scene_.sweeps.empty();
    return has_poster ? std::max(static_cast<int>(moving_frames()), 0) : 0;
}

Framing Film::framing_at_age(double age) const { return track_ ? track_->at(pace_->share_at(age)) : last_.framing; }

// Sets what changes with the time of the film, apart from the camera, and returns the age.
double Film::apply_time(Scene& scene, int frame) const {
    const Loop loop = settings().loop;
    const double share = share_at(frame), turn = 1. * frame / frames_;
    const double age = grows(scene_) ? pace_->age_at(share) : 0;
    scene = swept(scene_, share, age);
    const int end = scene_.sweeps.empty() || grows(scene_) ? step_at(last_.age) : last_step(scene);
    if (loop == Loop::year) apply_year_loop(scene, turn, end);
    if (loop == Loop::day) apply_day_loop(scene, turn, end);
    if (!grows(scene_)) return end;

    // An edit shows from the start of its step. The last frame of all is the picture that `render` gives.
    const double growing = loop == Loop::life ? growth_ends * frames_ : moving_frames();
    if (frame < turning_point())
        show_glides(scene, step_at(age),
                    [&](const Edit& edit) { return (frame - growing * pace_->share_at(edit.step - 1)) / fps_; });
    if (loop == Loop::life) return apply_life_loop(scene, turn, age, end, trunks_);
    const Season season = settings_at(scene, step_at(age)).season;
    if (age < pace_->slow_years() * scene.settings.steps_per_year)
        show_early_season(scene, age, pace_->slow_years());
    else if (season.years > 0 && settings().pace == FilmSettings::Pace::life && share < 1)
        show_season(scene, age, season.time - season.years * static_cast<float>(1 - share));  // so they pass evenly
    return age;
}

Scene Film::scene_of(int frame) const {
    if (frame > turning_point()) frame = frames_ - frame;
    const double share = share_at(frame);
    Scene scene;
    const double age = apply_time(scene, frame);
    const Framing framing = track_ ? track_->at(share) : last_.framing;
    scene.settings.camera = keyed_camera(scene, time_at(frame));
    if (camera_is_directed(scene_)) {
        // A seedling is framed with room for its next shoot, so its lower part is what must be seen.
        const auto steps = static_cast<float>(age);
        const float sprouted =
            grows(scene_) ? 0.35f * smoothstep(0.3f, 1.5f, steps) + 0.65f * smoothstep(2, 12, steps) : 1;
        keep_in_view(scene.settings, framing,
                     blend({0, vec2(0), vec2(0)}, track_ ? track_->tree_at(share) : framing, sprouted));
    }
    // The clock counts back from the end, so that the last frame is the picture that `render` gives.
    scene.shot = {.age = age, .clock = last_.clock - (turning_point() - frame) / fps_, .framing = framing};
    return scene;
}

}  // namespace sapwood
