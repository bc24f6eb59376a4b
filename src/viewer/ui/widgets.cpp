#include "viewer/ui/widgets.hpp"

#include <fmt/core.h>
#include <imgui_stdlib.h>

#include "viewer/ui/probe.hpp"

namespace sapwood::ui {
namespace {

using theme::scaled;

std::string hidden(const char* name) { return std::string("##") + name; }

std::string slider_format(double value, Range range, std::string_view unit, bool whole) {
    const double finest = range.low > 0 ? std::max(range.low, value) : range.high - range.low;
    const int decimals = whole ? 0 : std::clamp(static_cast<int>(std::ceil(2 - std::log10(finest))), 1, 6);
    std::string format = fmt::format("%.{}f{}", decimals, unit.empty() || unit.starts_with("°") ? "" : " ");
    for (const char letter : unit) format.append(letter == '%' ? 2 : 1, letter);
    return format;
}

}  // namespace

void text(std::string_view words, ImU32 colour, ImFont* font) {
    ImGui::PushFont(font);
    ImGui::PushStyleColor(ImGuiCol_Text, colour);
    ImGui::TextUnformatted(std::string(words).c_str());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

void paragraph(std::string_view words, ImU32 colour) {
    ImGui::PushTextWrapPos(0);
    text(words, colour);
    ImGui::PopTextWrapPos();
}

void tooltip(std::string_view words, std::string_view footnote) {
    if (words.empty() || !ImGui::IsItemHovered() || ImGui::IsAnyMouseDown()) return;
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, scaled(10, 8));
    ImGui::PushStyleVar(ImGuiStyleVar_PopupBorderSize, 1);
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(scaled(300));
    text(words);
    if (!footnote.empty()) text(footnote, theme::dim);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
    ImGui::PopStyleVar(2);
}

bool button(const char* name, const std::string& face, std::string_view tip, float width, bool lit) {
    ImGui::PushStyleColor(ImGuiCol_Button, lit ? theme::filled : theme::field);
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, lit ? theme::filled : theme::hovered);
    const bool pressed = ImGui::Button((face + "###" + name).c_str(), {width, scaled(28)});
    ImGui::PopStyleColor(2);
    probe::note_item(name);
    tooltip(tip);
    return pressed;
}

bool icon_button(const char* name, const char* glyph, std::string_view tip, bool enabled) {
    ImGui::BeginDisabled(!enabled);
    ImGui::PushStyleColor(ImGuiCol_Button, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    const bool pressed =
        ImGui::Button((std::string(glyph) + "###" + name).c_str(), {scaled(26), ImGui::GetFontSize() + scaled(8)});
    ImGui::PopStyleVar();
    ImGui::PopStyleColor();
    ImGui::EndDisabled();
    probe::note_item(name);
    tooltip(tip);
    return pressed;
}

std::optional<int> segments(std::span<const char* const> names, int lit, std::span<const char* const> tips) {
    const float gap = scaled(3), count = static_cast<float>(names.size());
    const float width = std::floor((ImGui::GetContentRegionAvail().x - gap * (count - 1)) / count);
    std::optional<int> pressed;
    for (int i = 0; i < std::ssize(names); ++i) {
        if (i > 0) ImGui::SameLine(0, gap);
        if (button(names[i], names[i], tips.empty() ? "" : tips[i], width, i == lit)) pressed = i;
    }
    return pressed;
}

bool heading(std::string_view title, bool open_at_first) {
    const std::string name(title);
    bool& open = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID(name.c_str()), open_at_first);
    const vec2 corner = to_glm(ImGui::GetCursorScreenPos()) + vec2(0, scaled(8));
    const float width = ImGui::GetContentRegionAvail().x;
    if (ImGui::InvisibleButton(name.c_str(), {std::max(width, 1.f), scaled(27)})) open = !open;
    probe::note_item("heading " + name);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddText(theme::bold(), ImGui::GetFontSize(), to_imgui(corner), theme::text, name.c_str());
    canvas.AddText({corner.x + width - scaled(17), corner.y}, ImGui::IsItemHovered() ? theme::text : theme::dim,
                   open ? icon::down : icon::right);
    return open;
}

void label(std::string_view words, std::string_view tip, std::string_view footnote, ImU32 colour) {
    ImGui::AlignTextToFramePadding();
    const float left = ImGui::GetCursorPosX();
    text(words, colour);
    tooltip(tip, footnote);
    ImGui::SameLine(left + scaled(120));
    ImGui::SetNextItemWidth(-scaled(28));
}

bool slider(const char* name, double& value, Range range, std::string_view unit, bool whole) {
    const bool logarithmic = range.low > 0 && range.high > 40 * range.low;
    const double shown = std::clamp(value, range.low, range.high);
    const double share = logarithmic ? std::log(shown / range.low) / std::log(range.high / range.low)
                                     : (shown - range.low) / (range.high - range.low);
    // The slider is a bar that fills; Dear ImGui's own frame and grab are left clear.
    const vec2 low = to_glm(ImGui::GetCursorScreenPos()), size(ImGui::CalcItemWidth(), ImGui::GetFrameHeight());
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(to_imgui(low), to_imgui(low + size), theme::field, scaled(5));
    canvas.PushClipRect(to_imgui(low), to_imgui(low + size * vec2(share, 1)), true);
    canvas.AddRectFilled(to_imgui(low), to_imgui(low + size), theme::filled, scaled(5));
    canvas.PopClipRect();
    ImGui::PushStyleColor(ImGuiCol_FrameBg, 0);
    for (const ImGuiCol role : {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive})
        ImGui::PushStyleColor(role, IM_COL32(255, 255, 255, 16));
    const bool changed = ImGui::SliderScalar(hidden(name).c_str(), ImGuiDataType_Double, &value, &range.low,
                                             &range.high, slider_format(value, range, unit, whole).c_str(),
                                             logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
    ImGui::PopStyleColor(3);
    probe::note_item(name);
    return changed;
}

std::optional<int> menu(const char* name, const std::string& current, std::span<const std::string> items) {
    probe::note_point(name, to_glm(ImGui::GetCursorScreenPos()) + scaled(10));
    if (!ImGui::BeginCombo(hidden(name).c_str(), current.c_str(), ImGuiComboFlags_HeightLarge)) return std::nullopt;
    if (escape_pressed()) ImGui::CloseCurrentPopup();
    std::optional<int> picked;
    for (int i = 0; i < std::ssize(items); ++i) {
        ImGui::PushID(i);
        if (ImGui::Selectable(items[i].c_str(), items[i] == current)) picked = i;
        probe::note_item("choice " + items[i]);
        ImGui::PopID();
    }
    ImGui::EndCombo();
    return picked;
}

bool colour_field(const char* name, Colour& value) {
    vec3 colour = rgb(value);
    const ImVec2 size(ImGui::CalcItemWidth(), ImGui::GetFrameHeight());
    if (ImGui::ColorButton(hidden(name).c_str(), {colour.r, colour.g, colour.b, 1}, ImGuiColorEditFlags_NoTooltip,
                           size))
        ImGui::OpenPopup(name);
    probe::note_item(name);
    if (!ImGui::BeginPopup(name)) return false;
    if (escape_pressed()) ImGui::CloseCurrentPopup();
    ImGui::SetNextItemWidth(scaled(220));
    const bool changed =
        ImGui::ColorPicker3("##picker", &colour.r, ImGuiColorEditFlags_NoSidePreview | ImGuiColorEditFlags_DisplayHex);
    ImGui::EndPopup();
    if (changed) value = pack(colour);
    return changed;
}

bool check_box(const char* name, bool& value) {
    const bool changed = ImGui::Checkbox(hidden(name).c_str(), &value);
    probe::note_item(name);
    return changed;
}

bool text_field(const char* name, std::string& value, ImGuiInputTextFlags flags) {
    const bool changed = ImGui::InputText(hidden(name).c_str(), &value, flags | ImGuiInputTextFlags_AutoSelectAll);
    probe::note_item(name);
    return changed;
}

bool escape_pressed() { return ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape)); }

std::string as_words(std::string_view name) {
    std::string words(name);
    std::ranges::replace(words, '_', ' ');
    if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') words[0] += 'A' - 'a';
    return words;
}

std::string with_thousands(long long number) {
    return number < 1000 ? std::to_string(number)
                         : fmt::format("{},{:03}", with_thousands(number / 1000), number % 1000);
}

}  // namespace sapwood::ui
