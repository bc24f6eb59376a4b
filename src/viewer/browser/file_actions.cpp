// In a browser, files are opened with its file picker and saved as downloads.
#include <fmt/ranges.h>

#include "scene/files/link.hpp"
#include "scene/files/scene_file.hpp"
#include "viewer/browser/host.hpp"
#include "viewer/scene_actions.hpp"

namespace sapwood::actions {

void ask_to_open(App& app) {
    app.picking.reset();
    host().call<void>("pickFile", std::string(".toml,image/*,.heic,.ttf,.otf,.ttc,.woff,.woff2"));
}

void ask_for_asset(App& app, Address address) {
    app.picking = address;
    host().call<void>("pickFile", fmt::format("{}", fmt::join(extensions_for(address), ",")));
}

void ask_to_save(App& app) {
    const std::string name = export_name(app, ".toml").string();
    host().call<void>("download", name, write_scene(app.document.scene()));
    app.history.keep_saved(app.document);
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
    const std::string fragment = fragment_of(app.document.scene());
    const auto address = host().call<std::string>("setFragment", fragment);
    app.linked = app.document.shared();
    const bool on_disk = address.starts_with("file:");  // its folder is private, and of no use to anyone else
    const fs::path page = address.substr(0, address.find_first_of("?#"));
    host().call<void>("copy", on_disk ? page.filename().string() + fragment : address);
    app.notice = {on_disk ? "Copied a link to this tree. This page is a file on your device, so whoever gets the link "
                            "opens their own Sapwood and uses its Paste button."
                          : "Copied a link to this tree. It is in the address bar too."};
}

}  // namespace sapwood::actions
