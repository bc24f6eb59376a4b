#include "viewer/scene_actions.hpp"

#include <imgui.h>

#include "platform/system.hpp"
#include "scene/files/link.hpp"
#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/merge.hpp"
#include "scene/parameters/names.hpp"
#include "viewer/actions.hpp"
#include "viewer/call_within_try.hpp"
#include "viewer/film_actions.hpp"

namespace sapwood::actions {

Notice warning_of(const Scene& scene) {
    return scene.warning.empty() ? Notice() : Notice{.text = scene.warning, .is_error = true, .lasting = true};
}

void show_scene(App& app, const Scene& scene, const std::string& name, Document::Kept kept) {
    app.history.keep(app.document);
    app.document.open(scene, name, kept);
    end_gesture(app);
    app.notice = warning_of(scene);
    app.scene_file.reset();
    app.last_scene.reset();
    app.shape_tools = {};
    app.last_act.reset();
    app.watched_until = 0;
    app.carries_on = false;
    if (app.garden.tool == Tool::tie) app.garden.tool = Tool::none;
    start_from(app, scene.shot);
}

void start_from(App& app, const std::optional<Shot>& shot) {
    app.playback = shot ? Playback{.age = shot->age, .clock = shot->clock, .playing = false, .cleared = shot->cleared}
                        : Playback{};
    app.held = shot ? std::optional(shot->framing) : std::nullopt;
    app.camera_mode = shot ? FrameWorker::CameraMode::hold : FrameWorker::CameraMode::follow;
    // A loop or a sweep looks nothing like plain growth, and is the point of the scene, so open in film preview.
    const Scene& scene = app.document.scene();
    show_film(app, !shot && (scene.settings.film.loop != Loop::none || !scene.sweeps.empty()));
}

void show_preset(App& app, const std::string& name) {
    Scene scene = load_preset(name);
    const ivec2 size = app.document.scene().settings.picture_size;
    const bool was_given =
        find_preset(app.document.name()) && size == load_preset(app.document.name()).settings.picture_size;
    if (size != Settings().picture_size && !was_given) scene.settings.picture_size = size;  // chosen for the export
    show_scene(app, scene, name);
}

void show_recent(App& app, const History::Entry& entry) {
    const std::string name = entry.name;  // `entry` may be app.last_scene, which show_scene resets
    show_scene(app, open_scene_file(entry.file), name, Document::Kept::in_history);
}

void show_saved(App& app, const History::Entry& entry) {
    show_scene(app, open_scene_file(entry.file), entry.name);
    remember_file(app, entry.file);
}

void remember_file(App& app, const fs::path& path) {
    app.scene_folder = fs::absolute(path).parent_path();
    if (extension_of(path) != ".toml" || system::in_browser) return;  // a page cannot open a file again
    app.scene_file.emplace(path);
    app.history.note_file(path);
}

void open_file(App& app, const fs::path& path) {
    show_scene(app, open_scene_file(path), path.stem().string());
    remember_file(app, path);
}

bool follow_file(App& app) {
    if (!app.scene_file || app.gesture || !app.scene_file->was_saved()) return false;
    WatchedFile& file = *app.scene_file;
    if (app.notice.text == std::exchange(file.fault, {})) app.notice = {};
    try {
        Scene theirs = open_scene_file(file.path());
        theirs.shot.reset();
        const Scene ours = app.document.scene(), both = merged(file.as_last_read.value_or(ours), ours, theirs);
        file.as_last_read = theirs;
        file.fault = theirs.warning;
        if (!first_difference(both, ours).empty()) {
            const bool was_saved = app.document.is_saved();
            app.document.change([&](Scene& scene) { scene = both; });
            end_gesture(app);
            if (was_saved) app.document.note_saved_as(app.document.name());
            app.last_act.reset();
            app.selected.reset();
            if (app.kind >= std::ssize(both.settings.kinds)) app.kind = -1;
            app.notice = {.text = "Reloaded " + file.path().filename().string(), .offers_undo = true};
        }
    } catch (const InputError& error) {
        file.fault = error.what();
    }
    if (!file.fault.empty()) app.notice = {.text = file.fault, .is_error = true, .lasting = true};
    return true;
}

void show_link(App& app, std::string_view link) {
    show_scene(app, open_link(link), name_of_link(link));
    app.linked = app.document.shared();
}

void copy_scene(App& app) {
    ImGui::SetClipboardText(write_scene(app.document.scene(), Comments::without).c_str());
    app.notice = {"Copied the scene as text"};
}

void paste_scene(App& app) {
    const char* clipboard = ImGui::GetClipboardText();
    const std::string_view text = clipboard ? clipboard : "", line = trimmed(text);
    // A scene's own text may begin with a comment.
    if (is_link(line) && (line[0] != '#' || line.find_first_of(" \n") == line.npos)) return show_link(app, line);
    if (text.find('=') == text.npos) refuse("the clipboard holds no scene");
    show_scene(app, read_scene(text, "the clipboard"), "pasted", Document::Kept::nowhere);
}

void attempt(App& app, const std::function<void()>& action) {
    try {
        call_within_try(action);
    } catch (const std::exception& error) {
        app.notice = {error.what(), true};
    }
}

std::vector<std::string> extensions_for(Address asset) {
    if (asset.parameter->key == "crown.font") return {".ttf", ".otf", ".ttc", ".woff", ".woff2"};
    return {".png", ".jpg", ".jpeg", ".webp", ".gif", ".bmp", ".svg", ".heic", ".heif", ".avif", ".tif", ".tiff"};
}

}  // namespace sapwood::actions
