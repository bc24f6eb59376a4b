#include "viewer/shape_actions.hpp"

#include <utility>

#include "growth/rules/shape/targets.hpp"
#include "media/file_kind.hpp"
#include "scene/assets/assets.hpp"
#include "scene/assets/painting.hpp"
#include "scene/files/open.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/compound_values.hpp"
#include "viewer/actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {
namespace {

Species present_species(const App& app) {
    const Settings settings = present_settings(app);
    return settings.planted()[std::clamp<std::ptrdiff_t>(app.kind, 0, std::ssize(settings.planted()) - 1)];
}

void place_shape(App& app, const CrownShape& shape) {
    change(app, address_for(app, "crown.size"), shape.size);
    change(app, address_for(app, "crown.lift"), shape.lift);
    change(app, address_for(app, "crown.shift"), shape.shift);
}

void turn_shape(App& app, float turn) {
    if (present_shoots(app).shape.turn != turn) change(app, address_for(app, "crown.turn"), turn);
}

// A flat tree cannot turn, so there the camera does.
void face_the_eye(App& app) {
    Camera camera = app.document.scene().settings.camera;
    if (!present_shoots(app).flat) return turn_shape(app, camera.turntable == 0 ? camera.yaw : 0);
    camera.yaw = 0;
    move_camera(app, camera);
}

// Turns a stroke into a trunk's path. A stroke that begins near the foot is moved to begin there. Points that are close
// together are dropped, and the rest are smoothed to remove jitter.
Path path_from(std::span<const vec3> stroke, float stature) {
    const vec3 start = stroke.front();
    const bool from_foot = glm::length(start) < 0.15f * stature;
    Path path;
    for (vec3 last(0); const vec3 drawn : stroke) {
        vec3 point = from_foot ? drawn - start : drawn;
        point.y = std::max(point.y, 0.f);
        if (glm::distance(point, last) > 0.025f * stature && std::ssize(path) < limit::path_points)
            path.push_back(last = point);
    }
    for (std::size_t k = 1; k + 1 < path.size(); ++k) path[k] = (path[k - 1] + 2.f * path[k] + path[k + 1]) / 4.f;
    return path;
}

// Growth restarts, because wood that has already grown cannot follow the new path.
void draw_trunk(App& app, std::span<const vec3> stroke) {
    const Path path = path_from(stroke, stature(app));
    if (path.empty()) return;
    change_throughout(app, address_for(app, "trunk.path"), path);
    app.shape_tools.pen = Pen::none;
    restart(app);
}

void paint(App& app, std::span<const vec3> stroke) {
    const float radius = static_cast<float>(app.shape_tools.brush) / 100 * stature(app);
    const CrownShape shape = painted(present_shoots(app), stroke, radius, app.shape_tools.pen == Pen::eraser);
    change(app, address_for(app, "crown.image"), shape.image);
    place_shape(app, shape);
    turn_shape(app, 0);
}

void edit_obstacles(App& app, const std::function<void(Obstacles&)>& edit) {
    Obstacles obstacles = present_settings(app).obstacles;
    edit(obstacles);
    change(app, find_address("obstacles"), obstacles);
}

// Shows what each of the parameters would cut out of a picture, so that the user can choose before anything changes.
void offer_picture(App& app, const fs::path& path, std::initializer_list<std::string_view> keys) {
    Bitmap picture;
    try {
        picture = read_picture(path);
    } catch (const InputError& error) {
        refuse("{}: {}", path.filename().string(), error.what());
    }
    OfferedPicture offer{fs::absolute(path), app.shape_tools.offered.number + 1};
    for (const std::string_view key : keys) {
        OfferedPicture::Use& use = offer.uses.emplace_back(OfferedPicture::Use{key});
        try {
            use.cut_out = cut_out_for(key, picture);
        } catch (const InputError& error) {
            use.fault = error.what();
        }
    }
    app.shape_tools.offered = std::move(offer);
    app.notice = {};
}

}  // namespace

Address address_for(const App& app, std::string_view key) {
    const Parameter* parameter = find_address(key).parameter;
    const bool has_kind = parameter->of_species() && app.kind < std::ssize(app.document.scene().settings.kinds);
    return {parameter, has_kind ? app.kind : -1};
}

Shoots present_shoots(const App& app) { return present_species(app).habit.shoots; }

float stature(const App& app) { return stature_of(present_species(app).habit); }

void give(App& app, Address address, std::string_view text) {
    const Parameter& parameter = *address.parameter;
    const bool is_shape = parameter.effect == Effect::growth, was_finished = app.playback.age >= end_of_life(app);
    if (is_shape && !relevant(present_settings(app), address))
        refuse("only shoots grow into a shape, and this tree grows by forks; try the preset 'word'");
    const bool was_painting = is_painting(present_shoots(app).shape);
    try {
        change(app, address, asset_named(parameter.key, text));
    } catch (const InputError& error) {
        throw InputError(in_users_words(error.what()));
    }
    if (is_shape && was_painting) place_shape(app, {});
    if (is_shape && !text.empty()) face_the_eye(app);
    const bool waits = is_shape && !app.playback.playing && app.playback.age < end_of_life(app) && !text.empty();
    if (!app.notice.offers_undo) app.notice = {waits ? "Press play, and the crown grows into it." : ""};
    if (is_shape && was_finished && app.playback.playing && app.mode == Mode::steer) restart(app);
}

void take_dropped(App& app, const fs::path& path) {
    std::error_code ignored;
    const std::string start = fs::is_regular_file(path, ignored) ? read_start(path, bytes_that_tell_a_kind) : "";
    if (is_font(start)) return give(app, address_for(app, "crown.font"), fs::absolute(path).string());
    if (!is_image(start) || holds_a_scene(path)) return open_file(app, path);
    offer_picture(app, path, {"crown.image", "foliage.image", "wood.image"});
}

void take_for(App& app, Address address, const fs::path& path) {
    const std::string_view key = address.parameter->key;
    if (key == "crown.font" || key == "wood.image") return give(app, address, fs::absolute(path).string());
    offer_picture(app, path, {key});
}

void take_picked(App& app, const fs::path& path) {
    app.picking ? take_for(app, *app.picking, path) : take_dropped(app, path);
}

void select_tool(App& app, Pen pen) {
    const Pen before = std::exchange(app.shape_tools.pen, app.shape_tools.pen == pen ? Pen::none : pen);
    if (app.shape_tools.pen == Pen::none) return frame_tree(app);
    if (before != Pen::none) return;
    app.variation_grid.shown = false;
    app.garden.tool = Tool::none;
    app.film_frame.reset();
    Camera camera = app.document.scene().settings.camera;
    camera.yaw = camera.turntable = camera.pan_x = camera.pan_y = 0;
    camera.pitch = std::min(camera.pitch, 10.f);
    camera.zoom = 1;
    move_camera(app, camera);
    app.camera_mode = FrameWorker::CameraMode::hold;
    const float height = stature(app);
    app.held = Framing{1.2f * height, vec2(-0.7f, -0.04f) * height, vec2(0.7f, 1.1f) * height};
}

void finish_stroke(App& app) {
    const std::vector<vec3> stroke = std::exchange(app.shape_tools.stroke, {});
    if (stroke.empty() || app.shape_tools.pen == Pen::none) return;
    if (app.shape_tools.pen != Pen::trunk) return paint(app, stroke);
    draw_trunk(app, stroke);
    if (app.shape_tools.pen == Pen::none) frame_tree(app);
}

// Places a new obstacle to the right or left of the tree on screen, alternately.
void add_obstacle(App& app, Obstacle::Shape shape) {
    edit_obstacles(app, [&](Obstacles& obstacles) {
        if (std::ssize(obstacles) == limit::obstacles) refuse("a scene holds at most {} obstacles", limit::obstacles);
        const float height = stature(app), rounds = std::floor(static_cast<float>(obstacles.size()) / 2);
        const vec3 aside =
            app.shown.frame.view.right * ((obstacles.size() % 2 == 0 ? 1.f : -1.f) * (0.3f + 0.05f * rounds));
        const bool is_box = shape == Obstacle::Shape::box;
        obstacles.push_back({shape, (aside + up * (is_box ? 0.3f : 0.5f)) * height,
                             (is_box ? vec3(0.12f, 0.6f, 0.4f) : vec3(0.28f)) * height});
        app.shape_tools.obstacle = static_cast<int>(obstacles.size()) - 1;
    });
    app.shape_tools.pen = Pen::none;
    if (app.camera_mode == FrameWorker::CameraMode::follow)
        app.camera_mode = FrameWorker::CameraMode::whole;  // a close-up of a seedling would miss it
}

std::optional<Obstacle> selected_obstacle(const App& app) {
    const Obstacles obstacles = present_settings(app).obstacles;
    const int index = app.shape_tools.obstacle;
    return index >= 0 && index < std::ssize(obstacles) ? std::optional(obstacles[index]) : std::nullopt;
}

void change_obstacle(App& app, const Obstacle& obstacle) {
    if (selected_obstacle(app).value_or(obstacle) == obstacle) return;
    constexpr float most = limit::farthest, least = limit::thinnest;
    const Obstacle allowed{obstacle.shape, glm::clamp(obstacle.centre, -most, most) + 0.f,
                           glm::clamp(obstacle.size, least, most)};
    edit_obstacles(app, [&](Obstacles& obstacles) { obstacles[app.shape_tools.obstacle] = allowed; });
}

void remove_obstacle(App& app) {
    if (!selected_obstacle(app)) return;
    edit_obstacles(app, [&](Obstacles& obstacles) { obstacles.erase(obstacles.begin() + app.shape_tools.obstacle); });
    app.shape_tools.obstacle = -1;
}

}  // namespace sapwood::actions
