#pragma once

#include "scene/replay.hpp"

namespace sapwood {

// A scene that is lived forward a step at a time, and changed on the way. The scene records every change, so that it
// always grows the present stand again.
class LifeInProgress {
public:
    explicit LifeInProgress(const std::string& name);

    const Stand& stand() const { return *stand_; }
    std::uint64_t revision() const { return replay_.revision() + changes_; }
    const Settings& first_settings() const { return scene_.settings; }

    // The scene, ending now if its trees could go on.
    Scene scene() const;

    // Its present value. In a mixed forest, the kinds must agree unless the address names one.
    Value get(Address address) const;

    void set(const std::string& assignment);
    bool grow(int steps);
    bool grow_years(double years);
    void cut(Key branch);

    // Refuses `what` unless the trees count years.
    int steps_per_year(std::string_view what) const;

private:
    Scene with_first_value(const std::string& assignment) const;
    Scene with_later_value(const std::string& assignment) const;
    void show(Scene scene, int step);

    std::string name_;
    Scene opened_, scene_;
    std::vector<std::string> first_assignments_;
    bool is_untouched_ = true;  // it has been neither grown nor cut
    std::uint64_t changes_ = 0;
    double steps_owed_ = 0;  // the part of a step that grow_years has left over
    Replay replay_;
    const Stand* stand_ = nullptr;
};

}  // namespace sapwood
