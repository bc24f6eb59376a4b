#include "viewer/ui/pointer_claims.hpp"

#include <string>
#include <utility>

#include <imgui.h>

namespace sapwood::ui {
namespace {

std::string last_clicked;
bool is_spent = false;
int still_hovered_in = -1, drags_claimed_in = -1;  // frames

}  // namespace

void note_clickable(std::string_view name, bool clicked) {
    if (clicked)
        last_clicked = name;
    else if (name == last_clicked && ImGui::IsItemHovered())
        still_hovered_in = ImGui::GetFrameCount();
}

void spend_click() { is_spent = true; }

bool take_spent_click() {
    const bool has_gone = !std::exchange(last_clicked, {}).empty() && still_hovered_in != ImGui::GetFrameCount();
    return std::exchange(is_spent, false) || has_gone;
}

void claim_drags() {
    if (ImGui::IsItemHovered()) drags_claimed_in = ImGui::GetFrameCount();
}

bool drags_are_claimed() { return drags_claimed_in == ImGui::GetFrameCount(); }

}  // namespace sapwood::ui
