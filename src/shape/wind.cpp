#include "shape/wind.hpp"

namespace sapwood {

float cycle(const Wind& wind, double clock, double hertz) {
    if (wind.loop > 0) hertz = std::max(1.0, std::round(hertz * wind.loop)) / wind.loop;
    return static_cast<float>(glm::fract(clock * hertz));
}

Breeze::Breeze(const Wind& wind, double clock, double delay) : calm_(wind.strength == 0) {
    if (calm_) return;
    const auto wave = [&](double hertz, float offset) {
        return portable::sin_cos(2 * pi * (cycle(wind, clock - delay, hertz) + offset));
    };
    const float swell = 0.5f + 0.3f * wave(0.113, 0).sin + 0.2f * wave(0.271, 0.3f).sin;
    const float force = wind.strength * glm::mix(0.8f, 0.15f + 1.8f * swell * swell, wind.gusts);
    const auto bearing = portable::sin_cos_degrees(wind.direction);
    const vec3 along(bearing.sin, 0, bearing.cos), across = glm::cross(up, along);

    const auto sway = [&](int phase, double hertz, float steady) {
        const Key key = derive(phase, std::lround(hertz * 100));
        const auto main = wave(hertz * uniform(key, 0, 0.75f, 1.3f), uniform(key, 1));
        const auto side = wave(hertz * uniform(key, 2, 0.6f, 1.1f), uniform(key, 3));
        return force * (along * (steady + 0.55f * main.sin) + across * (0.35f * side.sin) + up * (0.25f * main.cos));
    };
    trunk_ = sway(0, 0.24, 0.7f);
    for (int phase = 0; phase < phases; ++phase) {
        limbs_[phase] = sway(phase, 0.5, 0.6f);
        twigs_[phase] = sway(phase, 1.1, 0.5f);
        leaves_[phase] = sway(phase, 2.3, 0.3f);
    }
}

}  // namespace sapwood
