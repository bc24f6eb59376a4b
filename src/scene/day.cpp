#include "scene/day.hpp"

namespace sapwood {
namespace {

constexpr float daytime = 0.66f;           // the fraction of the cycle that is daylight
constexpr float set_bearing = 118;         // degrees
constexpr float sunrise = 6, sunset = 20;  // hours

}  // namespace

Daylight daylight_at(float time) {
    if (time >= daytime) {
        const float share = (time - daytime) / (1 - daytime), depth = std::min(share, 1 - share);
        return {38 * smoothstep(0.13f, 0.4f, depth), set_bearing * (1 - 2 * smoothstep(0.08f, 0.92f, share)),
                glm::mix(saturate(depth / 0.3f), smoothstep(0, 0.3f, depth), 0.5f)};
    }
    const float share = time / daytime,
                angle = pi * glm::mix(share, smoothstep(0, 1, share), 0.6f);  // lingers when low
    const float height = std::sin(angle), ahead = std::cos(set_bearing * degree);
    const vec3 toward(-std::cos(angle) * std::sin(set_bearing * degree), height, glm::mix(ahead, 0.34f, height));
    return {std::max(0.f, std::atan2(toward.y, std::hypot(toward.x, toward.z)) / degree),
            std::atan2(toward.x, toward.z) / degree};
}

void follow_the_hour(Environment& environment) {
    if (environment.sky.hour == 0) return;
    const float since_sunrise = std::fmod(environment.sky.hour + 24 - sunrise, 24.f), day = sunset - sunrise;
    const Daylight light =
        daylight_at(since_sunrise < day ? daytime * since_sunrise / day
                                        : glm::mix(daytime, 1.f, (since_sunrise - day) / (24 - day)));
    environment.sun.elevation = light.elevation;
    environment.sun.azimuth = light.azimuth + environment.sky.turn;
    environment.sky.night = light.night;
}

}  // namespace sapwood
