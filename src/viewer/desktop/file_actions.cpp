// On the desktop, files are opened and saved with Sapwood's own file browser.
#include "scene/files/scene_file.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/shape_actions.hpp"

namespace sapwood::actions {

void ask_to_open(App& app) {
    app.browser.ask({.purpose = FileBrowser::Purpose::open,
                     .title = "Open a scene, or a picture that Sapwood made",
                     .folder = app.scene_folder,
                     .extensions = {".toml", ".png"},
                     .answered = [&app](const fs::path& path) { open_file(app, path); }});
}

void ask_for_asset(App& app, Address address) {
    app.browser.ask({.purpose = FileBrowser::Purpose::open,
                     .title = std::string(address.parameter->help),
                     .folder = app.scene_folder,
                     .extensions = extensions_for(address),
                     .answered = [&app, address](const fs::path& path) { take_for(app, address, path); }});
}

void ask_to_save(App& app) {
    const auto save = [&app](const fs::path& path) {
        write_file(path, write_scene(app.document.scene()), Existing::replace);
        remember_file(app, path);
        app.document.note_saved_as(path.stem().string());
        app.notice = {"Saved " + path.string()};
    };
    const fs::path usual =
        app.scene_file ? app.scene_file->path() : unused_name(app.scene_folder, app.document.name(), ".toml");
    app.browser.ask({.purpose = FileBrowser::Purpose::save,
                     .title = "Save the scene",
                     .folder = app.scene_folder,
                     .name = usual.filename().string(),
                     .extensions = {".toml"},
                     .answered = save});
}

void ask_to_paste(App& app) { paste_scene(app); }

fs::path export_name(const App& app, std::string_view extension) {
    return unused_name(app.exports.folder, "sapwood", extension);
}

}  // namespace sapwood::actions
