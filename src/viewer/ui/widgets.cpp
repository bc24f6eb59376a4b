#include "viewer/ui/widgets.hpp"

#include <utility>

#include <fmt/format.h>
#include <imgui_stdlib.h>

#include "base/errors.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/ui/imgui_bridge.hpp"
#include "viewer/ui/probe.hpp"

namespace sapwood::ui {
namespace {

using theme::scaled;

int slider_hovered_in = -2;  // the number of the last frame in which a slider was hovered

// The slider whose value is being typed. Dear ImGui's own field would drop a comma or a colon, and read what is left.
struct {
    ImGuiID slider = 0;
    std::string text, text_at_first, error;
} typing;

std::string hidden(const char* name) { return std::string("##") + name; }

std::string slider_format(double value, Range range, std::string_view unit, bool whole) {
    if (unit.starts_with('(')) return std::string(unit.substr(1, unit.size() - 2));
    const double finest = range.low > 0 ? std::max(range.low, value) : range.high - range.low;
    const int decimals = whole ? 0 : std::clamp(static_cast<int>(std::ceil(2 - std::log10(finest))), 1, 6);
    std::string format = fmt::format("%.{}f{}", decimals, unit.empty() || unit.starts_with("°") ? "" : " ");
    for (const char letter : unit) format.append(letter == '%' ? 2 : 1, letter);
    return format;
}

bool type_value(const char* name, double& value, const Parameter* read_as) {
    ImGui::PushID("typed");
    text_field(name, typing.text);
    ImGui::PopID();
    if (!ImGui::IsItemActive()) typing.slider = 0;
    if (!ImGui::IsItemDeactivated() || typing.text == typing.text_at_first) return false;
    try {
        value = read_as ? *number_in(parse_value(*read_as, typing.text)) : parse_real(name, typing.text, {-1e18, 1e18});
        return true;
    } catch (const InputError& error) {
        typing.error = error.what();
        return false;
    }
}

}  // namespace

void text(std::string_view words, ImU32 colour, ImFont* font) {
    bridge::push_font(font);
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
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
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
    // Where a name would not fit an equal share, each gets its own width and a share of what is left.
    float longest = 0, spare = width * count;
    for (const char* name : names) {
        longest = std::max(longest, ImGui::CalcTextSize(name).x);
        spare -= ImGui::CalcTextSize(name).x;
    }
    const auto width_of = [&](const char* name) {
        return longest + gap < width ? width : std::floor(ImGui::CalcTextSize(name).x + spare / count);
    };
    std::optional<int> pressed;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    for (int i = 0; i < std::ssize(names); ++i) {
        if (i > 0) ImGui::SameLine(0, gap);
        if (button(names[i], names[i], tips.empty() ? "" : tips[i], width_of(names[i]), i == lit)) pressed = i;
    }
    ImGui::PopStyleVar();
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
    ImGui::SameLine(left + std::min(scaled(120), std::round(0.43f * ImGui::GetWindowContentRegionMax().x)));
    ImGui::SetNextItemWidth(-scaled(28));
}

bool slider(const char* name, double& value, Range range, std::string_view unit, bool whole, const Parameter* read_as) {
    const vec2 low = to_glm(ImGui::GetCursorScreenPos()), size(ImGui::CalcItemWidth(), ImGui::GetFrameHeight());
    const bool asked_to_type = ImGui::IsMouseDoubleClicked(0) || (ImGui::IsMouseClicked(0) && ImGui::GetIO().KeyCtrl);
    if (asked_to_type && typing.slider != ImGui::GetID(name) &&
        ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
        ImGui::IsMouseHoveringRect(to_imgui(low), to_imgui(low + size))) {
        typing.slider = ImGui::GetID(name);
        typing.text = typing.text_at_first = fmt::format("{}", static_cast<float>(value));
    }
    if (typing.slider == ImGui::GetID(name)) return type_value(name, value, read_as);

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
    probe::note_item(name);
    return changed;
}

std::string take_typing_error() { return std::exchange(typing.error, {}); }

bool slider_double_clicked() {
    return ImGui::IsMouseDoubleClicked(0) && slider_hovered_in == ImGui::GetFrameCount() - 1;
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

bool tile(const std::string& name, vec2 size, const Tile& tile) {
    const vec2 low = to_glm(ImGui::GetCursorScreenPos()), high = low + size;
    const bool pressed = ImGui::InvisibleButton(name.c_str(), to_imgui(size + vec2(0, scaled(22))));
    probe::note_item(name);
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    if (tile.texture != 0) {
        canvas.AddImageRounded(bridge::texture_id(tile.texture), to_imgui(low), to_imgui(high), {0, 0}, {1, 1},
                               IM_COL32_WHITE, scaled(6));
        probe::note("picture of " + name, "yes");
    } else {
        canvas.AddRectFilled(to_imgui(low), to_imgui(high), theme::field, scaled(6));
    }
    const bool lit = tile.lit || ImGui::IsItemHovered();
    if (lit) canvas.AddRect(to_imgui(low), to_imgui(high), theme::accent, scaled(6), 0, scaled(2));
    canvas.AddText({low.x + scaled(2), high.y + scaled(2)}, lit ? theme::accent : theme::text,
                   fitted(tile.caption, size.x - scaled(4)).c_str());
    return pressed;
}

std::string fitted(std::string_view words, float width) {
    const char *first = words.data(), *last = first + words.size(), *cut = nullptr;
    if (ImGui::CalcTextSize(first, last).x <= width) return std::string(words);
    ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), width - ImGui::GetFontSize(), 0, first, last, &cut);
    return std::string(first, cut) + "…";
}

void begin_panel(const char* name, Area area) {
    ImGui::SetNextWindowPos(to_imgui(area.corner));
    ImGui::SetNextWindowSize(to_imgui(area.size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin(name, nullptr,
                 fixed_window | ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar();
}

void begin_card(const char* name, vec2 place, vec2 pivot, float opacity) {
    ImGui::SetNextWindowPos(to_imgui(place), ImGuiCond_Always, to_imgui(pivot));
    ImGui::SetNextWindowBgAlpha(opacity);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, scaled(12, 7));
    ImGui::Begin(name, nullptr, fixed_window | ImGuiWindowFlags_AlwaysAutoResize);
    ImGui::PopStyleVar();
    const vec2 low = to_glm(ImGui::GetWindowPos()), high = low + to_glm(ImGui::GetWindowSize());
    probe::note(std::string(name) + " card", fmt::format("{} {} {} {}", low.x, low.y, high.x, high.y));
}

bool escape_pressed() { return bridge::escape_pressed(); }

std::string as_words(std::string_view name) {
    std::string words(name);
    std::ranges::replace(words, '_', ' ');
    if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') words[0] += 'A' - 'a';
    return words;
}

}  // namespace sapwood::ui
