#include "scene/film/pace.hpp"

#include <set>

namespace sapwood {
namespace {

constexpr double slow_year = 2.05;      // seconds; any quicker, and winter is a flash
constexpr double seconds_an_act = 1.2;  // to see it, and the tree's answer

// The steps at which something is done to the tree. Those of one gesture count as one.
std::vector<int> steps_of_acts(const Scene& scene, double last_age) {
    constexpr double rarely = 2;  // years; clipping that is more frequent is seen as a whole
    std::set<int> steps;
    for (const Edit& edit : scene.edits) steps.insert(edit.step);
    for (const Tie& tie : scene.ties) steps.insert(tie.step);
    for (const Cut& cut : scene.cuts)
        for (int step = cut.step; step <= (cut.every >= rarely ? last_age : cut.step); ++step)
            if (is_due(cut, scene.settings, step)) steps.insert(step);
    std::vector<int> apart;
    for (const int step : steps)
        if (step > 0 && step < last_age && (apart.empty() || step > apart.back() + 1)) apart.push_back(step);
    return apart;
}

// The most years, from sprouting to the scene's own season, that fit in both limits.
double years_with_seasons(const Settings& settings, double most_years, double most_seconds) {
    if (!any_lives(settings) || settings.season.years > 0) return 0;
    const double to_own = glm::fract(settings.season.time - Pace::sprouting);
    const double years = to_own + std::floor(std::min({most_years, most_seconds / slow_year, 3.5}) - to_own);
    return years < 0.5 ? 0 : years;
}

}  // namespace

double Pace::Lingering::spent_by(double now) const {
    const double reach = now < age ? before : after;
    return reach * (now - age) / (std::abs(now - age) + reach + 1e-12);
}

Pace::Pace(const Scene& scene, double last_age, double seconds, Seasons seasons)
    : last_age_(last_age), seconds_(seconds), steps_per_year_(scene.settings.steps_per_year) {
    // A sweep runs evenly through both the film and the life.
    if (scene.settings.film.pace == FilmSettings::Pace::even || !scene.sweeps.empty() || last_age * seconds <= 0)
        return;
    const bool has_years = any_lives(scene.settings);
    const double reach = has_years ? std::min(0.6 * steps_per_year_, 0.1 * last_age) : 0.08 * last_age;
    const std::vector<int> acts = steps_of_acts(scene, last_age);
    const double for_acts = std::min(seconds_an_act * static_cast<double>(acts.size()), 0.55 * seconds);
    // A forest or a table is framed whole, so its seedlings are too small to linger on.
    const bool seed_is_seen = scene.settings.forest.trees == 1 && scene.settings.land.table == 0;
    if (seasons == Seasons::shown && seed_is_seen) {
        const double years =
            years_with_seasons(scene.settings, 0.5 * last_age / steps_per_year_, 0.42 * seconds - 0.4 * for_acts);
        slow_age_ = years * steps_per_year_;
        slow_seconds_ = years * slow_year;
    }
    const double left = seconds - slow_seconds_ - for_acts;
    const double quickening = slow_age_ > 0 ? std::min(0.8, 0.12 * left) : 0.12 * left;  // seconds
    // After slow years, it starts at their speed.
    if (seed_is_seen)
        lingerings_.push_back(
            {slow_age_, 0, slow_age_ > 0 ? quickening / slow_year * steps_per_year_ : reach, quickening});
    // A tree changes most in its youth.
    lingerings_.push_back({slow_age_, 0, 0.12 * last_age, (seed_is_seen ? 0.3 : 0.15) * left});
    lingerings_.push_back({last_age, reach, 0, std::min(1.4, 0.15 * left)});
    for (const int step : acts)
        lingerings_.push_back(
            {1. * step, 1, std::max(2., 0.3 * scene.settings.speed), for_acts / static_cast<double>(acts.size())});
}

double Pace::share_at(double age) const {
    if (age >= last_age_) return 1;
    if (lingerings_.empty()) return age / last_age_;
    if (age < slow_age_) return age / slow_age_ * slow_seconds_ / seconds_;
    double spent = slow_seconds_, even = seconds_ - slow_seconds_;
    for (const Lingering& part : lingerings_) {
        const double start = part.spent_by(slow_age_);
        spent += part.seconds * (part.spent_by(age) - start) / (part.spent_by(last_age_) - start);
        even -= part.seconds;
    }
    return (spent + even * (age - slow_age_) / (last_age_ - slow_age_)) / seconds_;
}

double Pace::age_at(double share) const {
    if (lingerings_.empty() || share <= 0 || share >= 1) return last_age_ * share;
    double low = 0, high = last_age_;
    for (int halving = 0; halving < 36; ++halving) (share_at((low + high) / 2) < share ? low : high) = (low + high) / 2;
    return high;
}

double Pace::speed_at(double age) const {
    constexpr double little = 1e-3;  // steps
    const double later = std::clamp(age + little, little, std::max(last_age_, little));
    return little / (seconds_ * (share_at(later) - share_at(later - little)) + 1e-12);
}

}  // namespace sapwood
