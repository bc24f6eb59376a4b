#include "view/film/timing.hpp"

#include "scene/film/loops.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

constexpr double usual_loop = 8;  // seconds

// The share of the film, or of the first half of a bounce, in which the tree grows; and its pace.
std::pair<double, Pace> planned_growth(const Scene& scene) {
    const FilmSettings& film = scene.settings.film;
    const double seconds = std::max(planned_seconds(scene), 1e-9);
    const double share = !loops(scene)             ? (film.hold < seconds ? 1 - film.hold / seconds : 0.75)
                         : film.loop == Loop::life ? growth_ends
                                                   : 1;
    return {share, pace_of(scene, last_step(scene), share * seconds / (film.bounce && !loops(scene) ? 2 : 1))};
}

}  // namespace

bool grows(const Scene& scene) {
    const Loop loop = scene.settings.film.loop;
    return loop == Loop::life ||
           (loop == Loop::none && (scene.sweeps.empty() || std::ranges::any_of(scene.sweeps, &Sweep::grow)));
}

double as_typed(float number) { return parse_real("a time", fmt::format("{}", number), {0, limit::frames}); }

double length_of(const Scene& scene, double growth_seconds) {
    const FilmSettings& film = scene.settings.film;
    if (film.seconds > 0) return as_typed(film.seconds);
    if (loops(scene)) return film.loop == Loop::life ? 1.5 * usual_loop : usual_loop;
    return as_typed(film.hold) + (grows(scene) ? growth_seconds * (film.bounce ? 2 : 1) : usual_loop);
}

double planned_seconds(const Scene& scene) { return length_of(scene, 1. * last_step(scene) / scene.settings.speed); }

// A loop has seasons of its own.
Pace pace_of(const Scene& scene, double last_age, double seconds) {
    return {scene, last_age, seconds, loops(scene) ? Pace::Seasons::held : Pace::Seasons::shown};
}

double film_time_of(const Scene& scene, double age) {
    const auto [share, pace] = planned_growth(scene);
    return age >= last_step(scene) && !loops(scene) ? 1 : share * pace.share_at(age);
}

double age_at_film_time(const Scene& scene, double time) {
    const auto [share, pace] = planned_growth(scene);
    return pace.age_at(std::min(time / share, 1.));
}

}  // namespace sapwood
