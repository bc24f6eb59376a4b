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

bool in_light(const Settings&, const Species& species) { return species.habit.shoots.shade > 0; }
bool has_crown(const Settings&, const Species& species) { return species.habit.shoots.crown.height > 0; }
bool has_leaves(const Settings&, const Species& species) {
    return species.attire.foliage.shape != Foliage::Shape::none;
}
bool is_shaded(const Settings& settings, const Species&) { return settings.look.style != Style::flat; }
bool is_natural(const Settings& settings, const Species&) { return settings.look.style == Style::natural; }
bool is_outdoors(const Settings& settings, const Species&) { return outdoors(settings.look); }

bool is_inked(const Settings& settings, const Species&) {
    return settings.look.style == Style::ink || settings.look.style == Style::silhouette;
}

// clang-format off
std::vector<Section> make_sections() {
    return {
        {"", "Life", Page::growth},
        {"shoots", "Shoots", Page::growth, true},
        {"light", "Light", Page::growth, true},
        {"trunk", "Trunk", Page::growth, true},
        {"crown", "Crown", Page::growth, true},
        {"sun", "Sun", Page::growth},
        {"look", "Look", Page::look},
        {"season", "Season", Page::look, false, has_leaves},
        {"foliage", "Foliage", Page::look, true},
        {"wood", "Wood", Page::look, true},
        {"wind", "Wind", Page::world},
        {"sky", "Sky", Page::world, false, is_outdoors},
        {"land", "Land", Page::world, false, is_outdoors},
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
        {"shoots.branch_angle", HABIT(shoots.branch_angle), growth, {0, 140}, "°",
         "The angle of a side shoot to its parent. At 0 it only wanders, as a tip does.", {0, 110}},
        {"shoots.side_pace", HABIT(shoots.side_pace), growth, {0, 1}, "×",
         "How fast branches lengthen, as a share of the trunk's pace; their own branches take that share again."},
        {"shoots.level", HABIT(shoots.level), growth, {0, 1}, "", "How strongly branches level out into flat sprays.", {0, 0.5}},
        {"shoots.droop", HABIT(shoots.droop), growth, {0, 2}, "", "How strongly long side shoots hang.", {0, 1}},
        {"shoots.droop_order", HABIT(shoots.droop_order), growth, {1, 8}, "",
         "The first rank of branch that hangs: 1 grows from the trunk, 2 from those, and so on.", {1, 5}, {},
         [](const Settings&, const Species& species) { return species.habit.shoots.droop > 0; }},
        {"shoots.lean", HABIT(shoots.lean), growth, {-0.5, 0.5}, "",
         "A prevailing wind that bends new growth to the right, and stunts what faces it.", {-0.25, 0.25}},
        {"shoots.pipe_exponent", HABIT(shoots.pipe_exponent), growth, {1.5, 5}, "",
         "Thickness is this root of the number of segments carried. Higher gives a slimmer trunk.", {1.7, 3.2}},
        {"shoots.lifespan", HABIT(shoots.lifespan), growth, {0, limit::steps}, "steps",
         "Growth slows to nothing at this age. At 0 it never does.", {0, 300}},
        {"shoots.flat", HABIT(shoots.flat), growth, {}, "", "Keeps the tree in one plane."},

        {"light.shade", HABIT(shoots.shade), growth, {0, 4}, "",
         "The shade that a twig casts. More gives a sparser crown; at 0 the tree ignores light.", {0, 0.8}},
        {"light.vigour", HABIT(shoots.vigour), growth, {0, 20}, "",
         "The growth that gathered light pays for. At 0 every tip grows at full pace.", {0, 5}},
        {"light.dominance", HABIT(shoots.dominance), growth, {0.05, 0.95}, "",
         "The main shoot's claim on vigour at each fork. Above a half gives a leader, below it a bush.", {0.35, 0.7}},
        {"light.seek", HABIT(shoots.seek), growth, {0, 4}, "", "How strongly side shoots turn toward brighter places.",
         {0, 1.5}, {}, in_light},
        {"light.shedding", HABIT(shoots.shedding), growth, {0, 1}, "",
         "The light that a side branch must gather, for its size, or fall.", {0, 0.25}},

        {"trunk.clear", HABIT(shoots.trunk.clear), growth, {0, 1000}, "segments",
         "The height up to which the trunk loses its branches.", {0, 60}},
        {"trunk.wander", HABIT(shoots.trunk.wander), growth, {0, 2}, "×", "The trunk's share of shoots.wander."},
        {"trunk.upright", HABIT(shoots.trunk.upright), growth, {0, 1}, "", "How strongly the trunk rights itself."},
        {"trunk.curl", HABIT(shoots.trunk.curl), growth, {0, 90}, "°", "How far the trunk snakes from side to side.", {}, {},
         [](const Settings&, const Species& species) { return species.habit.shoots.trunk.upright > 0; }},
        {"trunk.fork_at", HABIT(shoots.trunk.fork_at), growth, {0, 1000}, "segments",
         "The height at which the trunk divides into equal limbs. At 0 it never does.", {0, 60}},
        {"trunk.limbs", HABIT(shoots.trunk.limbs), growth, {1, 8}, "", "How many limbs it divides into.", {}, {},
         [](const Settings&, const Species& species) { return species.habit.shoots.trunk.fork_at > 0; }},
        {"trunk.whorl", HABIT(shoots.trunk.whorl), growth, {0, 8}, "", "Branches in each ring round the trunk."},
        {"trunk.whorl_gap", HABIT(shoots.trunk.whorl_gap), growth, {1, 100}, "segments", "The distance between rings.",
         {1, 12}, {}, [](const Settings&, const Species& species) { return species.habit.shoots.trunk.whorl > 0; }},

        {"crown.height", HABIT(shoots.crown.height), growth, {0, 2000}, "segments",
         "The height of the outline at which shoots slow to a stop. At 0 there is none.", {0, 140}},
        {"crown.width", HABIT(shoots.crown.width), growth, {1, 2000}, "segments", "The outline's width.", {4, 140}, {},
         has_crown},
        {"crown.waist", HABIT(shoots.crown.waist), growth, {0, 1}, "",
         "Where the outline is widest: 0 at its foot, 1 at its top.", {}, {}, has_crown},
        {"crown.point", HABIT(shoots.crown.point), growth, {-1, 1}, "", "Above 0 the top narrows to a cone; below 0 the underside does, as on a vase.", {}, {},
         has_crown},
        {"crown.lumps", HABIT(shoots.crown.lumps), growth, {0, 1}, "", "How uneven the outline is.", {}, {}, has_crown},

        {"sun.elevation", AT(sun.elevation), growth, {0, 90}, "°", "The sun's height above the horizon."},
        {"sun.azimuth", AT(sun.azimuth), growth, {-360, 360}, "°",
         "The sun's bearing: 0 is behind the unturned camera, 90 on its right.", {-180, 180}},
        {"sun.skylight", AT(sun.skylight), growth, {0, 1}, "",
         "How much a high sun's light comes from the whole sky, so that trees lean less toward it."},

        {"look.style", AT(look.style), look, {}, "", "How everything is drawn.", {},
         {"flat", "natural", "ink", "silhouette"}},
        {"look.background", AT(look.background), look, {}, "",
         "A colour, \"transparent\", or \"auto\" for the style's own."},
        {"look.ink", AT(look.ink), look, {}, "", "The colour of ink and of silhouettes.", {}, {}, is_inked},
        {"look.shadow", AT(look.shadow), look, {0, 1}, "", "The darkness of the shadow on the ground.", {}, {}, is_shaded},
        {"look.detail", AT(look.detail), viewing, {}, "",
         "Adaptive merges or leaves out strokes that cannot be told apart; full draws every one.", {}, {"adaptive", "full"}},

        {"season.time", AT(season.time), look, {0, 1}, "",
         "The time of year: 0.15 blossom, 0.4 green, 0.72 autumn, 0.85 leaf fall, 0 and 1 bare."},
        {"season.years", AT(season.years), viewing, {0, 100}, "",
         "How many years pass while the tree grows. It ends at season.time.", {0, 8}},

        {"foliage.shape", ATTIRE(foliage.shape), look, {}, "", "The outline of a leaf.", {},
         {"none", "broad", "lobed", "narrow", "needles"}},
        {"foliage.size", ATTIRE(foliage.size), look, {0.01, 20}, "×", "A leaf's length, in lengths of its segment.",
         {0.2, 4}, {}, has_leaves},
        {"foliage.width", ATTIRE(foliage.width), look, {0.02, 1.2}, "×", "A leaf's width, as a share of its length.",
         {0.05, 1}, {}, has_leaves},
        {"foliage.density", ATTIRE(foliage.density), look, {0, 16}, "", "Leaves on a segment.", {0, 8}, {}, has_leaves},
        {"foliage.depth", ATTIRE(foliage.depth), look, {0.5, 100}, "segments", "How far back from the tips leaves grow.",
         {1, 30}, {}, has_leaves},
        {"foliage.splay", ATTIRE(foliage.splay), look, {0, 120}, "°", "A leaf's angle to its twig.", {}, {}, has_leaves},
        {"foliage.hang", ATTIRE(foliage.hang), look, {-2, 2}, "", "How much leaves hang; below 0 they rise.", {-1, 1.5}, {},
         has_leaves},
        {"foliage.colour", ATTIRE(foliage.colour), look, {}, "", "The summer colour.", {}, {}, has_leaves},
        {"foliage.autumn", ATTIRE(foliage.autumn), look, {}, "", "The autumn colour.", {}, {}, has_leaves},
        {"foliage.evergreen", ATTIRE(foliage.evergreen), look, {}, "", "Keeps its leaves and their colour all year.", {}, {},
         has_leaves},
        {"foliage.blossom", ATTIRE(foliage.blossom), look, {0, 1}, "", "The share of buds that flower in spring.", {}, {},
         has_leaves},
        {"foliage.petals", ATTIRE(foliage.petals), look, {}, "", "The colour of blossom.", {}, {}, has_leaves},

        {"wood.colour", ATTIRE(wood.colour), look, {}, "", "The colour of the trunk."},
        {"wood.tips", ATTIRE(wood.tips), look, {}, "", "The second colour.", {}, {},
         [](const Settings&, const Species& species) { return species.attire.wood.colour_by != Wood::By::nothing; }},
        {"wood.colour_by", ATTIRE(wood.colour_by), look, {}, "", "What moves the colour toward the second.", {},
         {"nothing", "thickness"}},
        {"wood.opacity", ATTIRE(wood.opacity), look, {0, 1}, "", "How solid the wood is drawn."},
        {"wood.bark", ATTIRE(wood.bark), look, {0, 1}, "", "The depth of the bark's furrows.", {}, {}, is_shaded},
        {"wood.scars", ATTIRE(wood.scars), look, {0, 1}, "", "Dark bands across the bark, as on a birch.", {}, {}, is_natural},
        {"wood.flare", ATTIRE(wood.flare), look, {0, 2}, "", "How much the trunk spreads where it meets the ground.", {}, {},
         is_shaded},
        {"wood.pot", ATTIRE(wood.pot), look, {0, 100}, "segments", "The width of a pot to stand in. At 0 there is none.",
         {0, 40}, {}, is_shaded},

        {"wind.strength", AT(wind.strength), look, {0, 4}, "", "How hard the wind blows.", {0, 2}},
        {"wind.gusts", AT(wind.gusts), look, {0, 1}, "", "How much it comes and goes."},
        {"wind.direction", AT(wind.direction), look, {-360, 360}, "°", "Where it blows to, measured as sun.azimuth is.",
         {-180, 180}},
        {"wind.loop", AT(wind.loop), viewing, {0, limit::frames}, "s",
         "The wind repeats exactly after this long. At 0 it never does.", {0, 20}},

        {"sky.zenith", AT(sky.zenith), look, {}, "", "The colour overhead."},
        {"sky.horizon", AT(sky.horizon), look, {}, "", "The colour at the horizon."},
        {"sky.daylight", AT(sky.daylight), look, {}, "", "Tints all that the sky lights."},
        {"sky.sunset", AT(sky.sunset), look, {0, 1}, "", "How much a low sun reddens the sky and the light."},
        {"sky.clouds", AT(sky.clouds), look, {0, 1}, "", "How cloudy it is."},
        {"sky.glow", AT(sky.glow), look, {0, 2}, "", "The glow round the sun or moon."},

        {"land.colour", AT(land.colour), look, {}, "", "The colour of the ground."},
        {"land.grass", AT(land.grass), look, {0, 5}, "m", "The height of the grass.", {0, 1}},
        {"land.ridges", AT(land.ridges), look, {0, 8}, "", "How many ranges of hills stand on the horizon."},
        {"land.ridge_height", AT(land.ridge_height), look, {0, 1}, "", "Their height, as a share of the picture's.", {0, 0.5}},
        {"land.roughness", AT(land.roughness), look, {0.1, 0.9}, "", "From rolling hills to crags.", {0.3, 0.7}},
        {"land.ridge_colour", AT(land.ridge_colour), look, {}, "", "The colour of the nearest hills."},
        {"land.unit", AT(land.unit), viewing, {0.0001, 1000}, "m", "How many metres one unit of the scene is.", {0.005, 5}},

        {"camera.yaw", AT(camera.yaw), viewing, {-720, 720}, "°", "The eye's place on its orbit.", {-180, 180}},
        {"camera.pitch", AT(camera.pitch), viewing, {0, 89}, "°", "The eye's height, seen from the tree's foot."},
        {"camera.distance", AT(camera.distance), viewing, {0.2, 100}, "×",
         "The eye's distance, in sizes of the scene. Nearer gives stronger perspective.", {1.2, 10}},
        {"camera.zoom", AT(camera.zoom), viewing, {0.05, 500}, "×", "At 1 the whole tree is framed.", {0.2, 20}},
        {"camera.pan_x", AT(camera.pan_x), viewing, {-100, 100}, "", "Moves the frame right, in tree heights.", {-1, 1}},
        {"camera.pan_y", AT(camera.pan_y), viewing, {-100, 100}, "", "Moves the frame up, in tree heights.", {-1, 1}},
        {"camera.turntable", AT(camera.turntable), viewing, {-3600, 3600}, "°/s", "Circles the scene.", {-60, 60}},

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
