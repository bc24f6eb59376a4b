// The scenes to start from: the presets in groups, and the user's own.
#include "platform/system.hpp"
#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

constexpr std::array groups{"Species", "Fractals", "Joshua trees", "Forests", "Shapes", "Lesson"};

int group_of(const Scene& scene) {
    const Settings& settings = scene.settings;
    if (scene.lesson) return 5;
    if (is_shaped(settings)) return 4;
    if (settings.forest.trees > 1) return 3;
    if (settings.species.appearance.foliage.shape == Foliage::Shape::spikes) return 2;
    return grows_by_levels(settings.species.habit) ? 1 : 0;
}

const auto& grouped_presets() {
    static const auto grouped = [] {
        std::array<std::vector<const Preset*>, groups.size()> lists;
        for (const Preset& preset : presets()) lists.at(group_of(load_preset(preset.name))).push_back(&preset);
        // NOLINTNEXTLINE(modernize-use-ranges): Clang 14 cannot compile the subrange that it returns
        std::stable_partition(lists.back().begin(), lists.back().end(),
                              [](const Preset* preset) { return preset->name == "sketch"; });
        return lists;
    }();
    return grouped;
}

std::string time_since(fs::file_time_type time) {
    const auto minutes =
        std::chrono::duration_cast<std::chrono::minutes>(fs::file_time_type::clock::now() - time).count();
    if (minutes < 2) return "just now";
    if (minutes < 120) return fmt::format("{} min ago", minutes);
    return minutes < 48 * 60 ? fmt::format("{} h ago", minutes / 60) : fmt::format("{} days ago", minutes / (24 * 60));
}

// Rows of tiles under headings.
class Shelves {
public:
    Shelves(App& app, int columns, vec2 tile) : app_(app), columns_(columns), tile_(tile) {}

    void add_presets(const char* title, std::span<const Preset* const> list) {
        begin(title);
        for (const Preset* preset : list) {
            const std::string name(preset->name);
            if (add(
                    "preset " + name, name, name == app_.document.name(),
                    [&] { return app_.thumbnails.of_preset(name); }, preset->description))
                actions::show_preset(app_, name);
        }
    }

    void add_files(const std::string& title, const std::vector<History::Entry>& entries, bool recent) {
        if (!entries.empty()) begin(title);
        for (const History::Entry& entry : entries) {
            const std::string key = fmt::format("{} {}", entry.file.string(), entry.changed.time_since_epoch().count());
            const std::string tip = recent || system::in_browser ? entry.name + ", changed " + time_since(entry.changed)
                                                                 : entry.file.string();
            const auto picture = [&] {
                const vec2 pixels = tile_ * to_glm(ImGui::GetIO().DisplayFramebufferScale);
                return app_.thumbnails.get(key, pixels, [file = entry.file] { return open_scene_file(file); });
            };
            if (add(fmt::format("{} {}", recent ? "recent" : "saved", placed_ + 1),
                    recent ? entry.name + ", " + time_since(entry.changed) : entry.name, false, picture, tip))
                actions::attempt(app_, [&] { (recent ? actions::show_recent : actions::show_saved)(app_, entry); });
        }
    }

private:
    void begin(std::string_view title) {
        ui::text(title, theme::text, theme::bold());
        placed_ = 0;
    }

    bool add(const std::string& name, const std::string& caption, bool is_open,
             const std::function<Thumbnails::Picture()>& get_picture, std::string_view tip) {
        if (placed_++ % columns_ != 0) ImGui::SameLine();
        const auto picture = ImGui::IsRectVisible(to_imgui(tile_)) ? get_picture() : Thumbnails::Picture();
        const bool pressed = ui::tile(name, tile_, {picture.texture, caption, is_open});
        probe::note("name of " + name, caption);
        ui::tooltip(tip, picture.failure);
        if (pressed) ImGui::CloseCurrentPopup();
        return pressed;
    }

    App& app_;
    int columns_, placed_ = 0;
    vec2 tile_;
};

constexpr std::array tabs{"All", "Species", "Fractals", "Joshua trees", "Forests", "Shapes", "Lesson", "Yours"};

// A narrow gallery has a menu in place of the row of tabs.
void draw_tabs(int& tab) {
    if (ImGui::GetContentRegionAvail().x > scaled(620)) {
        for (int i = 0; i < std::ssize(tabs); ++i) {
            if (i > 0) ImGui::SameLine(0, scaled(3));
            if (ui::button(tabs.at(i), tabs.at(i), "", 0, i == tab)) tab = i;
        }
    } else {
        ImGui::SetNextItemWidth(-theme::icon_room());
        tab = ui::menu("shelf", tabs.at(tab), std::vector<std::string>(tabs.begin(), tabs.end())).value_or(tab);
    }
    ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - theme::icon_width());
    if (ui::icon_button("close gallery", icon::close, "") || ui::escape_pressed()) ImGui::CloseCurrentPopup();
}

}  // namespace

void draw_preset_picker(App& app) {
    ui::label("Tree", "Start from a built-in scene, or one of your own.");
    const float width = ImGui::CalcItemWidth();
    const std::string name =
        ui::fitted(app.document.name(), width - scaled(48)) + (app.document.is_saved() ? "" : " *");
    if (ui::button("presets", fmt::format("{}  {}", name, icon::down),
                   app.document.is_saved() ? "" : "It has changes that are not saved", width)) {
        app.recent_scenes = app.history.recent(app.document);
        app.own_files = app.history.own_files();
        ImGui::OpenPopup("gallery");
    }

    const float margin = scaled(theme::touch() ? 6 : 14), gap = ImGui::GetStyle().ItemSpacing.x;
    const float frame = 2 * ImGui::GetStyle().WindowPadding.x + scaled(10) - gap;  // with the scroll bar
    const vec2 tile = to_glm(scaled(128, 92)), room = to_glm(ImGui::GetIO().DisplaySize) - 2 * margin;
    const int columns = std::clamp(static_cast<int>((room.x - frame) / (tile.x + gap)), 1, 7);
    const float across = static_cast<float>(columns) * (tile.x + gap) + frame;
    ImGui::SetNextWindowPos({theme::touch() ? margin + std::floor((room.x - across) / 2) : margin, margin});
    ImGui::SetNextWindowSize({across, std::min(room.y, scaled(860))});
    if (!ImGui::BeginPopup("gallery", ImGuiWindowFlags_NoMove)) return;
    int& tab = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("tab"));
    draw_tabs(tab);
    ImGui::BeginChild(tabs.at(tab), {ImGui::GetContentRegionAvail().x + scaled(8), 0});
    Shelves shelves(app, columns, tile);
    const bool yours = tab + 1 == std::ssize(tabs);
    // On the All tab, recent and saved scenes get one row each.
    const auto some = [&](std::vector<History::Entry> entries) {
        if (!yours) entries.resize(tab == 0 ? std::min<std::size_t>(entries.size(), columns) : 0);
        return entries;
    };
    shelves.add_files("Recent", some(app.recent_scenes), true);
    shelves.add_files("Saved", some(app.own_files), false);
    if (yours && app.recent_scenes.empty() && app.own_files.empty())
        ui::paragraph("Scenes that you change or save will be here.");
    for (int group = 0; group < std::ssize(groups); ++group)
        if (tab == 0 || tab == group + 1) shelves.add_presets(groups.at(group), grouped_presets().at(group));
    ImGui::EndChild();
    ImGui::EndPopup();
}

}  // namespace sapwood
