// What the page and its workers call: `Program` in types.d.ts.
#include <cstdlib>

#include <emscripten/bind.h>

#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "viewer/browser/export_worker.hpp"
#include "viewer/browser/host.hpp"
#include "viewer/browser/recorder.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/viewer.hpp"

namespace sapwood {
namespace {

using emscripten::val;

class Tab {
public:
    Tab(const std::string& link, const val& last, bool probed) {
        if (probed) setenv("SAPWOOD_PROBE", "/probe", 1);
        actions::start_from(app_, std::nullopt);
        go_to(link, last);
        app_.document.forget_past();
    }

    // Opens what an address stands for: the scene that the tab last had there, or else its link's. With neither, or if
    // that is damaged, the present scene stays.
    void go_to(const std::string& link, const val& last) {
        app_.linked = app_.document.shared();
        kept_ = state();
        actions::attempt(app_, [&] {
            if (!last.isNull() && last["link"].as<std::string>() == link)
                resume(last);
            else if (!link.empty())
                actions::show_link(app_, link);
            app_.linked = app_.document.shared();
            kept_ = state();
            host().call<void>("keepHere", description());
        });
    }

    // Returns the message of a fatal error, or an empty string. For `only_input`, see Viewer::answer_input.
    std::string step(bool only_input) {
        try {
            if (!viewer_) viewer_.emplace(window_, app_);
            only_input ? viewer_->answer_input() : viewer_->step();
            return "";
        } catch (const std::exception& error) {
            return error.what();
        }
    }

    void lose_context() { viewer_.reset(); }

    // Stores the current scene, so that a reload or Back reopens it.
    void keep() {
        app_.history.keep(app_.document);
        if (const State now = state(); std::exchange(kept_, now) == now) return;
        if (app_.linked != app_.document.shared()) host().call<std::string>("setFragment", std::string());
        const val last = description();
        host().call<void>("keepHere", last);
        host().call<void>("keepForNewTabs", last);
    }

private:
    // The scene, whether it is saved, and the address's fragment.
    using State = std::tuple<std::shared_ptr<const Scene>, bool, std::string>;
    State state() const {
        return {app_.document.shared(), app_.document.is_saved(), host().call<std::string>("fragment")};
    }

    val description() const {
        const Document& document = app_.document;
        val last = val::object();
        last.set("name", document.name());
        last.set("scene", write_scene(document.scene(), Comments::without));
        last.set("saved", document.is_saved());
        last.set("id", std::to_string(document.id()));
        return last;
    }

    void resume(const val& last) {
        actions::show_scene(app_, read_scene(last["scene"].as<std::string>(), "the last scene"),
                            last["name"].as<std::string>(),
                            last["saved"].as<bool>() ? Document::Kept::saved : Document::Kept::in_history);
        if (const Key id = std::strtoull(last["id"].as<std::string>().c_str(), nullptr, 10)) app_.document.resume(id);
    }

    Window window_{{}, Window::Shown::yes};
    App app_{load_preset(default_preset), std::string(default_preset)};
    std::optional<Viewer> viewer_;
    State kept_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(sapwood) {
    emscripten::class_<Tab>("Tab")
        .constructor<const std::string&, const val&, bool>()
        .function("goTo", &Tab::go_to)
        .function("step", &Tab::step)
        .function("loseContext", &Tab::lose_context)
        .function("keep", &Tab::keep);
    emscripten::class_<Recorder>("Recorder")
        .constructor<const val&>()
        .function("footage", &Recorder::footage)
        .function("draw", &Recorder::draw)
        .function("failure", &Recorder::failure)
        .function("outcome", &Recorder::outcome);
    emscripten::function("runExport", &run_sent_export);
}

}  // namespace sapwood
