#include "scene/parameter.hpp"

#include <map>

#include "scene/errors.hpp"
#include "scene/names.hpp"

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
    std::vector<std::string_view> keys{"preset", "format"};
    for (const Parameter& parameter : parameters()) keys.push_back(parameter.key);
    refuse("unknown key {}; did you mean '{}'?", in_quotes(typed), nearest(key, keys));
}

}  // namespace

const Section& section_of(const Parameter& parameter) {
    return *std::ranges::find(sections(), parameter.section(), &Section::name);
}

Address find_address(std::string_view key) { return {&find_parameter(key, canonical(key))}; }

std::string key_of(Address address) { return std::string(address.parameter->key); }

Value get(const Settings& settings, Address address) {
    auto& unchanged = const_cast<Settings&>(settings);  // the table has one accessor for reading and writing
    return read(address.parameter->field(unchanged, unchanged.species));
}

void set(Settings& settings, Address address, const Value& value) {
    write(address.parameter->field(settings, settings.species), value);
}

Value default_value(const Parameter& parameter) {
    static const Settings defaults;
    return get(defaults, {&parameter});
}

bool relevant(const Settings& settings, Address address) {
    const auto holds = [&](Relevance test) { return !test || test(settings, settings.species); };
    return holds(section_of(*address.parameter).relevant) && holds(address.parameter->relevant);
}

}  // namespace sapwood
