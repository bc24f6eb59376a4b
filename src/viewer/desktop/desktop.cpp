#include "viewer/desktop/desktop.hpp"

#include "platform/system.hpp"
#include "render/fixed_texels.hpp"
#include "scene/files/link.hpp"
#include "scene/files/open.hpp"
#include "viewer/scene_actions.hpp"
#include "viewer/viewer.hpp"

namespace sapwood {
namespace {

struct HiddenWindowContext : Context {
    Window window{{16, 16}, Window::Shown::no};
    std::unique_ptr<Context> borrowed = window.borrow_context();
};

}  // namespace

void run_viewer(const Scene& scene, const std::string& source) {
    system::catch_signals();
    [[maybe_unused]] const auto prefetch = prefetch_texels(scene.settings);
    Window window(glm::max(scene.settings.picture_size, ivec2(900, 600)), Window::Shown::yes);
    const auto context = window.borrow_context();
    const bool linked = names_a_link(source);
    App app(scene, linked                     ? name_of_link(source)
                   : source == standard_input ? "piped"
                                              : fs::path(source).stem().string());
    app.notice = actions::warning_of(scene);
    if (const auto recent = app.history.recent(app.document); !recent.empty()) app.last_scene = recent.front();
    if (!linked) actions::remember_file(app, source);
    actions::start_from(app, scene.shot);
    Viewer viewer(window, app);
    while (app.quitting != Quitting::now && !system::interrupted()) viewer.step();
    app.history.keep(app.document);
}

std::unique_ptr<Context> make_hidden_window_context() {
    try {
        return std::make_unique<HiddenWindowContext>();
    } catch (const std::runtime_error&) {
        return nullptr;
    }
}

}  // namespace sapwood
