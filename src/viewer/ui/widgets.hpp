#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "scene/parameters/parameter.hpp"
#include "viewer/ui/theme.hpp"

// The controls that the panels are built from. Text is always shown as it is, never read as a format.
namespace sapwood::ui {

inline constexpr ImGuiWindowFlags fixed_window = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                                 ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoFocusOnAppearing;

// An id for Dear ImGui that shows no label.
inline std::string hidden(const char* name) { return std::string("##") + name; }

void text(std::string_view words, ImU32 colour = theme::text, ImFont* font = nullptr);
void paragraph(std::string_view words, ImU32 colour = theme::dim);

// A dim line under a row, at its right.
void remark(std::string_view words);

// For the widget that was just made.
void tooltip(std::string_view words, std::string_view footnote = {});

// `name` is the button's id, and `face` is its label.
bool button(const char* name, const std::string& face, std::string_view tip, float width = 0, bool lit = false);
bool icon_button(const char* name, const char* glyph, std::string_view tip, bool enabled = true);

// A segmented control, with button number `lit` highlighted. Returns the one that was pressed.
std::optional<int> segments(std::span<const char* const> names, int lit, std::span<const char* const> tips = {});

bool heading(std::string_view title, bool open_at_first = true);

// Starts a row: its label, and room for one control.
void label(std::string_view words, std::string_view tip, std::string_view footnote = {}, ImU32 colour = theme::dim);

// Drags within `range`. A double click or Ctrl+click types a value, which may lie outside it. A unit in
// brackets is shown instead of the number.
bool slider(const char* name, double& value, Range range, std::string_view unit, bool whole = false,
            const Parameter* read_as = nullptr);

// Returns why a typed value was refused, and clears the message.
std::string take_typing_error();

// Whether this frame begins the second click of a double click on a slider.
bool slider_double_clicked();

// A drop-down list, showing `current`. Returns the item that was picked.
std::optional<int> menu(const char* name, const std::string& current, std::span<const std::string> items);

bool colour_field(const char* name, Colour& value);
bool check_box(const char* name, bool& value);
bool text_field(const char* name, std::string& value, ImGuiInputTextFlags flags = 0);

// A field that shows `current`. Returns what was typed instead, once Enter or a click elsewhere has ended the typing.
std::optional<std::string> text_entry(const char* name, const std::string& current);

// A clickable picture above a one-line caption. With no texture it is blank.
struct Tile {
    unsigned texture = 0;
    std::string_view caption;
    bool lit = false;
};
bool tile(const std::string& name, vec2 size, const Tile& tile);

// Truncates text to a width, with an ellipsis.
std::string fitted(std::string_view text, float width);

// Begins a panel that fills an area, or an auto-sized card. The card's `pivot`, from (0, 0) at its top left to (1, 1),
// is put at `place`.
void begin_panel(const char* name, Area area);
void begin_card(const char* name, vec2 place, vec2 pivot, float opacity = 1);

// A card in a corner of an area, such as (1, 0) for the top right. It takes another rather than cover `kept_clear`.
void begin_corner_card(const char* name, Area area, vec2 corner, std::optional<vec2> kept_clear, float opacity);

bool escape_pressed();

}  // namespace sapwood::ui
