#pragma once

#include "scene/film/pace.hpp"

// How long the parts of a scene's film are, as far as can be told without growing it.
namespace sapwood {

inline bool loops(const Scene& scene) { return scene.settings.film.loop != Loop::none; }

// Whether the film shows the tree growing, and not only finished.
bool grows(const Scene& scene);

// Widens a float by way of its shortest decimal form (0.7, not 0.699999988), or a frame count might round the other
// way.
double as_typed(float number);

// The length of the film, given the time that growth would take at the scene's speed.
double length_of(const Scene& scene, double growth_seconds);

// The same, unless the segment budget ends growth early.
double planned_seconds(const Scene& scene);

// The pace of a film that gives its growth this many seconds.
Pace pace_of(const Scene& scene, double last_age, double seconds);

// The time of a camera key, from 0 to 1, at which the film reaches an age; and the reverse.
double film_time_of(const Scene& scene, double age);
double age_at_film_time(const Scene& scene, double time);

}  // namespace sapwood
