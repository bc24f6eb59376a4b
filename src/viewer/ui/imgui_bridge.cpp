#include "viewer/ui/imgui_bridge.hpp"

#include <array>

#include <imgui_impl_opengl3.h>

namespace sapwood::bridge {
namespace {

// The keys that a text field needs.
constexpr auto known_keys = std::to_array<std::pair<int, ImGuiKey>>({
    {keys::enter, ImGuiKey_Enter},
    {keys::escape, ImGuiKey_Escape},
    {keys::tab, ImGuiKey_Tab},
    {keys::backspace, ImGuiKey_Backspace},
    {keys::remove, ImGuiKey_Delete},
    {keys::insert, ImGuiKey_Insert},
    {keys::left, ImGuiKey_LeftArrow},
    {keys::right, ImGuiKey_RightArrow},
    {keys::up, ImGuiKey_UpArrow},
    {keys::down, ImGuiKey_DownArrow},
    {keys::home, ImGuiKey_Home},
    {keys::end, ImGuiKey_End},
    {'a', ImGuiKey_A},
    {'c', ImGuiKey_C},
    {'v', ImGuiKey_V},
    {'x', ImGuiKey_X},
    {'y', ImGuiKey_Y},
    {'z', ImGuiKey_Z},
});

Window& window() { return *static_cast<Window*>(ImGui::GetIO().BackendPlatformUserData); }

constexpr auto read_clipboard = [](auto*) {
    static std::string text;  // it must outlive the call
    text = window().clipboard();
    return text.c_str();
};
constexpr auto write_clipboard = [](auto*, const char* text) { window().set_clipboard(text); };

void copy_rows(const Bitmap& bitmap, Colour* corner, std::ptrdiff_t stride) {
    for_each_pixel(bitmap.size, [&](ivec2 at) { corner[at.y * stride + at.x] = bitmap[at]; });
}

}  // namespace

void connect(Window& window) {
    ImGuiIO& io = ImGui::GetIO();
    io.BackendPlatformUserData = &window;
    io.ConfigMacOSXBehaviors = false;  // the window has already made Command into Control
#if IMGUI_VERSION_NUM >= 19110
    ImGui::GetPlatformIO().Platform_GetClipboardTextFn = read_clipboard;
    ImGui::GetPlatformIO().Platform_SetClipboardTextFn = write_clipboard;
#else
    io.GetClipboardTextFn = read_clipboard;
    io.SetClipboardTextFn = write_clipboard;
#endif
#if IMGUI_VERSION_NUM >= 18700
    io.ConfigInputTrickleEventQueue = false;  // Gui has already spread the events over frames
#else
    for (const auto& [code, key] : known_keys) io.KeyMap[key] = code;
#endif
}

#if IMGUI_VERSION_NUM >= 18700

void send_key(int code, bool down) {
    for (const auto& [known, key] : known_keys)
        if (known == code) ImGui::GetIO().AddKeyEvent(key, down);
}

void send_modifiers(int modifiers) {
#if IMGUI_VERSION_NUM < 18900
    constexpr std::array names{ImGuiKey_ModShift, ImGuiKey_ModCtrl, ImGuiKey_ModAlt};
#else
    constexpr std::array names{ImGuiMod_Shift, ImGuiMod_Ctrl, ImGuiMod_Alt};
#endif
    for (int bit = 0; bit < 3; ++bit) ImGui::GetIO().AddKeyEvent(names.at(bit), (modifiers >> bit & 1) != 0);
}

void send_pointer(vec2 place, unsigned buttons) {
    ImGui::GetIO().AddMousePosEvent(place.x, place.y);
    for (int button = 0; button < 3; ++button) ImGui::GetIO().AddMouseButtonEvent(button, (buttons >> button & 1) != 0);
}

void send_scroll(vec2 notches) { ImGui::GetIO().AddMouseWheelEvent(notches.x, notches.y); }

bool escape_pressed() { return ImGui::IsKeyPressed(ImGuiKey_Escape); }

#else

void send_key(int code, bool down) { ImGui::GetIO().KeysDown[code] = down; }

void send_modifiers(int modifiers) {
    ImGuiIO& io = ImGui::GetIO();
    io.KeyShift = (modifiers & keys::shift) != 0;
    io.KeyCtrl = (modifiers & keys::control) != 0;
    io.KeyAlt = (modifiers & keys::alt) != 0;
}

void send_pointer(vec2 place, unsigned buttons) {
    ImGui::GetIO().MousePos = {place.x, place.y};
    for (int button = 0; button < 3; ++button) ImGui::GetIO().MouseDown[button] = (buttons >> button & 1) != 0;
}

void send_scroll(vec2 notches) {
    ImGui::GetIO().MouseWheelH += notches.x;
    ImGui::GetIO().MouseWheel += notches.y;
}

bool escape_pressed() { return ImGui::IsKeyPressed(keys::escape); }

#endif

#if IMGUI_VERSION_NUM >= 19200  // which draws glyphs as they are needed, at the framebuffer's density

void prepare_fonts(float) { ImGui::GetIO().Fonts->ClearFonts(); }
float font_size(float pixels, float framebuffer_scale) { return std::round(pixels) / framebuffer_scale; }
void push_font(ImFont* font) { ImGui::PushFont(font, font ? font->LegacySize : 0); }
bool has_glyph(char32_t code) { return ImGui::GetIO().Fonts->Fonts[0]->IsGlyphInFont(static_cast<ImWchar>(code)); }

void finish_fonts(std::span<const DrawnGlyph> glyphs) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    for (const auto& [font, code, bitmap, corner, advance] : glyphs) {
        ImFontAtlasRect place;
        if (atlas.GetCustomRect(
                atlas.AddCustomRectFontGlyph(font, code, bitmap.size.x, bitmap.size.y, advance, {corner.x, corner.y}),
                &place))
            copy_rows(bitmap, static_cast<Colour*>(atlas.TexData->GetPixelsAt(place.x, place.y)), atlas.TexData->Width);
    }
}

#else

void prepare_fonts(float framebuffer_scale) {
    ImGui::GetIO().Fonts->Clear();
    ImGui::GetIO().FontGlobalScale = 1 / framebuffer_scale;
}
float font_size(float pixels, float) { return std::round(pixels); }
void push_font(ImFont* font) { ImGui::PushFont(font); }
bool has_glyph(char32_t code) {
    return ImGui::GetIO().Fonts->Fonts[0]->FindGlyphNoFallback(static_cast<ImWchar>(code)) != nullptr;
}

void finish_fonts(std::span<const DrawnGlyph> glyphs) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    std::vector<int> ids;
    atlas.TexDesiredWidth = 2048;  // room for a whole word
    for (const auto& [font, code, bitmap, corner, advance] : glyphs)
        ids.push_back(
            atlas.AddCustomRectFontGlyph(font, code, bitmap.size.x, bitmap.size.y, advance, {corner.x, corner.y}));
    unsigned char* pixels = nullptr;
    ivec2 size;
    atlas.GetTexDataAsRGBA32(&pixels, &size.x, &size.y);
    for (std::size_t i = 0; i < glyphs.size(); ++i)
        if (const ImFontAtlasCustomRect& place = *atlas.GetCustomRectByIndex(ids[i]); place.IsPacked())
            copy_rows(glyphs[i].bitmap, reinterpret_cast<Colour*>(pixels) + std::ptrdiff_t{place.Y} * size.x + place.X,
                      size.x);
    // The first frame makes its own. DestroyDeviceObjects would do too, but 1.86 then draws from empty buffers.
    if (ImGui::GetFrameCount() == 0) return;
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
}

#endif

void begin_padded_child(const char* name, ImVec2 size) {
#if IMGUI_VERSION_NUM >= 19000
    ImGui::BeginChild(name, size, ImGuiChildFlags_AlwaysUseWindowPadding);
#else
    ImGui::BeginChild(name, size, false, ImGuiWindowFlags_AlwaysUseWindowPadding);
#endif
}

ImTextureID texture_id(unsigned texture) {
    return ImTextureID(std::uintptr_t{texture});  // NOLINT(performance-no-int-to-ptr): a pointer before 1.91.4
}

}  // namespace sapwood::bridge
