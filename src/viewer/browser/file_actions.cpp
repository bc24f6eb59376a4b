// Files come through the browser's picker, and go as downloads.
#include "scene/files/link.hpp"
#include "scene/files/scene_file.hpp"
#include "viewer/browser/host.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {

void ask_to_open(App&) { host().call<void>("pickFile"); }

// What is picked comes as if it had been dropped.
void ask_for_asset(App& app, Address) { ask_to_open(app); }

void ask_to_save(App& app) {
    const std::string name = export_name(app, ".toml").string();
    host().call<void>("download", name, write_scene(app.document.scene()));
    app.document.note_saved_as(app.document.name());
    app.notice = {"Downloaded " + name};
}

// A page may read the clipboard only later, so the answer comes as Ctrl+V.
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
