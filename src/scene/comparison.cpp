#include "scene/comparison.hpp"

#include "base/errors.hpp"
#include "scene/parameters/compound_values.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {

bool can_compare(const Parameter& parameter) {
    return !is_compound(parameter) && parameter.key != "speed" &&
           (section_of(parameter).page != Section::Page::output || parameter.key == "picture.quality");
}

Difference make_difference(Address address, std::string_view value) {
    if (!can_compare(*address.parameter))
        refuse("{} cannot be compared: both trees share their speed, picture, film, words, images and lists",
               address.parameter->key);
    return {address, parse_value(*address.parameter, value)};
}

Comparison parse_comparison(std::string_view text) {
    const std::size_t equals = text.find('=');
    const std::string_view key = text.substr(0, equals), values = equals == text.npos ? "" : text.substr(equals + 1);
    const auto colons = std::ranges::count(values, ':');
    if (colons != 1 && colons != 3)  // two times of day have three
        refuse("--compare takes KEY=A:B, such as shoots.wander=5:30, not {}", in_quotes(text));
    const std::size_t middle = colons == 1 ? values.find(':') : values.find(':', values.find(':') + 1);
    return {make_difference(find_address(key), values.substr(0, middle)),
            fmt::format("{}={}", key, values.substr(middle + 1))};
}

std::vector<Difference> differences_between(const Settings& first, const Settings& second) {
    std::vector<Difference> differences;
    for (const Parameter& parameter : parameters())
        if (const Value value = get(first, {&parameter}); value != get(second, {&parameter}) && can_compare(parameter))
            differences.push_back({{&parameter}, value});
    return differences;
}

Scene first_of_two(const Scene& scene) {
    Scene first = scene;
    first.compared.clear();
    for (const Difference& difference : scene.compared) set_throughout(first, difference.address, difference.value);
    return first;
}

double age_of_first(const Scene& first, const Scene& second, double age) {
    const double own = last_step(first), other = last_step(second);
    return own <= other ? std::min(age, own) : other == 0 ? own : age * own / other;
}

bool share_a_camera(const Scene& scene) {
    return std::ranges::count(scene.compared, find_address("land.unit"), &Difference::address) == 0;
}

std::array<std::string, 2> labels_of_two(const Scene& scene) {
    if (scene.lesson) return {"Before", scene.lesson->title};
    std::array<std::string, 2> labels;
    for (const auto& [address, value] : scene.compared) {
        const bool of_all_kinds = address.kind < 0 && !scene.settings.kinds.empty();
        const std::array values{value, get(scene.settings, {address.parameter, of_all_kinds ? 0 : address.kind})};
        for (const int side : {0, 1})
            labels.at(side) += fmt::format("{}{} = {}", labels.at(side).empty() ? "" : ", ", key_of(address),
                                           describe_value(*address.parameter, values.at(side)));
    }
    return labels;
}

}  // namespace sapwood
