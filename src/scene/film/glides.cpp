#include "scene/film/glides.hpp"

#include "scene/day.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

bool is_drawn(const Parameter& parameter) { return parameter.effect == Effect::look || parameter.section() == "sun"; }

// The span after which a value means the same again, or 0.
double period_of(const Parameter& parameter) {
    if (parameter.key == "season.time") return 1;
    if (parameter.key == "sky.hour") return 24;
    return parameter.unit == "°" && parameter.range.high - parameter.range.low >= 360 ? 360 : 0;
}

// Bearings and times take the shorter way round. What is neither a number nor a colour jumps.
Value value_between(const Parameter& parameter, const Value& from, const Value& to, float share) {
    const auto mixed = [&](Colour a, Colour b) { return pack(glm::mix(rgb(a), rgb(b), share)); };
    if (share >= 1) return to;
    if (const auto* colour = std::get_if<Colour>(&from)) return mixed(*colour, std::get<Colour>(to));
    if (const auto* a = std::get_if<Background>(&from), *b = std::get_if<Background>(&to);
        a && a->kind == Background::Kind::plain && b->kind == a->kind)
        return Background{a->kind, mixed(a->colour, b->colour)};
    const auto first = number_in(from), last = number_in(to);
    if (!first || !last) return to;
    const double period = period_of(parameter);
    double number = *first + share * (period > 0 ? std::remainder(*last - *first, period) : *last - *first);
    if (number <= parameter.range.low) number += period;
    if (number > parameter.range.high) number -= period;
    return nearest_value(parameter, number);
}

// Settings that are part of the way between others.
class Gliding {
public:
    explicit Gliding(Settings start) : shown_(std::move(start)) {}

    void move(Address address, const Value& value, float share) {
        if (!is_drawn(*address.parameter)) return;
        if (share >= 1) return set(shown_, address, value);
        // An hour of 0 is no time of day, but leaves the light to the sun's own angles. So those are what glides.
        if (address.parameter->key == "sky.hour" && (shown_.sky.hour == 0 || std::get<float>(value) == 0)) {
            Settings target = shown_;
            set(target, address, value);
            follow_the_hour(target);
            follow_the_hour(shown_);
            shown_.sky.hour = 0;
            moving_.push_back(address);
            for (const char* key : {"sun.elevation", "sun.azimuth", "sky.night"})
                move(find_address(key), get(target, find_address(key)), share);
            return;
        }
        // Each kind of a forest starts from a value of its own.
        const bool of_each_kind = address.kind < 0 && address.parameter->of_species();
        for (int kind = 0; of_each_kind && kind < std::ssize(shown_.kinds); ++kind)
            move({address.parameter, kind}, value, share);
        if (of_each_kind && !shown_.kinds.empty()) return;
        set(shown_, address, value_between(*address.parameter, get(shown_, address), value, smoothstep(0, 1, share)));
        moving_.push_back(address);
    }

    void show(Scene& scene, int step) const {
        for (const Address address : moving_) add_edit(scene, {step, address, get(shown_, address)});
    }

private:
    Settings shown_;
    std::vector<Address> moving_;
};

}  // namespace

void show_glides(Scene& scene, int step, const std::function<double(const Edit&)>& seconds_since) {
    if (std::ranges::none_of(scene.edits, [](const Edit& edit) { return edit.glide > 0; })) return;
    Gliding gliding(scene.settings);
    for (const Edit& edit : scene.edits)
        if (edit.step <= step)
            gliding.move(edit.address, edit.value,
                         edit.glide > 0 && edit.step > 0 ? static_cast<float>(seconds_since(edit)) / edit.glide : 1);
    gliding.show(scene, step);
}

void show_edits_undone(Scene& scene, int step, int last_step, float share) {
    const Settings first = settings_at(scene, 0);
    Gliding gliding(settings_at(scene, last_step));
    std::vector<Address> edited;
    for (const Edit& edit : scene.edits) {
        const Parameter* parameter = edit.address.parameter;
        if (!number_in(edit.value) && !std::holds_alternative<Colour>(edit.value)) continue;  // it would jump
        for (int kind = 0; kind < (parameter->of_species() ? std::ssize(first.planted()) : 1); ++kind) {
            const Address address{parameter, parameter->of_species() && !first.kinds.empty() ? kind : -1};
            if (std::ranges::count(edited, address) == 0) edited.push_back(address);
        }
    }
    for (const Address address : edited) gliding.move(address, get(first, address), std::min(share, 0.999f));
    gliding.show(scene, step);
}

}  // namespace sapwood
