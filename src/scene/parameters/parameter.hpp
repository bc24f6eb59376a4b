#pragma once

#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "scene/parameters/settings.hpp"

namespace sapwood {

// One of a parameter's `choices`, by position.
struct Choice {
    std::uint8_t index = 0;

    bool operator==(const Choice&) const = default;
};

using Value = std::variant<bool, std::int64_t, float, Colour, Background, Choice, Asset, Path, Obstacles>;

// Where a parameter lives in Settings. Enumerations are reached as their byte.
using Field =
    std::variant<bool*, int*, std::int64_t*, float*, Colour*, Background*, std::uint8_t*, Asset*, Path*, Obstacles*>;

struct Range {
    double low = 0, high = 0;
};

// What a parameter affects, and whether an edit may change it while the tree grows.
enum class Effect {
    growth,    // the wood that grows from then on
    look,      // only how it is drawn
    planting,  // the wood, and cannot change during its life
    viewing,   // only how it is drawn, and cannot change during its life
};

// Whether a parameter does anything, given the others.
using Relevance = bool (*)(const Settings&, const Species&);

// The useful part of a parameter's range, where that is less than all of it. It may depend on the tree.
struct Slider {
    using Suited = Range (*)(const Settings&, const Species&);

    Slider() = default;
    Slider(double low, double high) : fixed{low, high} {}
    explicit Slider(Suited function) : suited(function) {}

    Range fixed;
    Suited suited = nullptr;
};

// One row of the table; see rows.hpp.
struct Parameter {
    std::string_view key;
    Field (*field)(Settings&, Species&);
    Effect effect;
    Range range;
    std::string_view unit;
    std::string_view help;
    Slider slider;
    std::vector<std::string_view> choices;
    Relevance relevant = nullptr;

    std::string_view section() const { return key.substr(0, key.find('.') == key.npos ? 0 : key.find('.')); }
    std::string_view name() const { return key.substr(key.find('.') + 1); }
    bool of_species() const;  // each kind of a forest has its own value
    bool steerable() const { return effect == Effect::growth || effect == Effect::look; }
    bool shapes_wood() const { return effect == Effect::growth || effect == Effect::planting; }
};

struct Section {
    std::string_view name, title;
    enum class Page { growth, shape, look, world, output } page;
    Relevance relevant = nullptr;
};

std::span<const Parameter> parameters();
std::span<const Section> sections();
const Section& section_of(const Parameter& parameter);

// Identifies one value in a scene: a parameter, and optionally one kind of a forest.
struct Address {
    const Parameter* parameter = nullptr;
    int kind = -1;  // of the forest; -1 sets every kind, and reads the scene's own value

    bool operator==(const Address&) const = default;
};

// "kinds.2.KEY" is the value in a forest's second kind. It may be spelt as canonical_key allows. An unknown key is
// refused, naming the nearest.
Address find_address(std::string_view key);
std::string key_of(Address address);

Value get(const Settings& settings, Address address);

// A crown has one shape, so setting crown.text clears crown.image, and the reverse.
void set(Settings& settings, Address address, const Value& value);

Value default_value(const Parameter& parameter);
// False for the keys of growth that only the other rules read.
bool acts_on_living(const Parameter& parameter);

// The range of a slider, for a scene that was opened with these settings. It always includes their value.
Range useful_range(const Settings& settings, Address address);

}  // namespace sapwood
