// The controls of a scene that shows two trees: a comparison of two values, or a step of the lesson.
#include "scene/comparison.hpp"
#include "scene/files/presets.hpp"
#include "viewer/actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {

void draw_comparison(App& app) {
    const std::shared_ptr<const Scene> scene = app.document.shared();
    const Address compared = scene->compared.front().address;
    std::vector<Address> addresses;
    std::vector<std::string> names;
    for (const Parameter& parameter : parameters())
        if (can_compare(parameter) && parameter.section() != "camera" && relevant(scene->settings, {&parameter}))
            names.push_back(full_label_of(addresses.emplace_back(Address{&parameter})));
    ui::label("Compare", "The one value in which the two trees differ.");
    if (const auto picked = ui::menu("compared", full_label_of(compared), names))
        return actions::compare_by(app, addresses[*picked]);
    ui::label("First tree", compared.parameter->help);
    if (Value value = scene->compared.front().value; edit_value(app, "first tree", compared, value))
        actions::change_scene(app, [&](Scene& changed) { changed.compared.front().value = value; });
    ui::label("Second tree", compared.parameter->help);
    const int kind = scene->settings.kinds.empty() ? -1 : std::max(compared.kind, 0);
    if (Value value = get(scene->settings, {compared.parameter, kind}); edit_value(app, "second tree", compared, value))
        actions::change(app, compared, value);
}

void draw_lesson(App& app) {
    const Lesson lesson = *app.document.scene().lesson;
    const auto preset_of = [](int number) { return number == 0 ? "sketch" : fmt::format("lesson-{}", number); };
    ui::text(lesson.number == 0 ? lesson.title : fmt::format("{}. {}", lesson.number, lesson.title), theme::accent,
             theme::bold());
    ui::paragraph(lesson.text, theme::text);
    probe::note("lesson", lesson.title);
    ImGui::PushID("lesson");
    draw_parameter(app, actions::present_settings(app), lesson.slider);
    ImGui::PopID();
    const float half = std::floor((ImGui::GetContentRegionAvail().x - theme::scaled(3)) / 2);
    std::string chosen;
    if (lesson.number > 0) {
        if (ui::button("lesson back", "Back", "", half)) chosen = preset_of(lesson.number - 1);
        ImGui::SameLine(0, theme::scaled(3));
    }
    const bool is_last = !find_preset(preset_of(lesson.number + 1));
    if (ui::button("lesson next",
                   is_last              ? "Tend the oak"
                   : lesson.number == 0 ? "Start the lesson"
                                        : "Next",
                   "", -FLT_MIN, true))
        chosen = is_last ? default_preset : preset_of(lesson.number + 1);
    if (find_preset(chosen)) actions::show_preset(app, chosen);
    ImGui::Separator();
}

}  // namespace sapwood
