#include "view/sky_dome.hpp"

namespace sapwood {
namespace {

constexpr float overshoot = 0.5f;  // radii past the rim, for a direction straight behind the eye

}  // namespace

SkyDome::SkyDome(const View& view, bool strict)
    : view_(view), strict_(strict), toward_eye_(glm::cross(view.right, up)) {
    const Area& area = view.subject;
    const float base = std::clamp(view.horizon_row() - area.corner.y, 0.45f * area.size.y, 0.95f * area.size.y);
    centre_ = {area.centre().x, area.corner.y + base};
    radii_ = {0.44f * area.size.x, base - 0.1f * area.size.y};
}

vec2 SkyDome::pixel_of(vec3 direction) const {
    vec3 place(glm::dot(direction, view_.right), -direction.y, 0);
    if (const float behind = glm::dot(direction, toward_eye_); behind > 0)
        place = unit_or(place, -up) * (1 + overshoot * behind);
    const vec2 offset(glm::dot(direction, view_.right), -glm::dot(direction, view_.above));
    const vec2 true_pixel =
        view_.origin + offset * (view_.focal_length() / std::max(-glm::dot(direction, view_.back), 0.02f));
    return glm::mix(centre_ + radii_ * vec2(place), true_pixel, view_.tilt_blend);
}

vec3 SkyDome::direction_at(vec2 pixel) const {
    if (view_.tilt_blend > 0.5f) return glm::normalize(view_.ray(pixel));
    vec2 place = (pixel - centre_) / radii_;
    place.y = std::max(0.f, -place.y);
    const float out = glm::length(place);
    const float behind = out <= 1 ? -std::sqrt(1 - out * out) : std::min((out - 1) / overshoot, 1.f);
    if (out > 1) place *= std::sqrt(1 - behind * behind) / out;
    return view_.right * place.x + up * place.y + toward_eye_ * behind;
}

float SkyDome::visibility(vec3 direction) const {
    return glm::mix(smoothstep(0.5f, 0.32f, glm::dot(direction, toward_eye_) + (strict_ ? 0.6f : 0)),
                    smoothstep(0, -0.2f, glm::dot(direction, view_.back)), view_.tilt_blend);
}

}  // namespace sapwood
