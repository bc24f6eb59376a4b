#pragma once

#include <string_view>

// What the widgets under the pointer tell Gui, which decides before a frame what a press or a touch will be.
namespace sapwood::ui {

// For the widget that was just made.
void note_clickable(std::string_view name, bool clicked);

// For one that was just clicked, if a double click should not repeat what it does.
void spend_click();

// Whether the widget that took the last click has spent it, or has gone from under the pointer. The second half of a
// double click is then dropped. Asking forgets that click.
bool take_spent_click();

// For the widget that was just made: a finger that starts on it drags it in any direction, and never scrolls.
void claim_drags();
bool drags_are_claimed();

}  // namespace sapwood::ui
