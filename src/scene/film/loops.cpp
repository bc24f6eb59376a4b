#include "scene/film/loops.hpp"

#include "scene/day.hpp"

namespace sapwood {
namespace {

// Where each phase of the life loop ends, as a fraction of the loop.
constexpr float growth_ends = 0.52f, rest_ends = 0.58f, autumn_ends = 0.83f;

// Sets season.years to at least 1, so that each leaf falls once. Otherwise the same few would fall again and again.
void set_season(Scene& scene, float time, double life) {
    const float years = scene.settings.season.years = std::max(scene.settings.season.years, 1.f);
    set_throughout(scene, find_address("season.time"), glm::fract(time + years * static_cast<float>(1 - life)));
}

// An edit at the last step shows at once, and changes no wood.
void show(Scene& scene, int step, std::string_view key, float value) {
    add_edit(scene, {step, find_address(key), value});
}

}  // namespace

// Starts at the scene's own season.time. Time is warped to pass faster through summer, in which nothing changes.
void apply_year_loop(Scene& scene, double turn, int step) {
    const auto delay = [](float phase) { return 0.09f * std::sin(2 * pi * phase); };
    const float own = settings_at(scene, step).season.time;
    float phase = own;
    for (int round = 0; round < 20; ++round) phase = own + delay(phase);
    phase += static_cast<float>(turn);
    set_season(scene, phase - delay(phase), 1);
}

// It starts in the morning.
void apply_day_loop(Scene& scene, double turn, int step) {
    const Daylight light = daylight_at(glm::fract(static_cast<float>(turn) + 0.2f));
    show(scene, step, "sun.elevation", light.elevation);
    show(scene, step, "sun.azimuth", std::remainder(scene.settings.camera.yaw + light.azimuth, 360.f) + 0.f);
    show(scene, step, "sky.night", light.night);
    show(scene, step, "sky.hour", 0);
}

double life_at(double turn) {
    return turn < autumn_ends ? std::min(turn / growth_ends, 1.) : smoothstep(1, autumn_ends, static_cast<float>(turn));
}

// Spring comes while the tree is a seedling, and winter lasts until it has gone.
void apply_life_loop(Scene& scene, double turn, int step) {
    constexpr float thaw = 0.07f, leafless = 0.915f;
    const auto now = static_cast<float>(turn);
    const float own = settings_at(scene, step).season.time, best = own > thaw && own < 0.8f ? own : 0.4f;
    const float spring = saturate(now / 0.2f);
    const float time = now < rest_ends     ? glm::mix(thaw, best, 1 - (1 - spring) * (1 - spring) * (1 - spring))
                       : now < autumn_ends ? glm::mix(best, leafless, (now - rest_ends) / (autumn_ends - rest_ends))
                                           : glm::mix(leafless, 1 + thaw, (now - autumn_ends) / (1 - autumn_ends));
    set_season(scene, time, step > 0 ? life_at(turn) : 1);
}

}  // namespace sapwood
