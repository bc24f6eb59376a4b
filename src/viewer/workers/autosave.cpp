#include "viewer/workers/autosave.hpp"

#include <cstdlib>
#include <iostream>

#include "base/errors.hpp"
#include "base/thread_pool.hpp"
#include "scene/files/open.hpp"
#include "scene/files/scene_file.hpp"

namespace sapwood {
namespace {

fs::path state_file() {
    const char *state = std::getenv("XDG_STATE_HOME"), *home = std::getenv("HOME");
    if (state && *state) return fs::path(state) / "sapwood/last.toml";
    return home && *home ? fs::path(home) / ".local/state/sapwood/last.toml" : fs::path();
}

}  // namespace

Autosave::Autosave(std::shared_ptr<const Scene> opened)
    : path_(state_file()), saved_(std::move(opened)), latest_(saved_) {}

Autosave::~Autosave() {
    if (writing_.valid()) writing_.wait();
    if (latest_ != saved_) write(*latest_);
}

std::optional<Scene> Autosave::last_scene() const {
    try {
        return open_scene_file(path_);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void Autosave::keep(const std::shared_ptr<const Scene>& scene) {
    using namespace std::chrono_literals;
    latest_ = scene;
    const auto now = std::chrono::steady_clock::now();
    if (scene == saved_ || now - last_write_ < 500ms) return;
    if (writing_.valid() && writing_.wait_for(0s) != std::future_status::ready) return;
    saved_ = scene;
    last_write_ = now;
    writing_ = in_background([this, scene] { write(*scene); });
}

void Autosave::write(const Scene& scene) const {
    if (path_.empty()) return;
    try {
        fs::create_directories(path_.parent_path());
        write_file(path_, write_scene(scene), Existing::replace);
    } catch (const std::exception& error) {
        std::cerr << "sapwood: the scene will not be offered on the next start: " << error.what() << '\n';
    }
}

}  // namespace sapwood
