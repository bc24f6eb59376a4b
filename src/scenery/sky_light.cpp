#include "scenery/sky_light.hpp"

namespace sapwood {
namespace {

float luminance(vec3 light) { return glm::dot(light, vec3(0.2126f, 0.7152f, 0.0722f)); }

// The sine of the elevation of a texel of sky_view.
float sine_at(std::size_t texel) {
    const float share =
        (static_cast<float>(texel / sky_view_side) + 0.5f) / sky_view_side;  // NOLINT(bugprone-integer-division)
    return std::sin(pi / 2 * share * share);
}

// Weighted by solid angle, and by about the cosine to a surface that faces up or sideways.
vec3 mean_of(const std::vector<vec4>& view) {
    vec4 sum(0);
    for (std::size_t i = 0; i < view.size(); ++i) {
        const float sine = sine_at(i), across = static_cast<float>(i % sky_view_side) + 0.5f;
        sum += vec4(vec3(view[i]), 1) * (across * std::sqrt(sine * (1 - sine * sine)) * (0.3f + sine));
    }
    return vec3(sum) / sum.w;
}

// The factor that moves a colour's default about half way to the one that was chosen.
vec3 tint(Colour chosen, Colour usual) { return rgb(chosen) / rgb(usual); }

// Adds the sun or the moon. A camera makes up for most of the light that a low one loses.
void add_body(SkyLight& light, float elevation, vec3 strength) {
    constexpr float cloud_height = 1.5f, full_sun = 2.15f, sky_gain = 1.75f * pi, adaptation = 0.62f;
    constexpr vec3 white_balance(0.95f, 1, 1.02f);
    if (strength == vec3(0)) return;
    const std::vector<vec3> view = sky_view(elevation);
    const float sine = std::sin(elevation * degree);
    const vec3 through = sun_transmittance(0, sine);
    const float level = luminance(through) * (0.35f + 0.65f * saturate(2 * sine)) + 0.1f;
    const vec3 gain = strength * white_balance * (full_sun * std::pow(level, -adaptation));
    // Three wavelengths make a sky more violet than a whole spectrum does.
    const auto as_seen = [](vec3 radiance) {
        const float green = std::max(radiance.g, 1.04f * std::sqrt(radiance.r * radiance.b));
        return vec3(radiance.r, green + 0.05f * std::max(radiance.b - green, 0.f), radiance.b);
    };
    for (std::size_t i = 0; i < view.size(); ++i) light.view[i] += vec4(as_seen(view[i] * gain * sky_gain), 0);
    light.sunlight += through * gain;
    light.on_clouds += sun_transmittance(cloud_height, sine) * gain;
}

}  // namespace

SkyLight::SkyLight(const Sky& sky, float sun_elevation) : view(sky_view_side * sky_view_side, vec4(0)) {
    constexpr float unreddened = 32, end_of_twilight = -7;  // degrees
    constexpr vec3 moonlight(0.045f, 0.07f, 0.13f);
    const float elevation = glm::mix(std::max(sun_elevation, unreddened), sun_elevation, sky.sunset);
    add_body(*this, glm::mix(elevation, end_of_twilight, smoothstep(0, 0.75f, sky.night)),
             vec3(smoothstep(1, 0.6f, sky.night)));
    add_body(*this, std::max(elevation, unreddened), moonlight * smoothstep(0.2f, 0.9f, sky.night));
    sunlight *= glm::mix(smoothstep(0.5f, 0, sky.night), 1.5f, smoothstep(0.55f, 1, sky.night));

    // Cloud and mist turn direct light into diffuse, and whiten it.
    const float overcast = 0.85f * smoothstep(0.65f, 1, sky.clouds),
                veiled = 1 - (1 - overcast) * (1 - 0.8f * sky.mist);
    const vec3 clear = mean_of(view),
               grey = 0.5f * (clear + luminance(clear)) + sunlight * (0.2f + 0.12f * saturate(elevation / 40));
    const vec3 daylight = linear(rgb(sky.daylight)), high = tint(sky.zenith, Sky().zenith),
               low = tint(sky.horizon, Sky().horizon);
    for (std::size_t i = 0; i < view.size(); ++i) {
        const float sine = sine_at(i), hidden = smoothstep(0, 0.85f, sky.mist * (1.25f - 0.9f * std::sqrt(sine)));
        // A photographer would hold back the sky near the sun, or it would burn out.
        const vec3 own = vec3(view[i]) * glm::mix(low, high, smoothstep(-0.02f, 0.36f, sine)) *
                         (1.12f / (1 + 0.42f * luminance(view[i])));
        view[i] = vec4(
            glm::mix(own, vec3(0.66f, 0.72f, 0.76f) * grey + 0.3f * luminance(own), std::max(hidden, 0.8f * overcast)),
            1);
    }
    // Likewise, shadows are lifted when the sun is low.
    const float lift = 1 + 0.7f * std::max(smoothstep(25, 3, elevation), sky.night);
    skylight = glm::mix(clear, grey, std::max(0.8f * veiled, 0.12f + 0.2f * sky.clouds)) * daylight * lift;
    sunlight *= daylight * (1 - veiled);
    on_clouds *= daylight;
}

vec3 SkyLight::at_horizon(float from_sun) const {
    constexpr int row = 4;
    const float place = std::clamp(std::sqrt(from_sun / pi) * sky_view_side - 0.5f, 0.f, sky_view_side - 1.001f);
    const int first = row * sky_view_side + static_cast<int>(place);
    return glm::mix(view[first], view[first + 1], glm::fract(place));
}

}  // namespace sapwood
