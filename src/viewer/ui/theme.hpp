#pragma once

#include <imgui.h>

#include "base/geometry.hpp"

namespace sapwood {

inline ImVec2 to_imgui(vec2 v) { return {v.x, v.y}; }
inline vec2 to_glm(ImVec2 v) { return {v.x, v.y}; }
inline float framebuffer_scale() { return ImGui::GetIO().DisplayFramebufferScale.x; }

namespace theme {

inline constexpr ImU32 panel = IM_COL32(24, 29, 27, 255);
inline constexpr ImU32 field = IM_COL32(40, 47, 44, 255);
inline constexpr ImU32 hovered = IM_COL32(53, 63, 58, 255);
inline constexpr ImU32 filled = IM_COL32(66, 98, 66, 255);
inline constexpr ImU32 text = IM_COL32(230, 234, 226, 255);
inline constexpr ImU32 dim = IM_COL32(146, 158, 148, 255);
inline constexpr ImU32 accent = IM_COL32(160, 208, 112, 255);
inline constexpr ImU32 amber = IM_COL32(244, 190, 92, 255);
inline constexpr ImU32 red = IM_COL32(244, 118, 98, 255);

// Sets colours, sizes and fonts. Systems with HiDPI framebuffers have more than one pixel per window unit.
void apply(float pixels_per_point, float framebuffer_scale, bool for_touch);

// On a touch screen every target is at least this many points each way.
inline constexpr float fingertip = 44;
bool touch();

// The size of a target that needs this many points for a mouse, in window units.
float target(float points);

// Of a button that shows only an icon, and the room that a row leaves for one.
inline float icon_width() { return target(26); }
float icon_room();

// Points to window units.
float scaled(float points);
inline ImVec2 scaled(float x, float y) { return {scaled(x), scaled(y)}; }

ImFont* bold();
ImFont* title();

}  // namespace theme

// Font Awesome's code points.
namespace icon {
inline constexpr const char *play = "\uf04b", *pause = "\uf04c", *step = "\uf051", *restart = "\uf049",
                            *shuffle = "\uf074", *open = "\uf07c", *save = "\uf0c7", *help = "\uf128", *undo = "\uf0e2",
                            *redo = "\uf01e", *camera = "\uf030", *record = "\uf03d", *frame = "\uf0b2",
                            *folder = "\uf07b", *file = "\uf016", *up = "\uf062", *down = "\uf107", *right = "\uf105",
                            *close = "\uf00d", *cut = "\uf0c4", *copy = "\uf0c5", *paste = "\uf0ea", *bin = "\uf014",
                            *grid = "\uf00a", *bulb = "\uf0eb", *search = "\uf002", *link = "\uf0c1", *brush = "\uf1fc",
                            *eraser = "\uf12d", *pencil = "\uf040";
}  // namespace icon

}  // namespace sapwood
