#pragma once

#include "scene/variations.hpp"

// How a user's change enters a scene. The newest wins: its value holds from its step to the end of the life.
namespace sapwood {

// The circumstances in which a gesture began. All its changes are made at one step, so it leaves one edit.
struct Timing {
    int step = 0;
    bool finished = false;  // the tree had stopped growing
    bool steers_growth = true, steers_appearance = false;
};

// The step from which a change applies; 0 is the whole life. A finished tree has nothing left to steer and is regrown,
// unless that would undo the value's edits.
int first_step_of_change(const Scene& scene, Address address, const Timing& timing);

// Gives a value from `step` on, and removes the edits and cuts that would contradict it.
void set_from(Scene& scene, int step, Address address, const Value& value);

// The variation's scene, with its changes holding for the whole life.
Scene adopted(const Scene& parent, const Variation& variation);

// Moving the sun makes two edits, elevation and azimuth, which count as one. Given either, this returns the other.
std::optional<Edit> paired_sun_edit(const Scene& scene, const Edit& edit);

struct Losses {
    std::vector<Address> edits;
    int cuts = 0, ties = 0;
};

// What `before` has and `after` lacks. An edit at `step` that was only given a new value is not lost.
Losses losses_between(const Scene& before, const Scene& after, int step);

}  // namespace sapwood
