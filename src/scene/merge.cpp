#include "scene/merge.hpp"

#include "base/errors.hpp"
#include "scene/assets/assets.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

Settings merged_settings(const Settings& base, const Settings& ours, const Settings& theirs) {
    Settings result = theirs;
    for (int kind = -1; kind < std::ssize(theirs.kinds); ++kind)
        for (const Parameter& parameter : parameters()) {
            const Address address{&parameter, kind};
            if (kind >= 0 && !parameter.of_species()) continue;
            const Value wanted = get(get(theirs, address) == get(base, address) ? ours : theirs, address);
            if (get(result, address) != wanted) set(result, address, wanted);
        }
    return result;
}

// Does to their list what we did to the base's.
template <class Event>
void merge_events(const std::vector<Event>& base, const std::vector<Event>& ours, std::vector<Event>& theirs) {
    if (ours == base) return;
    const auto has = [](const std::vector<Event>& list, const Event& event) {
        return std::ranges::find(list, event) != list.end();
    };
    std::erase_if(theirs, [&](const Event& event) { return has(base, event) && !has(ours, event); });
    for (const Event& event : ours)
        if (!has(base, event) && !has(theirs, event)) theirs.push_back(event);
    std::ranges::stable_sort(theirs, {}, &Event::step);
}

}  // namespace

Scene merged(const Scene& base, const Scene& ours, const Scene& theirs) {
    Scene result = theirs;
    const std::size_t kinds = theirs.settings.kinds.size();
    if (base.settings.kinds.size() != kinds || ours.settings.kinds.size() != kinds) {
        if (theirs.settings.camera == base.settings.camera) result.settings.camera = ours.settings.camera;
        return result;
    }
    result.settings = merged_settings(base.settings, ours.settings, theirs.settings);
    merge_events(base.edits, ours.edits, result.edits);
    merge_events(base.cuts, ours.cuts, result.cuts);
    merge_events(base.ties, ours.ties, result.ties);
    if (theirs.sweeps == base.sweeps) result.sweeps = ours.sweeps;
    if (theirs.camera_keys == base.camera_keys) result.camera_keys = ours.camera_keys;
    if (theirs.compared == base.compared) result.compared = ours.compared;
    if (count_events(result) > limit::edits)
        refuse("a scene holds at most {} edits, cuts and ties together", limit::edits);
    follow_years(result);
    check_events(result);
    load_assets(result, {});
    return result;
}

}  // namespace sapwood
