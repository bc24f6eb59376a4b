#include "render/exposure.hpp"

namespace sapwood {
namespace {

// One of `count` points that cover the unit disc evenly, on Fermat's spiral.
vec2 on_disc(int number, int count) {
    constexpr float golden_angle = 2.39996f;
    const auto place = static_cast<float>(number);
    return std::sqrt((place + 0.5f) / static_cast<float>(count)) *
           vec2(std::cos(golden_angle * place), std::sin(golden_angle * place));
}

}  // namespace

Exposure::Exposure(vec3 toward_sun, float sun_radius, int number, int count)
    : toward_light(toward_sun), baked_sky(0.45f) {
    constexpr float lowest_sine = 0.1f;
    const int half = count / 2, turn = number / 2;
    const vec2 point = on_disc(turn, half);
    in_pixel =
        glm::fract(0.5f + vec2(0.754878f, 0.56984f) * static_cast<float>(turn) + (number % 2 == 0 ? 0 : 0.37f)) - 0.5f;
    on_lens = on_disc(turn * 5 % half, half) * (number % 2 == 0 ? 1.f : -1.f);
    if (number % 2 == 0) {
        const vec3 side = left_of(toward_sun);
        toward_light =
            glm::normalize(toward_sun + sun_radius * (side * point.x + glm::cross(toward_sun, side) * point.y));
        of_sunlight = 2;
        return;
    }
    // Directions are uniform over the sky, so the mean cosine to level ground is about a half.
    const float sine = glm::mix(1.f, lowest_sine, glm::dot(point, point));
    toward_light = vec3(point.x, 0, point.y) * (std::sqrt(1 - sine * sine) / glm::length(point)) + up * sine;
    of_sunlight = 0;
    of_skylight = 2 * (1.25f - baked_sky) / (0.5f + lowest_sine / 2);
}

}  // namespace sapwood
