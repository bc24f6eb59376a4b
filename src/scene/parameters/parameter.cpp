#include "scene/parameters/parameter.hpp"

#include <map>

#include "base/errors.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

Value read(const Field& field) {
    return std::visit(
        []<class T>(T* place) -> Value {
            if constexpr (std::is_same_v<T, std::uint8_t>)
                return Choice{*place};
            else if constexpr (std::is_same_v<T, int>)
                return std::int64_t{*place};
            else
                return *place;
        },
        field);
}

void write(const Field& field, const Value& value) {
    std::visit(
        [&]<class T>(T* place) {
            if constexpr (std::is_same_v<T, std::uint8_t>)
                *place = std::get<Choice>(value).index;
            else if constexpr (std::is_same_v<T, int>)
                *place = static_cast<int>(std::get<std::int64_t>(value));
            else
                *place = std::get<T>(value);
        },
        field);
}

const Parameter& find_parameter(std::string_view typed, const std::string& key) {
    static const auto by_key = [] {
        std::map<std::string_view, const Parameter*> map;
        for (const Parameter& parameter : parameters()) map[parameter.key] = &parameter;
        return map;
    }();
    if (const auto found = by_key.find(key); found != by_key.end()) return *found->second;
    std::vector<std::string_view> keys{"preset", "format", "edits", "cuts", "kinds", "sweeps"};
    if (std::ranges::count(keys, key) > 0)
        refuse("{} is not a parameter; only a scene file can give it, at its top level", in_quotes(typed));
    for (const Parameter& parameter : parameters()) keys.push_back(parameter.key);
    const auto in_table = std::ranges::find_if(keys, [&](std::string_view one) { return one.starts_with(key + "."); });
    refuse("unknown key {}; did you mean '{}'?", in_quotes(typed),
           in_table != keys.end() ? *in_table : nearest(key, keys));
}

Species& species_at(Settings& settings, Address address) {
    if (address.kind >= std::ssize(settings.kinds))
        refuse("{} names no kind: this scene has {}", key_of(address), settings.kinds.size());
    return address.kind < 0 ? settings.species : settings.kinds[address.kind];
}

}  // namespace

bool Parameter::of_species() const {
    static Settings settings;
    static Species other;
    return field(settings, settings.species) != field(settings, other);
}

const Section& section_of(const Parameter& parameter) {
    return *std::ranges::find(sections(), parameter.section(), &Section::name);
}

Address find_address(std::string_view key) {
    constexpr std::string_view prefix = "kinds.";
    const std::string name = canonical_key(key);
    const std::size_t dot = name.find('.', prefix.size());
    if (!name.starts_with(prefix) || dot == name.npos) return {&find_parameter(key, name)};
    const auto number =
        parse_whole("a kind's number", name.substr(prefix.size(), dot - prefix.size()), {1, limit::kinds});
    const std::string in_kind = name.substr(dot + 1);
    const Parameter& parameter = find_parameter(key, in_kind);
    if (!parameter.of_species()) refuse("{} belongs to the whole scene, not to one kind", parameter.key);
    return {&parameter, static_cast<int>(number) - 1};
}

std::string key_of(Address address) {
    const std::string_view key = address.parameter->key;
    return address.kind < 0 ? std::string(key) : fmt::format("kinds.{}.{}", address.kind + 1, key);
}

Value get(const Settings& settings, Address address) {
    auto& unchanged = const_cast<Settings&>(settings);  // the table has one accessor for reading and writing
    return read(address.parameter->field(unchanged, species_at(unchanged, address)));
}

void set(Settings& settings, Address address, const Value& value) {
    const auto set_in = [&](Species& species) {
        const Field field = address.parameter->field(settings, species);
        write(field, value);
        CrownShape& shape = species.habit.shoots.shape;
        if (field == Field(&shape.text) && !shape.text.text.empty()) shape.image = {};
        if (field == Field(&shape.image) && !shape.image.text.empty()) shape.text = {};
    };
    set_in(species_at(settings, address));
    if (address.kind < 0) std::ranges::for_each(settings.kinds, set_in);
}

Value default_value(const Parameter& parameter) {
    static const Settings defaults;
    return get(defaults, {&parameter});
}

Range useful_range(const Settings& settings, Address address) {
    const Parameter& parameter = *address.parameter;
    if (address.kind < 0 && !settings.kinds.empty() && parameter.of_species()) address.kind = 0;
    const Slider& slider = parameter.slider;
    Range range = slider.suited ? slider.suited(settings, settings.planted()[std::max(address.kind, 0)]) : slider.fixed;
    if (range.high <= range.low) return parameter.range;
    const double value = number_in(get(settings, address)).value_or(range.low);
    return {std::max(std::min(range.low, value), parameter.range.low),
            std::min(std::max(range.high, value), parameter.range.high)};
}

}  // namespace sapwood
