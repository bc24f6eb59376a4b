#include "viewer/labels.hpp"

#include <map>

#include "base/errors.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

using Names = std::map<std::string_view, std::string_view>;

// The labels that are not made from the key. Each is clear without a heading.
const Names own_labels{{"shoots.branch_chance", "Branching"},
                       {"shoots.tip_width", "Thickness"},
                       {"shoots.pipe_exponent", "Slenderness"},
                       {"shoots.sun_pull", "Pull to the sun"},
                       {"shoots.wander", "Wander"},
                       {"forks.width", "Thickness"},
                       {"sky.hour", "Time of day"},
                       {"wind.strength", "Wind"},
                       {"crown.text", "Word"},
                       {"crown.font", "Font"},
                       {"foliage.autumn", "Autumn colour"},
                       {"crown.image", "Picture"},
                       {"trunk.path", "Trunk"},
                       {"foliage.image", "Leaf picture"},
                       {"wood.image", "Bark picture"},
                       {"camera.span", "Picture height"},
                       {"limits.segments", "Segment limit"}};

std::string name_in_window(std::string_view word) {
    static const Names controls{{"--max-size", "Size cap"}, {"--seconds", "Seconds (Film)"},
                                {"--fps", "Fps (Film)"},    {"--loop", "Loop (Film)"},
                                {"--sweep", "Add a sweep"}, {"--size", "Width and Height (Picture)"},
                                {"--once", "Play once"},    {"--triangles", "Detail"},
                                {"--detail", "Detail"},     {"--print-size", "Print size"},
                                {"--pen", "Pen"},           {"--thinnest", "Thinnest wood"},
                                {"--margin", "Margin"},     {"--page", "Page"}};
    if (const auto control = controls.find(word); control != controls.end()) return std::string(control->second);
    const auto parameter = std::ranges::find(parameters(), word, &Parameter::key);
    // A key with no section, such as "steps", is an ordinary word too.
    return parameter == parameters().end() || parameter->section().empty() ? std::string(word)
                                                                           : full_label_of({&*parameter});
}

}  // namespace

std::string as_words(std::string_view name) {
    std::string words(name);
    std::ranges::replace(words, '_', ' ');
    if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') words[0] += 'A' - 'a';
    return words;
}

std::string label_of(const Parameter& parameter) {
    const auto own = own_labels.find(parameter.key);
    return own == own_labels.end() ? as_words(parameter.name()) : std::string(own->second);
}

std::string full_label_of(Address address) {
    const Parameter& parameter = *address.parameter;
    std::string label = label_of(parameter);
    if (!parameter.section().empty() && !own_labels.contains(parameter.key))
        label += fmt::format(" ({})", section_of(parameter).title);
    return address.kind < 0 ? label : fmt::format("{} of kind {}", label, address.kind + 1);
}

std::string effect_of(Address address, const Value& before, const Value& after) {
    static const std::map<std::string_view, std::array<const char*, 2>> less_or_more{
        {"shoots.wander", {"New shoots grow straighter.", "New shoots twist more."}},
        {"shoots.branch_chance", {"Fewer buds sprout.", "More buds sprout."}},
        {"shoots.pipe_exponent", {"Wood thickens more.", "Wood thickens less."}},
        {"shoots.sun_pull", {"New shoots heed the sun less.", "New shoots turn harder to the sun."}}};
    if (address.parameter->section() == "sun") return "New shoots turn to the sun.";
    const auto known = less_or_more.find(address.parameter->key);
    if (known != less_or_more.end()) return known->second.at(number_in(after) > number_in(before));
    return fmt::format("{} is now {}.", full_label_of(address), describe_value(*address.parameter, after));
}

std::string length_in_words(float metres) {
    return metres < 0.01f ? fmt::format("{:.1f} mm", 1000 * metres)
           : metres < 1   ? fmt::format("{:.{}f} cm", 100 * metres, metres < 0.1f ? 1 : 0)
                          : fmt::format("{:.{}f} m", metres, metres < 10 ? 2 : 1);
}

Value parse_typed(const Parameter& parameter, std::string_view text) try {
    return parse_value(parameter, text);
} catch (const InputError& error) {
    std::string message = error.what();
    if (message.starts_with(parameter.key)) message.replace(0, parameter.key.size(), label_of(parameter));
    throw InputError(message);
}

std::string in_users_words(std::string_view message) {
    constexpr std::string_view in_a_name = "abcdefghijklmnopqrstuvwxyz0123456789_.-/\\";  // or in a path
    std::string words;
    while (!message.empty()) {
        const bool opens_quote = message[0] == '\'' && (words.empty() || words.back() == ' ');
        std::size_t length = opens_quote ? message.find('\'', 1) : message.find_first_not_of(in_a_name);
        length = std::clamp<std::size_t>(length, 1, message.size());
        length -= length > 1 && message[length - 1] == '.';  // a full stop
        words += name_in_window(message.substr(0, length));
        message.remove_prefix(length);
    }
    return words;
}

}  // namespace sapwood
