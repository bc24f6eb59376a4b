#pragma once

#include <span>

#include <imgui.h>

#include "base/bitmap.hpp"
#include "viewer/window.hpp"

// All that differs between Dear ImGui 1.86, which Debian 12 has, and later versions. Its own GLFW back end is not used:
// from 1.87 that reads the pointer and the modifiers live, so on a slow frame a click would land in the wrong place.
namespace sapwood::bridge {

// For the current context.
void connect(Window& window);

void send_key(int code, bool down);
void send_modifiers(int modifiers);
void send_pointer(vec2 place, unsigned buttons);
void send_scroll(vec2 notches);

// Before the fonts are replaced.
void prepare_fonts(float framebuffer_scale);

// The size to ask of a font that is to be drawn this many pixels high.
float font_size(float pixels, float framebuffer_scale);

// Whether the panel's ordinary font has it.
bool has_glyph(char32_t code);

// A glyph that we drew. Lengths are in pixels, from the top left of its place in a line.
struct DrawnGlyph {
    ImFont* font = nullptr;
    ImWchar code = 0;
    Bitmap bitmap;
    vec2 corner{0};
    float advance = 0;
};

// After the fonts have been added, adds these to them.
void finish_fonts(std::span<const DrawnGlyph> glyphs);

// Null keeps the present font.
void push_font(ImFont* font);

bool escape_pressed();
void begin_padded_child(const char* name, ImVec2 size);
ImTextureID texture_id(unsigned texture);

}  // namespace sapwood::bridge
