#pragma once

#include <optional>

#include "scene/parameters/parameter.hpp"

namespace sapwood {

// Something done to the scene when it was `step` steps old. It shows at once and shapes every later step.
struct Edit {
    int step = 0;
    Address address;
    Value value;
    std::optional<double> year;  // if it was given so, and `step` follows from this
    float glide = 0;             // the seconds of film over which it is eased in

    bool operator==(const Edit&) const = default;
};

// Wood cut off when the scene was `step` steps old: one branch, or all that leaves some confines.
struct Cut {
    int step = 0;
    Key branch = 0;
    bool of_living_wood = false;  // its branch is spelled differently, so that an old file's is known for one
    Confines confines;
    std::optional<int> tree;     // the only one of a forest that is kept to them
    double every = 0;            // years, after which it is clipped again; 0 for never
    std::optional<double> year;  // as in Edit

    bool operator==(const Cut&) const = default;
};

// A limb of a living tree that was bent to a direction when the scene was `step` steps old, and stays so.
struct Tie {
    int step = 0;
    std::variant<Key, vec3> limb;  // its first segment, or a place near where it leaves the trunk
    vec3 direction = up;
    std::optional<double> year;  // as in Edit

    bool operator==(const Tie&) const = default;
};

// A value in which the tree that is shown beside a scene's own differs from it.
struct Difference {
    Address address;
    Value value;

    bool operator==(const Difference&) const = default;
};

// One step of the lesson that leads from the preset `sketch` to the oak.
struct Lesson {
    int number = 0;
    std::string title, text;
    Address slider;
};

// A number or a colour that is animated over the length of a film.
struct Sweep {
    using End = std::variant<double, Colour>;

    Address address;
    End from, to;
    bool ease = false;  // starts and ends slowly
    bool grow = false;  // runs while the tree grows, not across the finished tree

    bool operator==(const Sweep&) const = default;
};

// A view that a film's camera passes through.
struct CameraKey {
    double time = 0;                                         // a share of the film
    std::vector<std::pair<const Parameter*, float>> values;  // of [camera]; the rest are as in the key before

    bool operator==(const CameraKey&) const = default;
};

// One moment of a scene and how it is framed. With the scene, this decides every pixel.
struct Shot {
    double age = 0;    // steps
    double clock = 0;  // seconds
    Framing framing;
    int cleared = -1;  // wood that died up to this step has already fallen, as after a cut made while paused

    bool operator==(const Shot&) const = default;
};

struct Scene {
    Settings settings;        // at step 0
    std::vector<Edit> edits;  // by step
    std::vector<Cut> cuts;    // by step
    std::vector<Tie> ties;    // by step
    std::vector<Sweep> sweeps;
    std::vector<CameraKey> camera_keys;  // by time
    std::vector<Difference> compared;    // see comparison.hpp
    std::optional<Lesson> lesson;
    std::optional<Shot> shot;  // of the picture that the scene was read from
    std::string why_released;  // for the user: what made a species' preset give its released tree; see released.hpp
    std::string warning;       // for the user: about the file that it was read from
};

// The step whose growth is under way at this age.
inline int step_at(double age) { return static_cast<int>(std::ceil(age - 1e-9)); }

inline bool any_lives(const Settings& settings) {
    return std::ranges::any_of(settings.planted(), [](const Species& kind) { return lives(kind.habit); });
}
inline bool all_live(const Settings& settings) {
    return std::ranges::all_of(settings.planted(), [](const Species& kind) { return lives(kind.habit); });
}
inline bool only_forks(const Settings& settings) {
    return std::ranges::all_of(settings.planted(), grows_by_levels, &Species::habit);
}

// Whether the value is a word or a picture for the crown to fill.
inline bool gives_a_shape(Address address, const Value& value) {
    const std::string_view key = address.parameter->key;
    return (key == "crown.text" || key == "crown.image") && !std::get<Asset>(value).text.empty();
}

int step_of_year(const Settings& settings, double year);

// Whether the cut is made at this step.
bool is_due(const Cut& cut, const Settings& settings, int step);

// The number of its edits, cuts and ties, which limit::edits bounds.
inline std::ptrdiff_t count_events(const Scene& scene) {
    return std::ssize(scene.edits) + std::ssize(scene.cuts) + std::ssize(scene.ties);
}

// Works out the steps of the events that were given in years.
void follow_years(Scene& scene);

// Refuses `what`, which counts years, unless the scene has a living tree.
void require_years(const Scene& scene, std::string_view what);

// Refuses years that no tree counts, and cuts of a tree that is not there.
void check_events(const Scene& scene);

Conditions conditions_of(const Settings& settings);
Settings settings_at(const Scene& scene, int step);

// Inserts the edit in step order, replacing any with the same address and step. An edit that changes the crown's shape
// raises `steps`, if the tree would have no time to fill it.
void add_edit(Scene& scene, const Edit& edit);

// Inserts the cut in step order, and raises `steps` if the tree would have no time to regrow.
void add_cut(Scene& scene, Cut cut);

// Likewise.
void add_tie(Scene& scene, const Tie& tie);

// Raises `steps`, if the tree would have no time to answer what is done to it at this step.
void make_time_to_answer(Scene& scene, int step);

// Gives a parameter one value for the scene's whole life.
void set_throughout(Scene& scene, Address address, const Value& value);

// If this value is a shoots.lifespan longer than `steps`, raises `steps` to match.
void make_time_for(Scene& scene, Address address, const Value& value);

// The step after which nothing grows, unless the segment budget ends growth sooner.
int last_step(const Scene& scene);

// Whether its trees would grow on past last_step, which then marks only where stills and films end.
bool goes_on(const Scene& scene);

// A scene that goes on, with its end moved. Its seasons keep their pace.
Scene ending_at(Scene scene, int step);

// The same, with values that a file may have.
Scene cut_off_at(const Scene& scene, int step);

}  // namespace sapwood
