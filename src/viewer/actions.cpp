#include "viewer/actions.hpp"

#include <random>
#include <set>
#include <utility>

#include <fmt/ranges.h>

#include "scene/assets/assets.hpp"
#include "scene/film/camera_keys.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {
namespace {

bool finished(const App& app) { return app.playback.age >= end_of_play(app); }

// While a film plays, the timeline has no step to steer from.
const Gesture& present_gesture(App& app) {
    if (app.gesture) return *app.gesture;
    const bool steers = app.mode == Mode::steer && !app.film_frame;
    const Timing timing{std::min(present_step(app), end_of_play(app)), finished(app), steers,
                        steers && app.steers_appearance};
    return app.gesture.emplace(Gesture{timing, app.document.shared()});
}

std::string describe(const Losses& losses) {
    const auto counted = [](std::ptrdiff_t count, const char* noun) {
        return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
    };
    std::set<std::string> names;
    for (const Address address : losses.edits)
        names.insert(address.parameter->section() == "sun" ? "the sun" : full_label_of(address));
    std::vector<std::string> parts;
    if (!names.empty())
        parts.push_back(fmt::format("{} of {}", counted(std::ssize(losses.edits), "edit"), fmt::join(names, ", ")));
    if (losses.cuts > 0) parts.push_back(counted(losses.cuts, "cut"));
    if (losses.ties > 0) parts.push_back(counted(losses.ties, "tie"));
    return fmt::format("That removed {}.", fmt::join(parts, ", and "));
}

// The framing of an opened PNG suits only its own moment and camera. A drawing tool needs the one that it has set.
void release_framing(App& app) {
    if (!app.held || app.shape_tools.pen != Pen::none) return;
    app.held.reset();
    app.camera_mode = FrameWorker::CameraMode::follow;
}

// The step at which the segment budget ended growth, if it has.
std::optional<int> step_when_full(const App& app) {
    return app.shown.full && app.shown.request.scene == app.document.shared() ? std::optional(app.shown.step)
                                                                              : std::nullopt;
}

// A change to the whole life leaves nothing to point out, and one of appearance leaves the last act as it was.
void note_act(App& app, const std::shared_ptr<const Scene>& before) {
    const Scene& after = app.document.scene();
    Scene as_long = *before;
    as_long.settings.steps = after.settings.steps;
    const int in_common = last_step_in_common(as_long, after);
    if (in_common == std::numeric_limits<int>::max()) return;
    const bool at_once = before->cuts != after.cuts || before->ties != after.ties;
    app.last_act = in_common < 0 ? std::nullopt : std::optional(LastAct{before, in_common, in_common + at_once});
    app.last_act_effect.clear();
}

std::optional<Edit> other_half(const Scene& scene, const Event& event) {
    const auto* edit = std::get_if<Edit>(&event);
    return edit ? paired_sun_edit(scene, *edit) : std::nullopt;
}

}  // namespace

int present_step(const App& app) { return step_at(app.playback.age); }

Settings present_settings(const App& app) { return settings_at(app.document.scene(), present_step(app)); }

int end_of_life(const App& app) {
    return std::min(step_when_full(app).value_or(2 * limit::steps), last_step(app.document.scene()));
}

int end_of_play(const App& app) {
    const Scene& scene = app.document.scene();
    const bool is_endless = (app.carries_on || any_lives(scene.settings)) && goes_on(scene);
    return is_endless ? step_when_full(app).value_or(limit::steps) : end_of_life(app);
}

double end_of_timeline(const App& app) {
    return std::max<double>(std::min<double>(app.watched_until, end_of_play(app)), end_of_life(app));
}

double pace(const App& app) {
    const Scene& scene = app.document.scene();
    const double speed = scene.settings.speed, end = end_of_life(app);
    const double calm = any_lives(scene.settings) ? scene.settings.steps_per_year : 2;  // a year a second
    if (app.playback.age >= end) return std::min(speed, calm);
    return app.playback.pause_at ? speed : Pace(scene, end, end / speed).speed_at(app.playback.age);
}

void change_scene(App& app, const std::function<void(Scene&)>& make_change) {
    const Gesture& gesture = present_gesture(app);
    app.document.change(make_change);
    const Losses losses = losses_between(*gesture.before, app.document.scene(), gesture.timing.step);
    if (!losses.edits.empty() || losses.cuts + losses.ties > 0)
        app.notice = {.text = describe(losses), .offers_undo = true};
    note_act(app, gesture.before);
}

void end_gesture(App& app) {
    app.gesture.reset();
    app.document.end_gesture();
}

void change(App& app, Address address, const Value& value) {
    if (address.parameter->section() == "camera") {
        Settings settings = app.document.scene().settings;
        set(settings, address, value);
        return move_camera(app, settings.camera);
    }
    const Timing timing = present_gesture(app).timing;
    const int step = first_step_of_change(app.document.scene(), address, timing);
    change_scene(app, [&](Scene& scene) {
        set_from(scene, step, address, value);
        if (std::holds_alternative<Asset>(value)) load_assets(scene, {.folder = app.scene_folder});
    });
    if (step > 0 && address.parameter->shapes_wood())
        app.last_act_effect = effect_of(address, get(settings_at(*app.gesture->before, step), address), value);
    if (address.parameter->key == "steps") {
        app.watched_until = 0;
        app.carries_on = false;
        app.playback.age = std::min<double>(app.playback.age, end_of_life(app));
    }
    if (!timing.finished) return;
    if (app.mode == Mode::regrow) app.playback.age = end_of_life(app);
    if (!app.document.scene().compared.empty()) return;
    if (!timing.steers_growth || address.parameter->effect != Effect::growth || app.notice.offers_undo) return;
    if (step > 0)
        app.notice = {"The tree has finished, and its edits stay. To change its whole life, choose Regrow."};
    else if (!std::exchange(app.knows_of_regrowing, true))
        app.notice = {"The tree had finished, so it was regrown. To steer it, go back along the timeline."};
}

void change_throughout(App& app, Address address, const Value& value) {
    change_scene(app, [&](Scene& scene) { set_from(scene, 0, address, value); });
}

void undo(App& app) {
    end_gesture(app);
    app.document.undo();
    app.last_act.reset();
    if (app.notice.offers_undo) app.notice = {};
}

void redo(App& app) {
    end_gesture(app);
    const std::shared_ptr<const Scene> before = app.document.shared();
    app.document.redo();
    note_act(app, before);
}

void toggle_explain(App& app) {
    const bool shown = !app.document.scene().settings.explain.shown;
    change(app, find_address("look.explain"), shown);
    // On a finished tree there is little to explain.
    if (shown && app.playback.playing && !app.film_frame && finished(app)) restart(app);
}

void toggle_compare(App& app) {
    const Scene& scene = app.document.scene();
    if (scene.compared.empty())
        return compare_by(app, find_address(only_forks(scene.settings) ? "forks.angle" : "shoots.wander"));
    change_scene(app, [](Scene& changed) {
        changed.compared.clear();
        changed.lesson.reset();
    });
}

void compare_by(App& app, Address address) {
    const Settings& settings = app.document.scene().settings;
    const Parameter& parameter = *address.parameter;
    const Value own = get(settings, {&parameter, settings.kinds.empty() ? -1 : std::max(address.kind, 0)});
    Value other = own;
    if (auto* on = std::get_if<bool>(&other)) {
        *on = !*on;
    } else if (auto* choice = std::get_if<Choice>(&other)) {
        choice->index = static_cast<std::uint8_t>((choice->index + 1) % parameter.choices.size());
    } else if (auto* colour = std::get_if<Colour>(&other)) {
        *colour = pack(1.f - rgb(*colour));
    } else if (const auto number = number_in(own)) {
        const auto [low, high] = parameter.key == "seed" ? Range{*number + 1, *number + 1}
                                                         : useful_range(app.document.as_opened(), {&parameter});
        other = nearest_value(parameter, *number - low > high - *number ? low : high);
    }
    change_scene(app, [&](Scene& scene) {
        set_from(scene, 0, address, own);
        scene.compared = {{address, other}};
        scene.lesson.reset();
    });
}

void toggle_fixed_scale(App& app) {
    constexpr float headroom = 1.35f;
    const Settings& settings = app.document.scene().settings;
    Camera camera = settings.camera;
    float height = 0;
    for (const Species& kind : settings.planted()) height = std::max(height, stature_of(kind.habit));
    for (const Stature& tree : app.shown.statures) height = std::max(height, tree.height);
    camera.span = camera.span > 0 ? 0 : headroom * height;
    move_camera(app, camera);
    frame_tree(app);
}

bool inspecting(const App& app) {
    const Tool tool = app.garden.tool;
    return !app.film_frame &&
           (tool == Tool::scissors || tool == Tool::tie || app.document.scene().settings.explain.shown);
}

int place_of(const App& app, const Event& event) {
    if (const auto* edit = std::get_if<Edit>(&event)) return edit->step;
    if (const auto* cut = std::get_if<Cut>(&event)) return cut->step;
    if (const auto* tie = std::get_if<Tie>(&event)) return tie->step;
    return place_of_key(app, std::get<CameraKey>(event));
}

void remove_event(App& app, const Event& event) {
    app.document.change([&](Scene& scene) {
        if (const auto half = other_half(scene, event)) std::erase(scene.edits, *half);
        if (const auto* edit = std::get_if<Edit>(&event)) std::erase(scene.edits, *edit);
        if (const auto* cut = std::get_if<Cut>(&event)) std::erase(scene.cuts, *cut);
        if (const auto* tie = std::get_if<Tie>(&event)) std::erase(scene.ties, *tie);
        if (const auto* key = std::get_if<CameraKey>(&event)) std::erase(scene.camera_keys, *key);
    });
    app.last_act.reset();
}

void move_event(App& app, const Event& event, int step) {
    if (const auto* key = std::get_if<CameraKey>(&event))
        return app.document.change(
            [&](Scene& scene) { app.selected = move_camera_key(scene, *key, time_of_place(app, step)); });
    const std::optional<Edit> half = other_half(app.document.scene(), event);
    Event moved = event;
    std::visit(
        [&](auto& held) {
            if constexpr (requires { held.step; }) held.step = step, held.year.reset();
        },
        moved);
    if (auto* tie = std::get_if<Tie>(&moved)) tie->year = 1. * step / app.document.scene().settings.steps_per_year;
    remove_event(app, event);
    change_scene(app, [&](Scene& scene) {
        if (step > last_step(scene)) make_time_to_answer(scene, step);
        if (const auto* edit = std::get_if<Edit>(&moved)) add_edit(scene, *edit);
        if (const auto* tie = std::get_if<Tie>(&moved)) add_tie(scene, *tie);
        if (half) add_edit(scene, {.step = step, .address = half->address, .value = half->value, .glide = half->glide});
        if (const auto* cut = std::get_if<Cut>(&moved)) add_cut(scene, *cut);
    });
    app.selected = moved;
}

void toggle_variations(App& app) {
    app.variation_grid.shown = !app.variation_grid.shown;
    if (!app.variation_grid.shown) return;
    if (std::exchange(app.shape_tools.pen, Pen::none) != Pen::none) frame_tree(app);
    app.garden.tool = Tool::none;
    app.film_frame.reset();
    app.selected.reset();
}

void adopt(App& app, const Variation& variation) {
    change_scene(app, [&](Scene& scene) { scene = variation.scene; });
    app.playback.age = last_step(variation.scene);
    frame_tree(app);
}

bool running(const App& app) {
    return app.playback.playing && (app.film_frame || !finished(app) || moves_when_grown(present_settings(app)));
}

void toggle_play(App& app) {
    if (running(app)) return app.playback.pause();
    app.carries_on |= !app.film_frame && finished(app);
    if (!app.film_frame && finished(app)) restart(app);
    app.playback.playing = true;
    app.reframing = false;
    release_framing(app);
}

void play_or_replay(App& app) {
    if (!app.film_frame && finished(app)) app.playback.pause();
    toggle_play(app);
}

void step_forward(App& app) {
    if (app.film_frame) return scrub_film(app, *app.film_frame + 1);
    const double next = app.playback.pause_at.value_or(std::floor(app.playback.age + 1e-9)) + 1;
    app.carries_on |= finished(app);
    app.playback.pause();
    app.playback.run_to(next);
    release_framing(app);
}

void step_back(App& app) {
    if (app.film_frame) return scrub_film(app, *app.film_frame - 1);
    scrub(app, std::max(0, present_step(app) - 1));
}

void scrub(App& app, double age) {
    app.playback = {.age = age, .clock = age / app.document.scene().settings.speed, .playing = false};
    release_framing(app);
}

void restart(App& app) {
    if (app.film_frame) return show_film(app, true);
    app.playback = {};
    app.watched_until = 0;
    app.carries_on = false;
    release_framing(app);
}

void new_seed(App& app) {
    change(app, find_address("seed"), std::int64_t{std::random_device()() % 1'000'000});
    if (app.mode == Mode::steer) restart(app);
}

void change_speed(App& app, double factor) {
    const Address speed = find_address("speed");
    change(app, speed, nearest_value(*speed.parameter, app.document.scene().settings.speed * factor));
}

void move_camera(App& app, const Camera& camera) {
    release_framing(app);
    if (!app.film_frame || app.reframing || app.document.scene().camera_keys.empty())
        return app.document.move_camera(camera);
    // The keys would overrule it. So the film stops, and the user takes over from the view that it had.
    app.playback.pause();
    app.reframing = true;
    app.document.move_camera(keyed_camera(app.document.scene(), app.shown.film_time));
}

void frame_tree(App& app) {
    Camera camera = app.document.scene().settings.camera;
    camera.zoom = 1;
    camera.pan_x = camera.pan_y = 0;
    app.document.move_camera(camera);
    app.camera_mode = FrameWorker::CameraMode::follow;
    app.held.reset();
}

}  // namespace sapwood::actions
