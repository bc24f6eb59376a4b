#pragma once

#include "scene/scene.hpp"

namespace sapwood {

// The curve between the time of a film and the age of its tree. Time is a share, from 0 to 1, of the part of the film
// in which the tree grows.
class Pace {
public:
    enum class Seasons { held, shown };

    // The tree reaches `last_age`, in steps, after `seconds`.
    Pace(const Scene& scene, double last_age, double seconds, Seasons seasons = Seasons::shown);

    double share_at(double age) const;
    double age_at(double share) const;

    // Steps a second.
    double speed_at(double age) const;

    // The first years, which are slow enough to show their seasons. They run from the spring in which the seed sprouts
    // to the scene's own season, which then holds.
    double slow_years() const { return slow_age_ / steps_per_year_; }
    static constexpr double sprouting = 0.15;  // season.time

private:
    // Time that is spent round one age. At a distance d from it, each step gets a part of that in proportion to
    // 1 / (d + reach)², so the speed changes smoothly.
    struct Lingering {
        double age, before, after;  // steps; the last two are the reaches on either side
        double seconds;

        double spent_by(double now) const;  // not yet scaled to `seconds`
    };

    double last_age_, seconds_;
    int steps_per_year_;
    double slow_age_ = 0, slow_seconds_ = 0;  // the years that show their seasons, which pass evenly
    std::vector<Lingering> lingerings_;
};

}  // namespace sapwood
