#include "library/life.hpp"

#include "scene/assets/assets.hpp"
#include "scene/branch_names.hpp"
#include "scene/files/open.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"
#include "scene/steering.hpp"

namespace sapwood {

LifeInProgress::LifeInProgress(const std::string& name) : name_(name), opened_(open_scene(name)) { show(opened_, 0); }

void LifeInProgress::show(Scene scene, int step) {
    scene.shot.reset();
    scene.compared.clear();  // of two trees side by side, this is the second
    scene.lesson.reset();
    scene_ = std::move(scene);
    stand_ = &replay_.seek(scene_, step);
    ++changes_;
}

Scene LifeInProgress::scene() const {
    return goes_on(scene_) && !is_untouched_ ? cut_off_at(scene_, stand_->step) : scene_;
}

Value LifeInProgress::get(Address address) const {
    const Settings settings = settings_at(scene(), stand_->step);
    if (address.kind >= 0 || settings.kinds.empty() || !address.parameter->of_species())
        return sapwood::get(settings, address);
    Value first = sapwood::get(settings, {address.parameter, 0});
    for (int kind = 1; kind < std::ssize(settings.kinds); ++kind)
        if (sapwood::get(settings, {address.parameter, kind}) != first)
            refuse("this forest's kinds differ in {}; name one, as in {}", key_of(address),
                   key_of({address.parameter, 0}));
    return first;
}

Scene LifeInProgress::with_first_value(const std::string& assignment) const {
    Scene scene = opened_;
    give_values(scene, name_, [&](Scene& opened) {
        std::vector<Address> addresses;
        addresses.reserve(first_assignments_.size() + 1);
        for (const std::string& earlier : first_assignments_) addresses.push_back(assign(opened.settings, earlier));
        addresses.push_back(assign(opened.settings, assignment));
        return addresses;
    });
    follow_years(scene);
    check_events(scene);
    return scene;
}

Scene LifeInProgress::with_later_value(const std::string& assignment) const {
    Settings changed = settings_at(scene_, stand_->step);
    const Address address = assign(changed, assignment);
    if (all_live(changed) && !acts_on_living(*address.parameter))
        refuse("{} does not act on a living tree; set it before the tree grows, and it grows by rule = \"shoots\"",
               key_of(address));
    if (address.parameter->key == "steps" && goes_on(scene_))
        refuse("this tree grows for as long as it is asked to, so steps cannot be set once it has begun");
    Scene scene = scene_;
    const Timing timing{.step = stand_->step, .finished = stand_->step >= last_step(scene) && !goes_on(scene)};
    set_from(scene, first_step_of_change(scene, address, timing), address, sapwood::get(changed, address));
    load_assets(scene, {.folder = ""});
    return scene;
}

void LifeInProgress::set(const std::string& assignment) {
    Scene scene = is_untouched_ ? with_first_value(assignment) : with_later_value(assignment);
    if (is_untouched_) first_assignments_.push_back(assignment);
    if (stand_->step > last_step(scene) && goes_on(scene)) scene = ending_at(scene, stand_->step);
    show(std::move(scene), stand_->step);
}

bool LifeInProgress::grow(int steps) {
    if (steps < 0) refuse("a tree grows by 0 steps or more, not by {}", steps);
    const int wanted = stand_->step + std::min(steps, 2 * limit::steps + 1);
    // Under some rules a new end means growing again from the seed, so the end is moved seldom, and far.
    if (wanted > last_step(scene_) && goes_on(scene_)) scene_ = ending_at(scene_, std::min(2 * wanted, limit::steps));
    stand_ = &replay_.seek(scene_, wanted);
    is_untouched_ &= stand_->step == 0;
    return stand_->step == wanted;
}

bool LifeInProgress::grow_years(double years) {
    if (!(years >= 0)) refuse("a tree grows by 0 years or more, not by {}", years);
    const double owed = std::min<double>(steps_owed_ + years * steps_per_year("grow_years"), 2 * limit::steps + 1);
    const int steps = static_cast<int>(owed + 1e-9);
    steps_owed_ = owed - steps;
    return grow(steps);
}

void LifeInProgress::cut(Key branch) {
    const auto bears_it = [&](const Plant& plant) { return find_living(plant.tree, branch) > 0; };
    if (std::ranges::none_of(stand_->plants, bears_it))
        refuse("cannot cut {}: no such branch lives, or it is the foot of a trunk",
               branch_name(branch, any_lives(scene_.settings)));
    stand_ = &replay_.cut_now(scene_, branch);
    is_untouched_ = false;
}

int LifeInProgress::steps_per_year(std::string_view what) const {
    require_years(scene_, what);
    return scene_.settings.steps_per_year;
}

}  // namespace sapwood
