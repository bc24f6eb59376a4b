#include "viewer/panels/file_browser.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "viewer/call_within_try.hpp"
#include "viewer/ui/imgui_bridge.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {

using theme::scaled;

void FileBrowser::ask(Question question) {
    question_ = std::move(question);
    agreed_to_replace_.clear();
    is_open_ = true;
    enter(question_.folder);
}

void FileBrowser::enter(const fs::path& folder) {
    std::error_code error, ignored;
    fs::directory_iterator entry(folder, error);
    error_ = error ? folder.string() + ": " + error.message() : "";
    if (error) return;
    question_.folder = fs::canonical(folder, ignored);
    folder_text_ = question_.folder.string();
    items_.clear();
    for (; entry != fs::directory_iterator(); entry.increment(ignored)) {
        const Item item{!entry->is_directory(ignored), entry->path().filename().string()};
        const bool wanted = !item.is_file || std::ranges::count(question_.extensions, extension_of(entry->path())) > 0;
        if (wanted && !item.name.starts_with('.')) items_.push_back(item);
    }
    std::ranges::sort(items_, {}, [](const Item& item) { return std::tie(item.is_file, item.name); });
}

// True when a file was double-clicked.
bool FileBrowser::draw_items() {
    std::optional<Item> clicked;
    ImGui::PushStyleColor(ImGuiCol_ChildBg, theme::field);
    const float height = std::min(scaled(280), ImGui::GetIO().DisplaySize.y * 0.45f);
    bridge::begin_padded_child("items", {0, height});
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(items_.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const Item& item = items_[i];
            ImGui::PushID(i);
            if (ImGui::Selectable("", item.name == question_.name, ImGuiSelectableFlags_AllowDoubleClick))
                clicked = item;
            ImGui::PopID();
            ImGui::SameLine(scaled(14));
            ui::text(item.is_file ? icon::file : icon::folder, item.is_file ? theme::dim : theme::amber);
            ImGui::SameLine(scaled(38));
            ui::text(item.name);
        }
    }
    ImGui::EndChild();
    ImGui::PopStyleColor();
    if (!clicked) return false;
    const bool twice = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    if (clicked->is_file)
        question_.name = clicked->name;
    else if (!twice)
        enter(question_.folder / clicked->name);
    return clicked->is_file && twice;
}

void FileBrowser::accept() {
    const Purpose purpose = question_.purpose;
    fs::path path = purpose == Purpose::folder ? fs::path(folder_text_) : question_.folder / question_.name;
    std::error_code ignored;
    const bool is_folder = fs::is_directory(path, ignored);
    if (is_folder != (purpose == Purpose::folder)) return enter(path);
    if (purpose == Purpose::save) {
        if (std::ranges::count(question_.extensions, extension_of(path)) == 0) path += question_.extensions.front();
        if (fs::exists(path, ignored) && std::exchange(agreed_to_replace_, path) != path) {
            error_ = path.filename().string() + " exists. Save again to replace it.";
            return;
        }
    }
    try {
        call_within_try([&] { question_.answered(path); });
        is_open_ = false;
    } catch (const std::exception& error) {
        error_ = error.what();
    }
}

void FileBrowser::draw() {
    if (is_open_ && !ImGui::IsPopupOpen("browser")) ImGui::OpenPopup("browser");
    const vec2 room = to_glm(ImGui::GetIO().DisplaySize);
    ImGui::SetNextWindowPos(to_imgui(room / 2.f), ImGuiCond_Always, {0.5f, 0.5f});
    ImGui::SetNextWindowSize({std::min(scaled(560), room.x), 0});
    if (!ImGui::BeginPopupModal("browser", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) return;
    ui::text(question_.title, theme::text, theme::bold());
    if (ui::icon_button("parent folder", icon::up, "The folder above")) enter(question_.folder.parent_path());
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-1);
    if (ui::text_field("folder", folder_text_, ImGuiInputTextFlags_EnterReturnsTrue)) enter(folder_text_);
    bool accepted = draw_items();
    if (question_.purpose != Purpose::folder) {
        if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
        ImGui::SetNextItemWidth(-1);
        accepted |= ui::text_field("file name", question_.name, ImGuiInputTextFlags_EnterReturnsTrue);
    }
    if (!error_.empty()) ui::paragraph(error_, theme::amber);
    probe::note("browser error", error_);
    constexpr std::array verbs{"Open", "Save", "Use this folder"};
    accepted |= ui::button("accept", verbs.at(static_cast<int>(question_.purpose)), "", scaled(140), true);
    ImGui::SameLine();
    if (ui::button("dismiss", "Cancel", "", scaled(90)) || ui::escape_pressed()) is_open_ = false;
    if (accepted) accept();
    if (!is_open_) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace sapwood
