// In a browser, files are opened with its file picker and saved as downloads.
#include "scene/files/link.hpp"
#include "scene/files/scene_file.hpp"
#include "viewer/browser/host.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {

void ask_to_open(App&) { host().call<void>("pickFile"); }

// A picked file arrives as the same event as a dropped one.
void ask_for_asset(App& app, Address) { ask_to_open(app); }

void ask_to_save(App& app) {
    const std::string name = export_name(app, ".toml").string();
    host().call<void>("download", name, write_scene(app.document.scene()));
    app.document.note_saved_as(app.document.name());
    app.notice = {"Downloaded " + name};
}

// A page reads the clipboard asynchronously, so the text arrives later as a synthetic Ctrl+V.
void ask_to_paste(App&) { host().call<void>("askToPaste"); }

// The browser numbers names that are taken.
fs::path export_name(const App& app, std::string_view extension) {
    return (app.document.name().empty() ? "sapwood" : app.document.name()) + std::string(extension);
}

void copy_link(App& app) {
    host().call<void>("copy", host().call<std::string>("setFragment", fragment_of(app.document.scene())));
    app.linked = app.document.shared();
    app.notice = {"Copied a link to this tree. It is in the address bar too."};
}

}  // namespace sapwood::actions
