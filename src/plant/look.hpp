#pragma once

#include <array>

#include "base/asset.hpp"
#include "plant/style.hpp"

// The parameters of appearance. Their rows in scene/parameters say what each one does.
namespace sapwood {

// Whether strokes that cannot be told apart may be merged or left out.
enum class Detail : std::uint8_t { adaptive, full };

// How much time a picture is given.
enum class Grade : std::uint8_t { draft, good, best };

struct Background {
    enum class Kind : std::uint8_t { automatic, transparent, plain };
    Kind kind = Kind::automatic;
    alignas(4) Colour colour;  // GCC 12 miscompiles a variant in which two colours partly overlap

    bool operator==(const Background&) const = default;
};

struct Look {
    Style style = Style::flat;
    Background background;
    Colour ink = hex(0x1c1a24);
    float shadow = 0.6f;
    Detail detail = Detail::adaptive;

    bool operator==(const Look&) const = default;

    const StyleTraits& traits() const { return traits_of(style); }
};

// Whether there is a sky and a land.
inline bool outdoors(const Look& look) {
    return look.background.kind == Background::Kind::automatic && look.traits().draws(Pass::sky);
}

// The background colour, to which a picture is cleared.
inline Colour paper_of(const Look& look) {
    if (look.background.kind == Background::Kind::plain) return look.background.colour;
    return look.traits().paper;
}

// The overlay that illustrates the growth rule.
struct Explain {
    enum class Topic : std::uint8_t { all, growth, branching, thickness, sun, light, pipes, rings };

    bool shown = false;
    Topic topic = Topic::all;
    bool ruler = false;
};

struct Season {
    float time = 0.4f;
    float years = 0;
};

struct Wind {
    float strength = 0;
    float gusts = 0.6f;
    float direction = 90;  // degrees
    float loop = 0;        // seconds
};

struct Sky {
    enum class Body : std::uint8_t { sun, moon, none };
    enum class Model : std::uint8_t { painted, scattering };

    Model model = Model::painted;
    Body body = Body::sun;
    int stars = 0;
    Colour zenith = hex(0x5f97cc), horizon = hex(0xeaf0ea), daylight = hex(0xffffff);
    float sunset = 1, night = 0;
    float hour = 0;
    float clouds = 0.45f;
    float glow = 1;
    float mist = 0;
    float turn = 0;      // degrees
    float exposure = 0;  // stops

    bool operator==(const Sky&) const = default;
};

struct Land {
    Colour colour = hex(0x8a9f55);
    float grass = 0.3f;  // metres
    int ridges = 3;
    float ridge_height = 0.085f;
    float roughness = 0.42f;
    Colour ridge_colour = hex(0x56795a);
    bool coast = false;
    Colour water = hex(0x3f7f9c);
    float unit = 0.01f;  // metres
    float woods = 0, conifers = 0;
    float pond = 0, bank = 2;  // metres
    float snow = 0, litter = 0, flowers = 0;
    Colour flower = hex(0xfff6d8);
    float table = 0;  // metres
    Colour timber = hex(0x6b4429);
    Colour stone = hex(0xb3a590), soil = hex(0x47362a);
};

// How the trees of a forest differ in looks.
struct Variety {
    float haze = 0.5f;
    int colours = 0;
    std::array<Colour, 4> palette{hex(0x00b34d), hex(0x4d4db3), hex(0x0080b3), hex(0x99334d)};

    bool operator==(const Variety&) const = default;
};

struct Wood {
    enum class By : std::uint8_t { nothing, thickness, level, band, heading };

    Colour colour = hex(0x000000), tips = hex(0x5a7d32);
    By colour_by = By::nothing;
    int band = 4;                               // levels
    float from_heading = -90, to_heading = 90;  // degrees
    int buds = 0;                               // levels
    Colour bud = hex(0xc8283c), bud_tip = hex(0xff9ec0);
    float opacity = 1, opacity_ratio = 1;
    float bark = 0.5f;
    float scars = 0;
    float flare = 0.6f;
    float foot_height = 0;  // segments
    Colour foot = hex(0x4c4838);
    float gnarl = 0;
    float moss = 0;
    float stubs = 0;  // segments
    float pot = 0;    // segments
    Colour roots = hex(0xc4a27a);
    Asset image;

    bool operator==(const Wood&) const = default;
};

struct Foliage {
    enum class Shape : std::uint8_t { none, broad, lobed, narrow, needles, spikes };
    enum class Form : std::uint8_t { plain, heart, palmate, pinnate, tufted, fan };

    Shape shape = Shape::none;
    Form form = Form::plain;
    float teeth = 0;
    float size = 1.4f;  // segment lengths
    float scale = 0.42f;
    float width = 0.6f;
    float density = 3;
    float depth = 4;   // segments
    float splay = 55;  // degrees
    float hang = 0.2f;
    Colour colour = hex(0x5c8f2e), autumn = hex(0xd98a1f), petals = hex(0xfdf3f0);
    bool evergreen = false;
    float blossom = 0.2f;
    float fruit = 0, fruit_size = 0.6f;  // segment lengths
    Colour ripe = hex(0xcf2a22);
    Colour dying = hex(0xbdcc99), thatch = hex(0x7d7370);
    bool scattered = true, bare_trunk = false;
    Asset image;
    bool fine_sprays = false;  // not a parameter: living trees have more leaves to a spray than format 1 drew

    bool operator==(const Foliage&) const = default;
};

inline bool has_leaves(const Foliage& foliage) {
    return foliage.shape != Foliage::Shape::none && foliage.shape != Foliage::Shape::spikes;
}

// How one kind of tree looks.
struct Appearance {
    Wood wood;
    Foliage foliage;

    bool operator==(const Appearance&) const = default;
};

}  // namespace sapwood
