#include "viewer/ui/widgets.hpp"

#include <map>

#include <fmt/format.h>

#include "viewer/ui/foreign_letters.hpp"
#include "viewer/ui/imgui_bridge.hpp"
#include "viewer/ui/pointer_claims.hpp"
#include "viewer/ui/probe.hpp"

namespace sapwood::ui {
namespace {

using theme::scaled;

void note_button(std::string_view name, bool pressed) {
    probe::note_target(name);
    note_clickable(name, pressed);
}

// The size that each card had when it was last drawn.
std::map<std::string, vec2> card_sizes;

}  // namespace

void text(std::string_view words, ImU32 colour, ImFont* font) {
    bridge::push_font(font);
    ImGui::PushStyleColor(ImGuiCol_Text, colour);
    ImGui::TextUnformatted(shown(words).c_str());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

void paragraph(std::string_view words, ImU32 colour) {
    ImGui::PushTextWrapPos(0);
    text(words, colour);
    ImGui::PopTextWrapPos();
}

void remark(std::string_view words) {
    const float spare = ImGui::GetContentRegionAvail().x - theme::icon_room() -
                        ImGui::CalcTextSize(words.data(), words.data() + words.size()).x;
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(spare, 0.f));
    paragraph(words);
}

void tooltip(std::string_view words, std::string_view footnote) {
    if (words.empty() || !ImGui::IsItemHovered() || ImGui::IsAnyMouseDown()) return;
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, scaled(10, 8));
    ImGui::PushStyleVar(ImGuiStyleVar_PopupBorderSize, 1);
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(std::min(scaled(300), 0.7f * ImGui::GetIO().DisplaySize.x));
    text(words);
    if (!footnote.empty()) text(footnote, theme::dim);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
    ImGui::PopStyleVar(2);
}

bool button(const char* name, const std::string& face, std::string_view tip, float width, bool lit) {
    if (width == 0) width = std::max(ImGui::CalcTextSize(face.c_str()).x + scaled(16), theme::target(0));
    ImGui::PushStyleColor(ImGuiCol_Button, lit ? theme::filled : theme::field);
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, lit ? theme::filled : theme::hovered);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    const bool pressed = ImGui::Button((shown(face) + "###" + name).c_str(), {width, theme::target(28)});
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    note_button(name, pressed);
    tooltip(tip);
    return pressed;
}

bool icon_button(const char* name, const char* glyph, std::string_view tip, bool enabled) {
    ImGui::BeginDisabled(!enabled);
    ImGui::PushStyleColor(ImGuiCol_Button, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    const bool pressed =
        ImGui::Button((std::string(glyph) + "###" + name).c_str(), {theme::icon_width(), ImGui::GetFrameHeight()});
    ImGui::PopStyleVar();
    ImGui::PopStyleColor();
    ImGui::EndDisabled();
    note_button(name, pressed);
    tooltip(tip);
    return pressed;
}

std::optional<int> segments(std::span<const char* const> names, int lit, std::span<const char* const> tips) {
    const float gap = scaled(3), count = static_cast<float>(names.size());
    const float width = std::floor((ImGui::GetContentRegionAvail().x - gap * (count - 1)) / count);
    // Where a name would not fit an equal share, each gets what it needs and a share of what is left.
    const auto need_of = [&](const char* name) { return std::max(ImGui::CalcTextSize(name).x, theme::target(0)); };
    float longest = 0, spare = width * count;
    for (const char* name : names) {
        longest = std::max(longest, need_of(name));
        spare -= need_of(name);
    }
    const auto width_of = [&](const char* name) {
        return longest + gap < width ? width : std::floor(need_of(name) + spare / count);
    };
    std::optional<int> pressed;
    for (int i = 0; i < std::ssize(names); ++i) {
        if (i > 0) ImGui::SameLine(0, gap);
        if (button(names[i], names[i], tips.empty() ? "" : tips[i], width_of(names[i]), i == lit)) pressed = i;
    }
    return pressed;
}

bool heading(std::string_view title, bool open_at_first) {
    const std::string name(title);
    bool& open = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID(name.c_str()), open_at_first);
    const float width = ImGui::GetContentRegionAvail().x, height = theme::target(27);
    const vec2 corner = to_glm(ImGui::GetCursorScreenPos()) + vec2(0, std::floor(height / 2) - scaled(5));
    const bool pressed = ImGui::InvisibleButton(name.c_str(), {std::max(width, 1.f), height});
    note_button("heading " + name, pressed);
    open = open != pressed;
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddText(theme::bold(), ImGui::GetFontSize(), to_imgui(corner), theme::text, name.c_str());
    canvas.AddText({corner.x + width - scaled(17), corner.y}, ImGui::IsItemHovered() ? theme::text : theme::dim,
                   open ? icon::down : icon::right);
    return open;
}

void label(std::string_view words, std::string_view tip, std::string_view footnote, ImU32 colour) {
    ImGui::AlignTextToFramePadding();
    const float left = ImGui::GetCursorPosX();
    const float share = theme::touch() ? 0.36f : 0.43f;
    const float width = std::min(scaled(120), std::round(share * ImGui::GetWindowContentRegionMax().x));
    text(fitted(words, width - scaled(2)), colour);
    tooltip(tip, footnote);
    ImGui::SameLine(left + width);
    ImGui::SetNextItemWidth(-theme::icon_room());
}

std::optional<int> menu(const char* name, const std::string& current, std::span<const std::string> items) {
    const float least_width = ImGui::CalcItemWidth();
    ImGui::SetNextWindowSizeConstraints({least_width, 0}, {ImGui::GetIO().DisplaySize.x - scaled(16),
                                                           std::min(scaled(440), 0.6f * ImGui::GetIO().DisplaySize.y)});
    if (!ImGui::BeginCombo(hidden(name).c_str(), shown(current).c_str())) {
        probe::note_target(name);
        return std::nullopt;
    }
    if (escape_pressed()) ImGui::CloseCurrentPopup();
    std::optional<int> picked;
    for (int i = 0; i < std::ssize(items); ++i) {
        ImGui::PushID(i);
        if (ImGui::Selectable(shown(items[i]).c_str(), items[i] == current, 0, {0, theme::target(0)})) picked = i;
        note_button("choice " + items[i], picked == i);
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
    probe::note_target(name);
    if (!ImGui::BeginPopup(name, ImGuiWindowFlags_NoMove)) return false;
    if (escape_pressed()) ImGui::CloseCurrentPopup();
    ImGui::SetNextItemWidth(scaled(theme::touch() ? 250 : 220));
    const ImGuiColorEditFlags below = theme::touch() ? ImGuiColorEditFlags_NoInputs : ImGuiColorEditFlags_DisplayHex;
    const bool changed = ImGui::ColorPicker3("##picker", &colour.r, ImGuiColorEditFlags_NoSidePreview | below);
    probe::note_target("colour picker");
    claim_drags();
    if (theme::touch() && button("close picker", "Done", "", scaled(250))) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    if (changed) value = pack(colour);
    return changed;
}

bool check_box(const char* name, bool& value) {
    const bool changed = ImGui::Checkbox(hidden(name).c_str(), &value);
    probe::note_target(name);
    return changed;
}

bool tile(const std::string& name, vec2 size, const Tile& tile) {
    const vec2 low = to_glm(ImGui::GetCursorScreenPos()), high = low + size;
    const bool pressed = ImGui::InvisibleButton(name.c_str(), to_imgui(size + vec2(0, scaled(22))));
    note_button(name, pressed);
    if (pressed) spend_click();  // its place now holds something else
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

std::string fitted(std::string_view text, float width) {
    const std::string words = shown(text);
    const char *first = words.data(), *last = first + words.size(), *cut = nullptr;
    if (ImGui::CalcTextSize(first, last).x <= width) return {first, last};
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
    ImGui::SetNextWindowSizeConstraints({0, 0}, to_imgui(to_glm(ImGui::GetIO().DisplaySize) - scaled(12)));
    ImGui::SetNextWindowBgAlpha(opacity);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, theme::touch() ? scaled(10, 4) : scaled(12, 7));
    ImGui::Begin(name, nullptr, fixed_window | ImGuiWindowFlags_AlwaysAutoResize);
    ImGui::PopStyleVar();
    const vec2 low = to_glm(ImGui::GetWindowPos()), high = low + to_glm(ImGui::GetWindowSize());
    probe::note(std::string(name) + " card", fmt::format("{} {} {} {}", low.x, low.y, high.x, high.y));
    card_sizes[name] = high - low;
}

void begin_corner_card(const char* name, Area area, vec2 corner, std::optional<vec2> kept_clear, float opacity) {
    const auto place_at = [&](vec2 pivot) { return area.corner + scaled(10) + (area.size - scaled(20)) * pivot; };
    const auto covers = [&, size = card_sizes[name]](vec2 pivot) {
        const vec2 low = place_at(pivot) - size * pivot;
        return kept_clear && glm::distance(glm::clamp(*kept_clear, low, low + size), *kept_clear) < scaled(20);
    };
    const std::array pivots{corner, vec2(1 - corner.x, corner.y), vec2(corner.x, 1 - corner.y)};
    const auto clear = std::ranges::find_if_not(pivots, covers);
    const vec2 pivot = clear == pivots.end() ? pivots.back() : *clear;
    begin_card(name, place_at(pivot), pivot, opacity);
}

bool escape_pressed() { return bridge::escape_pressed(); }

}  // namespace sapwood::ui
