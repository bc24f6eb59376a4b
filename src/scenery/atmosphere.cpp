#include "scenery/atmosphere.hpp"

#include <array>

#include <glm/exponential.hpp>

namespace sapwood {
namespace {

// Lengths are in kilometres.
constexpr float earth = 6360, depth = 80, eye_height = 0.2f;

// Coefficients, for each kilometre.
struct Air {
    explicit Air(float height)
        : rayleigh(vec3(5.802e-3f, 13.558e-3f, 33.1e-3f) * std::exp(-height / 8)),
          mie(0.04f * std::exp(-height / 1.2f)),
          extinction(rayleigh + 1.11f * mie +
                     vec3(0.65e-3f, 1.881e-3f, 0.085e-3f) * saturate(1 - std::abs(height - 25) / 15)) {}

    vec3 rayleigh;
    float mie;
    vec3 extinction;  // ozone absorbs too
};

// Calls visit(place, height, length) for steps along a ray, which lengthen with distance. Places are from the earth's
// centre.
void march(float height, vec3 way, int steps, auto visit) {
    const float radius = earth + height, across = radius * radius * (1 - way.y * way.y);
    const bool lands = way.y < 0 && across < earth * earth;
    const float reach = -radius * way.y + (lands ? -std::sqrt(earth * earth - across)
                                                 : std::sqrt((earth + depth) * (earth + depth) - across));
    const auto count = static_cast<float>(steps);
    for (int step = 0; step < steps; ++step) {
        const float share = (static_cast<float>(step) + 0.5f) / count;
        const vec3 place = up * radius + way * (reach * share * share);
        visit(place, std::max(glm::length(place) - earth, 0.f), reach * 2 * share / count);
    }
}

// A function of height and of the sun's sine. It has most detail near the ground and the horizon.
template <int Side>
class Table {
public:
    explicit Table(auto value_at) {
        for (int i = 0; i < Side * Side; ++i) {
            const vec2 share = vec2(i % Side, i / Side) / float{Side - 1};
            const float signed_root = 1.5f * share.x - 0.5f;
            values_.at(i) = value_at(depth * share.y * share.y, signed_root * std::abs(signed_root));
        }
    }

    vec3 operator()(float height, float sine) const {
        const vec2 share((std::copysign(std::sqrt(std::abs(sine)), sine) + 0.5f) / 1.5f, std::sqrt(height / depth));
        const vec2 place = glm::clamp(share, 0.f, 0.9999f) * float{Side - 1}, part = glm::fract(place);
        const int first = static_cast<int>(place.y) * Side + static_cast<int>(place.x);
        return glm::mix(glm::mix(values_[first], values_[first + 1], part.x),
                        glm::mix(values_[first + Side], values_[first + Side + 1], part.x), part.y);
    }

private:
    std::array<vec3, Side * Side> values_{};
};

vec3 heading_with(float sine, float azimuth) {
    const float cosine = std::sqrt(saturate(1 - sine * sine));
    return {cosine * std::cos(azimuth), sine, cosine * std::sin(azimuth)};
}

const Table<40>& transmittance() {
    static const Table<40> table([](float height, float sine) {
        const float horizon = -std::sqrt(2 * height / earth);
        vec3 optical_depth(0);
        march(height, heading_with(std::max(sine, horizon + 1e-3f), 0), 20,
              [&](vec3, float at, float length) { optical_depth += Air(at).extinction * length; });
        return glm::exp(-optical_depth) * smoothstep(horizon - 0.02f, horizon, sine);
    });
    return table;
}

// Integrates source(air, place, height), the light that is scattered toward the eye in each kilometre, along a ray.
auto gathered(float height, vec3 way, int steps, auto source) {
    vec3 light(0), through(1);
    march(height, way, steps, [&](vec3 place, float at, float length) {
        const Air air(at);
        const vec3 passed = glm::exp(-air.extinction * length);
        light += through * source(air, place, at) * (1.f - passed) / (air.extinction + 1e-12f);
        through *= passed;
    });
    return light;
}

// Light that has been scattered twice or more, taken to be isotropic: the second order L₂ / (1 − f), where f is the
// share of any order that is scattered again.
const Table<12>& multiple_scattering() {
    static const Table<12> table([](float height, float sine) {
        constexpr int ways = 16;
        constexpr float ground_albedo = 0.2f, golden_angle = 2.39996f;
        const vec3 sun = heading_with(sine, 0);
        vec3 second(0), again(0);
        for (int number = 0; number < ways; ++number) {
            const vec3 way = heading_with((2 * static_cast<float>(number) + 1) / ways - 1,
                                          golden_angle * static_cast<float>(number));
            second += gathered(height, way, 8, [&](const Air& air, vec3 place, float at) {
                return (air.rayleigh + air.mie) * transmittance()(at, glm::dot(glm::normalize(place), sun)) / (4 * pi);
            });
            if (way.y < 0) second += transmittance()(0, sine) * (saturate(sine) * ground_albedo / pi);
            again += gathered(height, way, 8, [](const Air& air, vec3, float) { return air.rayleigh + air.mie; });
        }
        return second / (float{ways} - again);
    });
    return table;
}

}  // namespace

vec3 sun_transmittance(float height, float sun_sine) { return transmittance()(height + eye_height, sun_sine); }

std::vector<vec3> sky_view(float sun_elevation) {
    constexpr float asymmetry = 0.72f;  // of the Henyey-Greenstein phase function
    const vec3 sun = heading_with(std::sin(sun_elevation * degree), 0);
    std::vector<vec3> radiances;
    for (int i = 0; i < sky_view_side * sky_view_side; ++i) {
        const vec2 share = (vec2(i % sky_view_side, i / sky_view_side) + 0.5f) / float{sky_view_side};
        const vec3 way = heading_with(std::sin(pi / 2 * share.y * share.y), pi * share.x * share.x);
        const float cosine = glm::dot(way, sun), lobe = 1 + asymmetry * (asymmetry - 2 * cosine);
        const float rayleigh = 3 / (16 * pi) * (1 + cosine * cosine),
                    mie = (1 - asymmetry * asymmetry) / (4 * pi * lobe * std::sqrt(lobe));
        radiances.push_back(gathered(eye_height, way, 12, [&](const Air& air, vec3 place, float at) {
            const float sine = glm::dot(glm::normalize(place), sun);
            return (air.rayleigh * rayleigh + air.mie * mie) * transmittance()(at, sine) +
                   (air.rayleigh + air.mie) * multiple_scattering()(at, sine);
        }));
    }
    return radiances;
}

}  // namespace sapwood
