#include "scene/film/loops.hpp"

#include "scene/day.hpp"
#include "scene/film/glides.hpp"
#include "scene/film/pace.hpp"
#include "scene/state.hpp"

namespace sapwood {
namespace {

// Where each phase of the life loop ends, as a fraction of the loop.
constexpr float rest_ends = 0.58f, autumn_ends = 0.83f;

// An edit at the last step shows at once, and changes no wood.
void show(Scene& scene, int step, std::string_view key, float value) {
    add_edit(scene, {step, find_address(key), value});
}

// A tree that was tended cannot sink back the way it came, for its cuts would fly back on. So it is felled, and once it
// has gone the seed is shown. Returns the age.
double fell(Scene& scene, int step, float ending, std::span<const Key> trunks) {
    constexpr float gone = 0.55f;  // a share of the ending, after which the camera closes in
    if (ending >= gone) return 0;
    for (const Key trunk : trunks)
        add_cut(scene, {.step = step, .branch = trunk, .of_living_wood = any_lives(scene.settings)});
    if (any_lives(scene.settings))
        scene.settings.steps = step + 1;  // which hastens the fall, before the stump can sprout
    return step + std::min<double>(fall_steps(scene.settings), last_step(scene) - step) * ending / gone;
}

}  // namespace

// Sets season.years to at least 1, so that each leaf falls once. Otherwise the same few would fall again and again.
void show_season(Scene& scene, double age, float time) {
    const int end = last_step(scene), step = step_at(age);
    const float years = scene.settings.season.years = std::max(scene.settings.season.years, 1.f);
    const float life = end > 0 ? saturate(static_cast<float>(age / end)) : 1;
    show(scene, step, "season.time", glm::fract(time + years * (1 - life)));
}

// A winter that passes is too brief for more than a frost, or it would flash. One that holds gets all its snow.
void show_early_season(Scene& scene, double age, double slow_years) {
    constexpr float frost = 0.12f;
    const double years = age / scene.settings.steps_per_year;
    const float snow = glm::mix(frost, 1.f, smoothstep(0.3f, 0, static_cast<float>(slow_years - years)));
    show_season(scene, age, static_cast<float>(glm::fract(Pace::sprouting + years)));
    show(scene, step_at(age), "land.snow", snow * settings_at(scene, step_at(age)).land.snow);
}

// Starts at the scene's own season.time. Time is warped to pass faster through summer, in which nothing changes.
void apply_year_loop(Scene& scene, double turn, int step) {
    const auto delay = [](float phase) { return 0.09f * std::sin(2 * pi * phase); };
    const float own = settings_at(scene, step).season.time;
    float phase = own;
    for (int round = 0; round < 20; ++round) phase = own + delay(phase);
    phase += static_cast<float>(turn);
    show_season(scene, step, phase - delay(phase));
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
double apply_life_loop(Scene& scene, double turn, double age, int step, std::span<const Key> trunks) {
    constexpr float thaw = 0.07f, leafless = 0.915f;
    const auto now = static_cast<float>(turn);
    const float own = settings_at(scene, step).season.time, best = own > thaw && own < 0.8f ? own : 0.4f;
    const float spring = saturate(now / 0.2f), ending = (now - autumn_ends) / (1 - autumn_ends);
    const float time = now < rest_ends     ? glm::mix(thaw, best, 1 - (1 - spring) * (1 - spring) * (1 - spring))
                       : now < autumn_ends ? glm::mix(best, leafless, (now - rest_ends) / (autumn_ends - rest_ends))
                                           : glm::mix(leafless, 1 + thaw, ending);
    if (ending > 0 && count_events(scene) > 0) {
        age = fell(scene, step, ending, trunks);
        show_edits_undone(scene, step_at(age), step, ending);
    }
    show_season(scene, age, time);
    const float snow =
        smoothstep(0, 0.4f, ending) * smoothstep(1, 0.45f, ending);  // this winter alone would be a flash
    show(scene, step_at(age), "land.snow", snow * settings_at(scene, step_at(age)).land.snow);
    return age;
}

}  // namespace sapwood
