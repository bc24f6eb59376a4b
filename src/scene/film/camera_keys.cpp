#include "scene/film/camera_keys.hpp"

#include "base/errors.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

using Knots = std::vector<glm::dvec2>;  // times and values

// Fritsch and Butland's monotone cubic interpolation, level at both ends.
double monotone_cubic(const Knots& knots, double time) {
    const auto after = std::ranges::upper_bound(knots, time, {}, [](glm::dvec2 knot) { return knot.x; });
    if (after == knots.begin() || after == knots.end()) return (after == knots.end() ? knots.back() : *after).y;
    const auto secant = [](auto knot) { return (knot[1].y - knot[0].y) / std::max(knot[1].x - knot[0].x, 1e-9); };
    const auto slope = [&](auto knot) {
        if (knot == knots.begin() || knot + 1 == knots.end()) return 0.;
        const double in = secant(knot - 1), out = secant(knot);
        return in * out > 0 ? 2 * in * out / (in + out) : 0.;
    };
    const double span = after->x - after[-1].x, t = (time - after[-1].x) / span;
    return std::lerp(after[-1].y, after->y, t * t * (3 - 2 * t)) +
           span * t * (1 - t) * (slope(after - 1) * (1 - t) - slope(after) * t);
}

double keyed_value(const Scene& scene, const Parameter& parameter, double time) {
    Knots knots;
    double value = std::get<float>(get(scene.settings, {&parameter}));
    for (const CameraKey& key : scene.camera_keys) {
        for (const auto& [given, number] : key.values) value = given == &parameter ? number : value;
        knots.emplace_back(key.time, value);
    }
    // A span of 0 is no length, so it cannot be passed through.
    if (parameter.key == "camera.span") std::erase_if(knots, [](glm::dvec2 knot) { return knot.y == 0; });
    if (knots.empty()) return 0;
    if (std::ranges::all_of(knots, [&](glm::dvec2 knot) { return knot.y == knots[0].y; })) return knots[0].y;
    if (scene.settings.film.loop != Loop::none) {
        const double gap = knots.back().y - knots[0].y;
        const glm::dvec2 period(1, parameter.key == "camera.yaw" ? 360 * std::round(gap / 360) : 0);
        if (knots.back().x - knots[0].x == 1) knots.pop_back();  // it is the same moment as the first
        const Knots once = knots;
        for (const glm::dvec2 knot : once) knots.push_back(knot + period);
        for (auto knot = once.rbegin(); knot != once.rend(); ++knot) knots.insert(knots.begin(), *knot - period);
    }
    // Equal ratios of these look like equal steps.
    if (parameter.key != "camera.zoom" && parameter.key != "camera.distance" && parameter.key != "camera.span")
        return monotone_cubic(knots, time);
    for (glm::dvec2& knot : knots) knot.y = std::log(knot.y);
    return std::exp(monotone_cubic(knots, time));
}

}  // namespace

Camera keyed_camera(const Scene& scene, double time) {
    if (scene.camera_keys.empty()) return scene.settings.camera;
    Settings keyed;
    for (const Parameter& parameter : parameters()) {
        if (parameter.section() != "camera") continue;
        const double value = keyed_value(scene, parameter, time);
        const bool has_wound_on = parameter.key == "camera.yaw" && std::abs(value) > parameter.range.high;
        set(keyed, {&parameter}, nearest_value(parameter, has_wound_on ? std::remainder(value, 360) : value));
    }
    return keyed.camera;
}

void add_camera_key(Scene& scene, double time) {
    Settings seen = scene.settings;
    // The window keeps yaw within half a turn of 0, but the camera should take the shorter way from its other keys.
    const float near = keyed_camera(scene, time).yaw, turned = near + std::remainder(seen.camera.yaw - near, 360.f);
    if (std::abs(turned) <= find_address("camera.yaw").parameter->range.high) seen.camera.yaw = turned;
    CameraKey key;
    for (const char* name : {"yaw", "pitch", "distance", "zoom", "pan_x", "pan_y", "aperture", "span"}) {
        const Address address = find_address(fmt::format("camera.{}", name));
        key.values.emplace_back(address.parameter, std::get<float>(get(seen, address)));
    }
    move_camera_key(scene, key, time);
}

CameraKey move_camera_key(Scene& scene, CameraKey key, double time) {
    constexpr double closest = 0.004;  // about a frame
    std::vector<CameraKey>& keys = scene.camera_keys;
    std::erase_if(keys, [&](const CameraKey& old) { return old == key || std::abs(old.time - time) < closest; });
    if (std::ssize(keys) >= limit::camera_keys) refuse("a scene holds at most {} camera keys", limit::camera_keys);
    key.time = std::round(time * 1e4) / 1e4;
    const auto later = std::ranges::upper_bound(keys, key.time, {}, &CameraKey::time);
    return *keys.insert(later, std::move(key));
}

}  // namespace sapwood
