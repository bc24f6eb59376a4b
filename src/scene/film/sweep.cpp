#include "scene/film/sweep.hpp"

#include "base/errors.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/compound_values.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

Sweep::End parse_end(const Parameter& parameter, std::string_view text) {
    if (number_in(default_value(parameter)))
        return is_word(text) ? *number_in(parse_value(parameter, text))
                             : parse_real(parameter.key, text, parameter.range);
    return parse_colour(parameter.key, text);
}

bool steers(const Sweep& sweep) { return sweep.grow && sweep.address.parameter->effect == Effect::growth; }

// Turns a sweep of a growth parameter into edits. They are spaced so that all such sweeps together use at most half of
// what remains of limit::edits.
void steer(Scene& scene, const Sweep& sweep, int end) {
    const auto room = (limit::edits - count_events(scene)) / 2 / std::ssize(scene.sweeps);
    const int stride = 1 + static_cast<int>(end / std::max<std::ptrdiff_t>(room, 1));
    set_throughout(scene, sweep.address, value_at(sweep, 0));
    for (int step = stride; step < end; step += stride)
        add_edit(scene, {step, sweep.address, value_at(sweep, 1. * step / end)});
}

}  // namespace

bool can_sweep(const Parameter& parameter) {
    const Value value = default_value(parameter);
    return !std::holds_alternative<bool>(value) && !std::holds_alternative<Choice>(value) && !is_compound(parameter) &&
           section_of(parameter).page != Section::Page::output;
}

Sweep make_sweep(Address address, std::string_view from, std::string_view to) {
    const Parameter& parameter = *address.parameter;
    if (!can_sweep(parameter))
        refuse("{} cannot be swept; only numbers and colours can, and not those of the picture or the film",
               parameter.key);
    Sweep sweep{address, parse_end(parameter, from), parse_end(parameter, to)};
    if (parameter.key == "season.time" && canonical(to) == "winter") sweep.to = 1.;  // the winter at the year's end
    return sweep;
}

Sweep parse_sweep(std::string_view text) {
    const std::size_t equals = text.find('=');
    std::vector<std::string_view> parts;
    for (std::size_t at = equals; at != text.npos;) {
        const std::size_t start = at + 1;
        at = text.find(':', start);
        parts.push_back(text.substr(start, at - start));
    }
    if (parts.size() < 2) refuse("--sweep takes KEY=FROM:TO, such as forks.angle=0:360, not {}", in_quotes(text));
    Sweep sweep = make_sweep(find_address(text.substr(0, equals)), parts[0], parts[1]);
    for (const std::string_view manner : std::span(parts).subspan(2))
        (parse_choice("what follows FROM:TO", {"ease", "grow"}, manner).index == 0 ? sweep.ease : sweep.grow) = true;
    return sweep;
}

std::string format_end(const Sweep::End& end) {
    const auto* colour = std::get_if<Colour>(&end);
    return colour ? format_colour(*colour) : fmt::format("{}", std::get<double>(end));
}

Value value_at(const Sweep& sweep, double share) {
    const Parameter& parameter = *sweep.address.parameter;
    if (sweep.ease) share *= share * (3 - 2 * share);
    if (const auto* from = std::get_if<double>(&sweep.from))
        return nearest_value(parameter, std::lerp(*from, std::get<double>(sweep.to), share));
    const Colour colour =
        pack(glm::mix(rgb(std::get<Colour>(sweep.from)), rgb(std::get<Colour>(sweep.to)), static_cast<float>(share)));
    Value value = default_value(parameter);
    if (auto* background = std::get_if<Background>(&value))
        *background = {Background::Kind::plain, colour};
    else
        std::get<Colour>(value) = colour;
    return value;
}

Scene swept(Scene scene, double share, double age) {
    const int end = last_step(scene);
    for (const Sweep& sweep : scene.sweeps) {
        if (!steers(sweep)) {
            set_throughout(scene, sweep.address, value_at(sweep, share));
            continue;
        }
        steer(scene, sweep, end);
        // One more edit at the present step moves the sun smoothly between steps. It is drawn, but affects no wood yet.
        if (age > 0) add_edit(scene, {step_at(age), sweep.address, value_at(sweep, share)});
    }
    return scene;
}

}  // namespace sapwood
