// The controls that take typing: text fields, and sliders.
#include <utility>

#include <fmt/format.h>
#include <imgui_stdlib.h>

#include "base/errors.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/labels.hpp"
#include "viewer/ui/foreign_letters.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood::ui {
namespace {

using theme::scaled;

int slider_hovered_in = -2;  // the number of the last frame in which a slider was hovered

// The slider whose value is being typed. Dear ImGui's own field would drop a comma or a colon, and read what is left.
struct {
    ImGuiID slider = 0;
    std::string text_at_first, error;
} typing;

std::string slider_format(double value, Range range, std::string_view unit, bool whole) {
    if (unit.starts_with('(')) return std::string(unit.substr(1, unit.size() - 2));
    const double finest = range.low > 0 ? std::max(range.low, value) : range.high - range.low;
    const int decimals = whole ? 0 : std::clamp(static_cast<int>(std::ceil(2 - std::log10(finest))), 1, 6);
    std::string format = fmt::format("%.{}f{}", decimals, unit.empty() || unit.starts_with("°") ? "" : " ");
    for (const char letter : unit) format.append(letter == '%' ? 2 : 1, letter);
    return format;
}

// The slider shows its unit after the number, so that may be typed too.
std::string_view without_unit(std::string_view text, std::string_view unit) {
    text = trimmed(text);
    return !unit.empty() && text.size() > unit.size() && text.ends_with(unit)
               ? text.substr(0, text.size() - unit.size())
               : text;
}

bool type_value(const char* name, double& value, std::string_view unit, const Parameter* read_as) {
    ImGui::PushID("typed");
    const std::optional<std::string> typed = text_entry(name, typing.text_at_first);
    ImGui::PopID();
    if (!ImGui::IsItemActive()) typing.slider = 0;
    if (!typed) return false;
    try {
        value = read_as ? *number_in(parse_typed(*read_as, without_unit(*typed, read_as->unit)))
                        : parse_real(as_words(name), without_unit(*typed, unit), {-1e18, 1e18});
        return true;
    } catch (const InputError& error) {
        typing.error = error.what();
        return false;
    }
}

}  // namespace

bool text_field(const char* name, std::string& value, ImGuiInputTextFlags flags) {
    // The field has a glyph for each letter, as its caret needs. At rest, the shaped text is drawn over it instead.
    learn_letters(value);
    const std::string shaped = shown(value);
    static ImGuiID edited = 0;
    const ImGuiID id = ImGui::GetID(hidden(name).c_str());
    const bool is_covered = shaped != value && edited != id;
    ImGui::PushStyleColor(ImGuiCol_Text, is_covered ? 0 : ImGui::GetColorU32(ImGuiCol_Text));
    const bool changed = ImGui::InputText(hidden(name).c_str(), &value, flags | ImGuiInputTextFlags_AutoSelectAll);
    ImGui::PopStyleColor();
    if (ImGui::IsItemActive() || edited == id) edited = ImGui::IsItemActive() ? id : 0;
    const vec2 padding = to_glm(ImGui::GetStyle().FramePadding);
    if (is_covered)
        ImGui::GetWindowDrawList()->AddText(to_imgui(to_glm(ImGui::GetItemRectMin()) + padding), theme::text,
                                            fitted(shaped, ImGui::GetItemRectSize().x - 2 * padding.x).c_str());
    probe::note_target(name);
    return changed;
}

std::optional<std::string> text_entry(const char* name, const std::string& current) {
    static std::string draft;  // only one field is typed in at a time
    if (std::string text = current; text_field(name, text)) draft = text;
    return ImGui::IsItemDeactivatedAfterEdit() && draft != current ? std::optional(draft) : std::nullopt;
}

bool slider(const char* name, double& value, Range range, std::string_view unit, bool whole, const Parameter* read_as) {
    const vec2 low = to_glm(ImGui::GetCursorScreenPos()), size(ImGui::CalcItemWidth(), ImGui::GetFrameHeight());
    const bool asked_to_type = ImGui::IsMouseDoubleClicked(0) || (ImGui::IsMouseClicked(0) && ImGui::GetIO().KeyCtrl);
    if (asked_to_type && typing.slider != ImGui::GetID(name) &&
        ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
        ImGui::IsMouseHoveringRect(to_imgui(low), to_imgui(low + size))) {
        typing.slider = ImGui::GetID(name);
        typing.text_at_first = fmt::format("{}", static_cast<float>(value));
    }
    if (typing.slider == ImGui::GetID(name)) return type_value(name, value, unit, read_as);

    const bool logarithmic = range.low > 0 && range.high > 40 * range.low;
    const double shown = std::clamp(value, range.low, range.high);
    const double share = logarithmic ? std::log(shown / range.low) / std::log(range.high / range.low)
                                     : (shown - range.low) / (range.high - range.low);
    // The slider is a bar that fills; Dear ImGui's own frame and grab are left clear.
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(to_imgui(low), to_imgui(low + size), theme::field, scaled(5));
    canvas.PushClipRect(to_imgui(low), to_imgui(low + size * vec2(share, 1)), true);
    canvas.AddRectFilled(to_imgui(low), to_imgui(low + size), theme::filled, scaled(5));
    canvas.PopClipRect();
    ImGui::PushStyleColor(ImGuiCol_FrameBg, 0);
    for (const ImGuiCol role : {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive})
        ImGui::PushStyleColor(role, IM_COL32(255, 255, 255, 16));
    const bool changed =
        ImGui::SliderScalar(hidden(name).c_str(), ImGuiDataType_Double, &value, &range.low, &range.high,
                            slider_format(value, range, unit, whole).c_str(),
                            ImGuiSliderFlags_NoInput | (logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
    ImGui::PopStyleColor(3);
    if (ImGui::IsItemHovered()) slider_hovered_in = ImGui::GetFrameCount();
    probe::note_target(name);
    return changed;
}

std::string take_typing_error() { return std::exchange(typing.error, {}); }

bool slider_double_clicked() {
    return ImGui::IsMouseDoubleClicked(0) && slider_hovered_in == ImGui::GetFrameCount() - 1;
}

}  // namespace sapwood::ui
