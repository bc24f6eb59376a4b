#include "viewer/viewer.hpp"

#include "platform/system.hpp"
#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/shape_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

double seconds_now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

Viewer::Viewer(Window& window, App& app)
    : window_(window), app_(app), worker_(viewport_.in_software(), [this] {
          picture_ready_ = true;
          Window::wake();
      }) {
    app_.renderer = gl::renderer_name();
}

Viewer::~Viewer() { app_.thumbnails.clear(); }

void Viewer::step() {
    app_.history.keep(app_.document);
    if (actions::follow_file(app_)) gui_.wake();
    if (window_.take_close_request()) {
        actions::quit(app_);
        gui_.wake();
    }
    if (app_.quitting == Quitting::after_export) collect_notices();  // even if it is minimised
    if (app_.quitting == Quitting::now || !wait_for_work()) return;
    worker_.resume();
    draw([this](bool answering) {
        // When painting is slow, a frame that handles input skips it, so that the panels respond at once.
        if (!std::exchange(painted_slowly_, false) || !answering) paint_until_input();
    });
}

void Viewer::answer_input() {
    constexpr int most_frames = 8;
    gui_.read_events();
    for (int frame = 0; frame < most_frames && gui_.restless(); ++frame) draw([](bool) {});
}

// `paint` is told whether this frame has input to answer.
void Viewer::draw(const std::function<void(bool)>& paint) {
    if (!viewport_.busy() || (viewport_.is_refining() && picture_ready_)) take_picture();
    app_.thumbnails.collect();
    const bool answering = gui_.has_input(), was_full_screen = app_.full_screen = window_.full_screen();
    build_interface(gui_.begin_frame());
    request_picture();  // before painting, so that the worker works meanwhile
    paint(answering);
    if (viewport_.has_failed()) gui_.wake();
    viewport_.show(window_.framebuffer_size(), requested_.visible);
    gui_.end_frame();
    window_.set_title(fmt::format("Sapwood - {}{}", app_.document.name(), app_.document.is_saved() ? "" : " *"));
    if (app_.full_screen != was_full_screen) window_.set_full_screen(app_.full_screen);
    report();
}

// Sleeps until there is a reason to draw. False if there turns out to be none.
bool Viewer::wait_for_work() {
    const bool minimised = window_.framebuffer_size().x == 0 || window_.framebuffer_size().y == 0;
    const bool watching = app_.exporter.running() || app_.estimate.busy() || app_.checkup.running() ||
                          app_.thumbnails.busy() || worker_.busy() || app_.frame_rate > 0 || better_grade();
    const bool between_frames = app_.film_frame && app_.playback.playing && !minimised && !worker_.busy();
    const bool has_slices_left = !threads_allowed() && (worker_.busy() || app_.thumbnails.busy());
    const auto urgent = [&] { return gui_.restless() || picture_ready_ || viewport_.busy() || has_slices_left; };
    const double patience = between_frames ? 0.005 : watching ? 0.1 : 0.5;  // short, as signals do not end the wait
    gui_.read_events(!minimised && urgent() ? 0 : patience, [this] {
        if (window_.framebuffer_size().x == 0 || window_.framebuffer_size() == ivec2(requested_.size)) return;
        draw([this](bool) {
            if (viewport_.busy()) viewport_.advance();
        });
    });
    return !minimised && (watching || between_frames || urgent());
}

bool Viewer::playing_on() const { return actions::running(app_) && !app_.variation_grid.shown; }

bool Viewer::in_motion() const {
    return playing_on() || worker_.busy() || !app_.shown.settled || app_.drag_target > DragTarget::branch ||
           ImGui::IsAnyItemActive();
}

// A picture that stands still is drawn again, better each time.
std::optional<Grade> Viewer::better_grade() const {
    if (viewport_.grade() == Grade::best) return std::nullopt;
    if (viewport_.is_draft()) return Grade::good;
    // The best would slow an export down, and a slow browser would queue it ahead of the panel.
    if (app_.exporter.running() || app_.checkup.running() ||
        (system::in_browser && governor_.level().grade == Grade::draft))
        return std::nullopt;
    return Grade::best;
}

void Viewer::take_picture() {
    const double now = seconds_now();
    const auto start = [&](QualityGovernor::Level level) {
        level.supersampled &= !system::in_browser || window_.content_scale() <= 2.2f;  // a phone has pixels enough
        viewport_.start(app_.shown, level);
    };
    picture_ready_ = false;
    auto frame = worker_.take();
    app_.growing_slowly = worker_.seconds_working() > 0.4;
    if (!frame) {
        if (now - last_picture_ > 0.5 && !worker_.busy()) app_.frame_rate = 0;
        if (const auto grade = better_grade();
            grade && !in_motion() && now - last_picture_ > (grade == Grade::best ? 0.7 : 0.15))
            start({*grade, true, 1});
        return;
    }
    app_.shown = std::move(*frame);
    const double seconds = std::max(now - std::exchange(last_picture_, now), 1e-3), rate = app_.frame_rate;
    if (std::exchange(was_playing_, playing_on()) && playing_on()) judge_frame(seconds);
    start(in_motion() ? governor_.level() : QualityGovernor::levels.front());
    app_.frame_rate = 1 / (rate > 0 ? glm::mix(1 / rate, seconds, 0.15) : std::min(seconds, 0.1));
}

// Only drawing can be made quicker, so a frame that waited for growth, or for a film's next frame, is not counted.
void Viewer::judge_frame(double seconds) {
    const FrameWorker::Result& shown = app_.shown;
    if (!shown.frame.state.look.traits().lit || shown.seconds > 0.6 * seconds || seconds > 2) return;
    if (app_.film_frame && seconds * shown.film_fps < 1.5) return;
    governor_.add_frame(threads_allowed() ? seconds : seconds - shown.seconds);
}

// Collects export results and storage failures. It runs before the panels are drawn, so they show in the same frame.
void Viewer::collect_notices() {
    if (const auto outcome = app_.exporter.take_outcome()) {
        const bool leaves = app_.quitting == Quitting::after_export && !outcome->failed;
        app_.quitting = leaves ? Quitting::now : Quitting::no;
        app_.notice = {.text = in_users_words(outcome->message),
                       .is_error = outcome->failed,
                       .lasting = true,
                       .folder = outcome->folder};
    }
    if (const auto outcome = app_.checkup.take_outcome(); outcome && app_.report) app_.report = outcome->message;
    if (const std::string failure = viewport_.take_failure(); !failure.empty()) {
        failed_style_ = app_.document.scene().settings.look.style;
        app_.notice = {
            .text = fmt::format("The graphics driver failed, so the tree is drawn simply ({}). Help has a report.",
                                failure.substr(0, failure.find_first_of(":\n"))),
            .is_error = true,
            .lasting = true};
    }
    if (const std::string failure = app_.history.take_failure(); !failure.empty())
        app_.notice = {
            .text = "Changes will be lost unless you save them: " + failure, .is_error = true, .lasting = true};
}

void Viewer::take_input(const Gui::Input& input) {
    // The first click of a double click has already moved the slider, so undo that: the user wants to type a value.
    if (ui::slider_double_clicked() && before_click_)
        app_.document = *before_click_;
    else if (ImGui::IsMouseClicked(0))
        before_click_ = app_.document;
    if (ImGui::IsMouseClicked(0) && !app_.on_notice && !app_.notice.lasting) app_.notice = {};
    for (const std::string& path : input.dropped) actions::attempt(app_, [&] { actions::take_dropped(app_, path); });
    for (const std::string& path : input.picked) actions::attempt(app_, [&] { actions::take_picked(app_, path); });
    for (const KeyPress press : input.keys) {
        idle_keys_ += press.key == keys::pause;
        actions::attempt(app_, [&] { handle_shortcut(app_, press); });
    }
    actions::attempt(app_, [&] { handle_pointer(app_); });
}

void Viewer::build_interface(const Gui::Input& input) {
    collect_notices();
    take_input(input);
    if (app_.panel_visible && app_.page == Page::output && !app_.exporter.running())
        app_.estimate.want(actions::recording(app_));
    else
        app_.estimate.rest();
    if (layout_of(app_).side_panel) draw_side_panel(app_);
    if (layout_of(app_).transport) {
        draw_transport(app_);
        draw_selected_event(app_);
    }
    if (app_.variation_grid.shown) {
        draw_variations(app_);
    } else if (outlining(app_)) {
        draw_export_outline(app_);
    } else if (app_.panel_visible) {
        draw_hints(app_);
        draw_tree_status(app_);
    }
    if (const std::string error = ui::take_typing_error(); !error.empty()) app_.notice = {error, true};
    draw_pointed_branch(app_);
    draw_notices(app_);
    // An auto-sized card takes a frame or two to fit new text.
    if (const std::string words = app_.notice.text + app_.shown.message + app_.shape_tools.offered.path.string();
        std::exchange(notice_words_, words) != words)
        gui_.wake();
    draw_offered_picture(app_);
    if (app_.help_visible) draw_help(app_);
    app_.browser.draw();
    if (!ImGui::IsAnyMouseDown() && !ImGui::IsAnyItemActive()) actions::end_gesture(app_);
}

void Viewer::request_picture() {
    Playback& playback = app_.playback;
    const int end = actions::end_of_play(app_);
    const bool idle = !worker_.busy() && !(picture_ready_ && viewport_.busy() && !viewport_.is_refining());
    const bool moving = playing_on();
    if (idle) {  // playback waits for the worker, so heavy growth slows down instead of skipping steps
        const double now = seconds_now(), seconds = std::min(now - std::exchange(last_advance_, now), 0.2);
        if (moving && app_.film_frame)
            *app_.film_frame = std::fmod(*app_.film_frame + (was_moving_ ? seconds : 0) * app_.shown.film_fps,
                                         std::max(app_.shown.film_frames, 1));
        else if (moving || playback.pause_at)
            playback.advance(was_moving_ ? seconds : 0.01, actions::pace(app_), end);
        was_moving_ = moving;
    }
    const vec2 size = glm::max(window_.framebuffer_size(), 1), pixels = size / vec2(glm::max(window_.size(), 1));
    const Area open = layout_of(app_).view, area = outlining(app_) ? export_area(app_) : open;
    // Tracings are part of the interface, so they go with the panel, and are in no recording.
    const Scene& scene = app_.document.scene();
    const bool traces = app_.last_act && app_.panel_visible && !outlining(app_) && !scene.settings.explain.shown;
    app_.watched_until =
        playback.age > actions::end_of_life(app_) ? std::max(app_.watched_until, playback.age) : app_.watched_until;
    // A key's zoom and pan are relative to the film's framing, so a new one must be framed by that too.
    const bool keys_need_the_film = !scene.camera_keys.empty() &&
                                    scene.settings.film.camera != FilmSettings::Camera::follow &&
                                    app_.camera_mode == FrameWorker::CameraMode::follow;
    const FrameWorker::Request request{
        .scene = app_.document.shared(),
        .age = std::min<double>(playback.age, end),
        .clock = playback.clock,
        .cleared = playback.cleared,
        .size = size,
        .subject = {area.corner * pixels, area.size * pixels},
        .visible = {glm::floor(open.corner * pixels), glm::ceil(open.size * pixels) + 1.f},
        .inspected = actions::inspecting(app_),
        .pointed =
            scene.settings.explain.shown && scene.settings.explain.topic >= Explain::Topic::pipes ? app_.examined : 0,
        .tracing = traces ? ActTracer::Request{app_.last_act, app_.ghost, !playback.playing} : ActTracer::Request(),
        .camera_mode = outlining(app_) || keys_need_the_film ? FrameWorker::CameraMode::film : app_.camera_mode,
        .held = app_.held,
        .film_frame = app_.film_frame ? std::optional(static_cast<int>(*app_.film_frame)) : std::nullopt,
        .ignores_keys = app_.reframing,
        .without_gl = failed_style_ == scene.settings.look.style,
        .usual_fps = usual_fps(app_.exports.film_extension)};
    if (!ImGui::IsAnyMouseDown()) playback.age = request.age;  // a drag in progress may move the end back out
    if (!app_.variation_grid.shown && (request != requested_ || (idle && !app_.shown.settled)))
        worker_.submit(requested_ = request);
}

void Viewer::paint_until_input() {
    const double start = seconds_now();
    while (viewport_.busy()) {
        viewport_.advance();
        if (!viewport_.busy()) break;
        gui_.read_events();
        if (gui_.restless() || system::in_browser || (viewport_.is_refining() && picture_ready_))
            break;                               // a page receives input only between frames
        if (seconds_now() - start > 0.3) break;  // signals and an editor's saves send no event
    }
    painted_slowly_ = seconds_now() - start > 0.008;
}

void Viewer::report() const {
    probe::note("age", std::to_string(app_.shown.shot.age));
    probe::note("film frame", app_.shown.request.film_frame ? std::to_string(*app_.shown.request.film_frame) : "none");
    probe::note("segments", std::to_string(app_.shown.segments));
    probe::note("edits", std::to_string(app_.document.scene().edits.size()));
    probe::note("yaw", std::to_string(app_.shown.scene ? app_.shown.scene->settings.camera.yaw : 0));
    probe::note("framed height", std::to_string(app_.shown.shot.framing.extent().y));
    probe::note("cuts", std::to_string(app_.document.scene().cuts.size()));
    probe::note("camera keys", std::to_string(app_.document.scene().camera_keys.size()));
    probe::note("ties", std::to_string(app_.document.scene().ties.size()));
    probe::note("playing", app_.playback.playing ? "yes" : "no");
    probe::note("window", fmt::format("{}x{}", window_.size().x, window_.size().y));
    probe::note("zoom", std::to_string(app_.document.scene().settings.camera.zoom));
    probe::note("steps a second", std::to_string(app_.document.scene().settings.speed));
    probe::note("scene", app_.document.name());
    probe::note("up to date", app_.shown.request == requested_ && app_.shown.settled &&
                                      (!viewport_.busy() || viewport_.is_refining()) &&
                                      (!viewport_.is_draft() || in_motion())
                                  ? "yes"
                                  : "no");
    probe::note("pictures", std::to_string(viewport_.pictures_shown()));
    probe::note("painting", viewport_.busy() ? "yes" : "no");
    probe::note("draft", viewport_.is_draft() ? "yes" : "no");
    probe::note("quality level", std::to_string(governor_.rank()));
    probe::note("refined", viewport_.grade() == Grade::best && !viewport_.busy() ? "yes" : "no");
    probe::note("fps", std::to_string(app_.frame_rate));
    probe::note("longest slice", std::to_string(worker_.longest_slice()));
    probe::note("restless", gui_.restless() ? "yes" : "no");
    probe::note("typing", ImGui::GetIO().WantTextInput ? "yes" : "no");
    probe::note("idle keys", std::to_string(idle_keys_));
    probe::publish();
}

}  // namespace sapwood
