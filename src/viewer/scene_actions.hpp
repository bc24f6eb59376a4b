#pragma once

#include "viewer/app.hpp"

// Opening, saving and copying the window's scene.
namespace sapwood::actions {

// Starts paused at the shot, if there is one (as in an opened PNG). Otherwise it plays from age 0.
void start_from(App& app, const std::optional<Shot>& shot);

void show_scene(App& app, const Scene& scene, const std::string& name, Document::Kept kept = Document::Kept::saved);
void show_preset(App& app, const std::string& name);
void show_recent(App& app, const History::Entry& entry);
void show_saved(App& app, const History::Entry& entry);
void remember_file(App& app, const fs::path& path);  // as the place to save to
void open_file(App& app, const fs::path& path);
void show_link(App& app, std::string_view link);
void copy_scene(App& app);
void paste_scene(App& app);

// Takes in what an editor has saved to the open file, beside the window's own changes. False if there was nothing.
bool follow_file(App& app);

// What is wrong with the file that a scene came from. Usually empty.
Notice warning_of(const Scene& scene);

// Runs an action, and shows any exception as a notice.
void attempt(App& app, const std::function<void()>& action);

// Those of the files that a parameter can take.
std::vector<std::string> extensions_for(Address asset);

// These differ between desktop/ and browser/.
void ask_to_open(App& app);
void ask_for_asset(App& app, Address address);
void ask_to_save(App& app);
void ask_to_paste(App& app);
fs::path export_name(const App& app, std::string_view extension);
void copy_link(App& app);  // only in the browser

}  // namespace sapwood::actions
