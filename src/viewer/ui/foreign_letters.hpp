#pragma once

#include <string>
#include <string_view>

#include <imgui.h>

// Dear ImGui knows only the built-in fonts, and sets one glyph after another from the left. So any other letter is
// drawn here when it is first met, and added to the atlas; a word that needs shaping is added whole, as one glyph.
namespace sapwood::ui {

// The text to give Dear ImGui in place of a user's. It is right from the next frame on.
std::string shown(std::string_view text);

// For a text that is being edited, and so must keep its letters.
void learn_letters(std::string_view text);

// Whether the fonts must be made again before the next frame.
bool has_new_letters();

// Adds all that has been met to these fonts, which are in the atlas and `size` pixels high, and finishes the atlas.
void add_foreign_letters(ImFont* regular, ImFont* bold, float size);

}  // namespace sapwood::ui
