// The scene's [film] and its sweeps. A change to either plays the film, so that it can be seen.
#include "scene/film/sweep.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

void play_film(App& app) {
    if (!app.film_frame) actions::show_film(app, true);
}

void draw_end(const char* name, Sweep::End& end, const Parameter& parameter, Range range) {
    ui::label(name, "The value in the first or the last frame.");
    if (auto* colour = std::get_if<Colour>(&end))
        ui::colour_field(name, *colour);
    else if (auto& number = std::get<double>(end); ui::slider(name, number, range, parameter.unit))
        number = std::clamp(number, parameter.range.low, parameter.range.high) + 0.;
}

// False if the user removed it.
bool draw_sweep(Sweep& sweep, Range range) {
    const Parameter& parameter = *sweep.address.parameter;
    ImGui::AlignTextToFramePadding();
    ui::text(full_label_of(sweep.address), theme::amber);
    ImGui::SameLine();
    const bool removed = ui::icon_button("remove sweep", icon::close, "Stop sweeping this");
    draw_end("From", sweep.from, parameter, range);
    draw_end("To", sweep.to, parameter, range);
    ui::label("Ease", "Starts and ends slowly.");
    ui::check_box("ease", sweep.ease);
    ui::label("While it grows", "Runs while the tree grows. Otherwise every frame shows a finished tree.");
    ui::check_box("grow", sweep.grow);
    return !removed;
}

// The default sweep: a number covers its slider's range, and a colour goes to its inverse.
Sweep first_sweep(const Settings& settings, Address address) {
    const Value value = get(settings, address);
    const Range range = useful_range(settings, address);
    if (number_in(value)) return {address, range.low, range.high};
    const auto* own = std::get_if<Colour>(&value);
    const Colour colour = own ? *own : paper_of(settings.look);
    return {address, colour, pack(1.f - rgb(colour))};
}

}  // namespace

void draw_film_settings(App& app) {
    const std::shared_ptr<const Scene> before = app.document.shared();
    for (const Parameter& parameter : parameters()) {
        const bool for_another_format =
            parameter.key == "film.gif_limit" && !heeds_gif_limit(app.exports.film_extension);
        if (parameter.section() == "film" && relevant(before->settings, {&parameter}) && !for_another_format)
            draw_parameter(app, before->settings, {&parameter});
    }
    draw_parameter(app, before->settings, find_address("camera.turntable"));
    if (app.document.shared() != before) play_film(app);
    if (ui::button("add camera key", fmt::format("{}  Add a camera key", icon::camera),
                   "The film's camera will pass through this view at this moment (K)", -1))
        actions::attempt(app, [&] { actions::add_camera_key(app); });
}

void draw_sweeps(App& app) {
    const Settings& settings = app.document.scene().settings;
    std::vector<Sweep> sweeps;
    for (int number = 0; Sweep sweep : app.document.scene().sweeps) {
        ImGui::PushID(++number);
        if (draw_sweep(sweep, useful_range(app.document.as_opened(), {sweep.address.parameter})))
            sweeps.push_back(sweep);
        ImGui::PopID();
    }
    std::vector<Address> addresses;
    std::vector<std::string> names;
    for (const Parameter& parameter : parameters())
        if (can_sweep(parameter) && relevant(settings, {&parameter}) && parameter.key != "seed" &&
            std::ranges::count(sweeps, Address{&parameter}, &Sweep::address) == 0)
            names.push_back(full_label_of(addresses.emplace_back(Address{&parameter})));
    ui::label("Add a sweep", "Animates a number or a colour across the film.");
    if (const auto picked = ui::menu("add sweep", "", names); picked && std::ssize(sweeps) < limit::sweeps)
        sweeps.push_back(first_sweep(app.document.as_opened(), addresses[*picked]));
    if (sweeps == app.document.scene().sweeps) return;
    app.document.change([&](Scene& scene) { scene.sweeps = sweeps; });
    play_film(app);
}

}  // namespace sapwood
