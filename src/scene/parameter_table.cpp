// Every parameter is declared here, once. The panel, --set, scene files, validation and docs/parameters.md are all
// made from these rows. A row's type and default are those of the field that it points at.
#include "scene/limits.hpp"
#include "scene/parameter.hpp"

namespace sapwood {
namespace {

template <class T>
Field field_of(T& value) {
    if constexpr (std::is_enum_v<T>) {
        static_assert(sizeof(T) == 1);
        return reinterpret_cast<std::uint8_t*>(&value);
    } else {
        return &value;
    }
}

#define AT(member) [](Settings& settings, Species&) { return field_of(settings.member); }
#define HABIT(member) [](Settings&, Species& species) { return field_of(species.habit.member); }
#define ATTIRE(member) [](Settings&, Species& species) { return field_of(species.attire.member); }

using enum Effect;
using Page = Section::Page;

// clang-format off
std::vector<Section> make_sections() {
    return {
        {"", "Life", Page::growth},
        {"shoots", "Shoots", Page::growth, true},
        {"sun", "Sun", Page::growth},
        {"look", "Look", Page::look},
        {"wood", "Wood", Page::look, true},
        {"camera", "Camera", Page::world},
        {"picture", "Picture", Page::output},
        {"limits", "Limits", Page::world},
    };
}

std::vector<Parameter> make_parameters() {
    return {
        {"seed", AT(seed), planting, {0, 9e18}, "", "Picks one tree among all that these values can grow."},
        {"steps", AT(steps), planting, {0, limit::steps}, "steps", "The age at which growth ends.", {0, 300}},
        {"speed", AT(speed), viewing, {0.1, 1000}, "steps/s", "How fast the tree grows when played.", {0.5, 120}},

        {"shoots.segment_length", HABIT(shoots.segment_length), growth, {0.001, 1000}, "units",
         "The length of a new segment.", {0.05, 30}},
        {"shoots.tip_width", HABIT(shoots.tip_width), growth, {0.0001, 100}, "units",
         "The thickness of a tip, from which all other wood follows.", {0.002, 4}},
        {"shoots.branch_chance", HABIT(shoots.branch_chance), growth, {0, 1}, "",
         "The chance of a side shoot in a step, divided by the number of segments that the wood carries.", {0.005, 1}},
        {"shoots.wander", HABIT(shoots.wander), growth, {0, 180}, "°",
         "The most that a shoot turns at random from one segment to the next.", {0, 60}},
        {"shoots.sun_pull", HABIT(shoots.sun_pull), growth, {0, 1}, "",
         "The share of its angle to the sun that a shoot makes up with each segment.", {0, 0.3}},

        {"sun.elevation", AT(sun.elevation), growth, {0, 90}, "°", "The sun's height above the horizon."},
        {"sun.azimuth", AT(sun.azimuth), growth, {-360, 360}, "°",
         "The sun's bearing: 0 is behind the unturned camera, 90 on its right.", {-180, 180}},

        {"look.background", AT(look.background), look, {}, "",
         "A colour, \"transparent\", or \"auto\" for the style's own."},

        {"wood.colour", ATTIRE(wood.colour), look, {}, "", "The colour of the trunk."},
        {"wood.opacity", ATTIRE(wood.opacity), look, {0, 1}, "", "How solid the wood is drawn."},

        {"camera.yaw", AT(camera.yaw), viewing, {-720, 720}, "°", "The eye's place on its orbit.", {-180, 180}},
        {"camera.pitch", AT(camera.pitch), viewing, {0, 89}, "°", "The eye's height, seen from the tree's foot."},
        {"camera.distance", AT(camera.distance), viewing, {0.2, 100}, "×",
         "The eye's distance, in sizes of the scene. Nearer gives stronger perspective.", {1.2, 10}},
        {"camera.zoom", AT(camera.zoom), viewing, {0.05, 500}, "×", "At 1 the whole tree is framed.", {0.2, 20}},
        {"camera.pan_x", AT(camera.pan_x), viewing, {-100, 100}, "", "Moves the frame right, in tree heights.", {-1, 1}},
        {"camera.pan_y", AT(camera.pan_y), viewing, {-100, 100}, "", "Moves the frame up, in tree heights.", {-1, 1}},

        {"picture.width", AT(picture_size.x), viewing, {1, limit::picture_side}, "px",
         "The width of stills and recordings.", {160, 3840}},
        {"picture.height", AT(picture_size.y), viewing, {1, limit::picture_side}, "px",
         "The height of stills and recordings.", {160, 3840}},

        {"limits.segments", AT(segment_limit), planting, {1, 20'000'000}, "",
         "Growth ends when the scene has this many living segments.", {1000, 8'000'000}},
    };
}
// clang-format on

}  // namespace

std::span<const Section> sections() {
    static const std::vector<Section> table = make_sections();
    return table;
}

std::span<const Parameter> parameters() {
    static const std::vector<Parameter> table = make_parameters();
    return table;
}

}  // namespace sapwood
