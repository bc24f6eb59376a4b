// What the page and its workers call: `Program` in types.d.ts.
#include <cstdlib>

#include <emscripten/bind.h>

#include "scene/files/link.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "viewer/browser/export_worker.hpp"
#include "viewer/browser/host.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/viewer.hpp"

namespace sapwood {
namespace {

using emscripten::val;

class Tab {
public:
    // Opens the link's scene, or else the last one, or else the default.
    Tab(const std::string& link, const val& last, bool probed) {
        if (probed) setenv("SAPWOOD_PROBE", "/probe", 1);
        std::string failure;
        try {
            if (!link.empty())
                app_.emplace(open_link(link), name_of_link(link));
            else if (!last.isNull())
                app_.emplace(read_scene(last["scene"].as<std::string>(), "the last scene"),
                             last["name"].as<std::string>(),
                             last["saved"].as<bool>() ? Document::Kept::saved : Document::Kept::in_history);
        } catch (const InputError& error) {
            failure = error.what();
        }
        if (!app_) app_.emplace(load_preset(default_preset), std::string(default_preset));
        app_->notice = {failure, !failure.empty()};
        app_->linked = app_->document.shared();
        kept_ = {app_->linked, app_->document.is_saved()};
        actions::start_from(*app_, std::nullopt);
    }

    // Returns the message of a fatal error, or an empty string.
    std::string step() {
        try {
            if (!viewer_) viewer_.emplace(window_, *app_);
            viewer_->step();
            return "";
        } catch (const std::exception& error) {
            return error.what();
        }
    }

    void lose_context() { viewer_.reset(); }

    // Stores the current scene, so that a reload reopens it.
    void keep() {
        const Document& document = app_->document;
        app_->history.keep(document);
        if (const std::pair now(document.shared(), document.is_saved()); std::exchange(kept_, now) == now) return;
        val last = val::object();
        last.set("name", document.name());
        last.set("scene", write_scene(document.scene(), Comments::without));
        last.set("saved", document.is_saved());
        host().call<void>("keepLast", last);
        if (app_->linked != document.shared()) host().call<std::string>("setFragment", std::string());
    }

private:
    Window window_{{}, Window::Shown::yes};
    std::optional<App> app_;
    std::optional<Viewer> viewer_;
    std::pair<std::shared_ptr<const Scene>, bool> kept_;  // the scene, and whether it was saved
};

}  // namespace

EMSCRIPTEN_BINDINGS(sapwood) {
    emscripten::class_<Tab>("Tab")
        .constructor<const std::string&, const val&, bool>()
        .function("step", &Tab::step)
        .function("loseContext", &Tab::lose_context)
        .function("keep", &Tab::keep);
    emscripten::function("runExport", &run_sent_export);
}

}  // namespace sapwood
