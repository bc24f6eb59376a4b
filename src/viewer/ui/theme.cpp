#include "viewer/ui/theme.hpp"

#include <array>

#include "media/text/fonts.hpp"
#include "viewer/ui/foreign_letters.hpp"
#include "viewer/ui/imgui_bridge.hpp"

namespace sapwood::theme {
namespace {

float units_per_point = 1;
bool is_for_touch = false;

void add_font(Font font, float size, const ImWchar* ranges, bool merge = false) {
    const std::string_view bytes = font_file(font);
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = merge;
    config.OversampleH = 2;
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()), size,
                                               &config, ranges);
}

void load_fonts(float pixels_per_point, float framebuffer_scale) {
    // Latin, Greek and Cyrillic, for the sake of words and file names; punctuation; stars and hearts.
    static constexpr std::array<ImWchar, 11> letters{0x20,   0x21b,  0x370,  0x4ff,  0x1e00, 0x1eff,
                                                     0x2010, 0x2026, 0x2600, 0x2764, 0};
    static constexpr std::array<ImWchar, 3> ascii{0x20, 0x7e, 0};
    static constexpr std::array<ImWchar, 5> icons{0xf000, 0xf130, 0xf1fc, 0xf1fc, 0};
    const auto size = [&](float points) { return bridge::font_size(points * pixels_per_point, framebuffer_scale); };
    bridge::prepare_fonts(framebuffer_scale);
    add_font(Font::regular, size(16), letters.data());
    add_font(Font::icons, size(14), icons.data(), true);
    add_font(Font::bold, size(16), letters.data());
    add_font(Font::bold, size(24), ascii.data());
    ui::add_foreign_letters(ImGui::GetIO().Fonts->Fonts[0], bold(), size(16));
}

ImGuiStyle make_style() {
    ImGuiStyle style;
    style.WindowPadding = is_for_touch ? ImVec2(8, 4) : ImVec2(14, 12);
    style.FramePadding = {8, is_for_touch ? (fingertip - 16) / 2 : 4};
    style.ItemSpacing = is_for_touch ? ImVec2(3, 3) : ImVec2(6, 5);
    style.SelectableTextAlign = {0, 0.5f};
    style.WindowRounding = style.PopupRounding = 9;
    style.FrameRounding = style.GrabRounding = style.ChildRounding = 5;
    style.WindowBorderSize = style.ChildBorderSize = 0;
    style.ScrollbarSize = 9;
    style.GrabMinSize = 2;
    const auto paint = [&](ImU32 colour, std::initializer_list<ImGuiCol> roles) {
        for (const ImGuiCol role : roles) style.Colors[role] = ImColor(colour);
    };
    paint(panel, {ImGuiCol_WindowBg});
    paint(IM_COL32(15, 19, 17, 255), {ImGuiCol_PopupBg});
    paint(IM_COL32(84, 98, 90, 255), {ImGuiCol_Border});
    paint(field, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Separator});
    paint(hovered, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered,
                    ImGuiCol_ScrollbarGrab});
    paint(filled, {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg,
                   ImGuiCol_PlotHistogram, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    paint(text, {ImGuiCol_Text});
    paint(dim, {ImGuiCol_TextDisabled});
    paint(accent, {ImGuiCol_CheckMark});
    paint(0, {ImGuiCol_ScrollbarBg, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(IM_COL32(8, 12, 10, 120), {ImGuiCol_ModalWindowDimBg});
    return style;
}

}  // namespace

void apply(float pixels_per_point, float framebuffer_scale, bool for_touch) {
    is_for_touch = for_touch;
    units_per_point = pixels_per_point / framebuffer_scale;
    ImGui::GetStyle() = make_style();
    ImGui::GetStyle().ScaleAllSizes(units_per_point);
    load_fonts(pixels_per_point, framebuffer_scale);
}

float scaled(float points) { return std::round(points * units_per_point); }
bool touch() { return is_for_touch; }
float target(float points) { return scaled(is_for_touch ? std::max(points, fingertip) : points); }
float icon_room() { return icon_width() + scaled(2); }
ImFont* bold() { return ImGui::GetIO().Fonts->Fonts[1]; }
ImFont* title() { return ImGui::GetIO().Fonts->Fonts[2]; }

}  // namespace sapwood::theme
