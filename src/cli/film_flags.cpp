#include "cli/film_flags.hpp"

#include "scene/limits.hpp"
#include "view/film/timing.hpp"

namespace sapwood {

void apply(const FilmFlags& flags, Scene& scene) {
    const double hold = flags.hold.value_or(0);
    const bool runs_and_stops = flags.bounce || hold > 0;
    if (runs_and_stops && flags.loop.value_or(Loop::none) != Loop::none)
        refuse("a --loop ends where it began, so it cannot also have --bounce or --hold");
    if (std::ssize(flags.sweeps) > limit::sweeps) refuse("--sweep can be given at most {} times", limit::sweeps);
    for (const Sweep& sweep : flags.sweeps)
        if (sweep.address.kind >= std::ssize(scene.settings.kinds))
            refuse("--sweep: {} names no kind: this scene has {}", key_of(sweep.address), scene.settings.kinds.size());

    FilmSettings& film = scene.settings.film;
    film.bounce |= flags.bounce;
    film.loop = flags.loop.value_or(runs_and_stops ? Loop::none : film.loop);
    if (!flags.sweeps.empty()) {
        scene.sweeps = flags.sweeps;
        // A sweep should run to the last frame, so the hold is dropped unless a sweep runs during growth.
        if (std::ranges::none_of(flags.sweeps, &Sweep::grow)) film.hold = 0;
    }
    if (flags.seconds) {
        film.hold *= static_cast<float>(std::min(1., *flags.seconds / std::max(planned_seconds(scene), 1e-3)));
        film.seconds = static_cast<float>(*flags.seconds);
    }
    if (flags.fps) film.fps = static_cast<float>(*flags.fps);
    if (!flags.hold) return;
    film.hold = static_cast<float>(hold);
    if (film.seconds == 0 || hold < film.seconds) return;
    if (flags.seconds) refuse("--hold {:g} is part of --seconds {:g}, so it must be shorter", hold, *flags.seconds);
    film.seconds = std::min<float>(film.seconds + film.hold, limit::frames);
}

}  // namespace sapwood
