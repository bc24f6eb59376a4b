#pragma once

#include <future>

#include "output/files.hpp"
#include "scene/scene.hpp"

namespace sapwood {

// Keeps the window's scene in the user's state folder, so that neither quitting nor a crash loses it.
class Autosave {
public:
    // `opened` is not saved until it changes, so that a glance at Sapwood does not replace earlier work.
    explicit Autosave(std::shared_ptr<const Scene> opened);
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;
    ~Autosave();

    // What the last run left, if it can be read.
    std::optional<Scene> last_scene() const;

    // Writes in the background, at most twice a second.
    void keep(const std::shared_ptr<const Scene>& scene);

private:
    void write(const Scene& scene) const;

    fs::path path_;
    std::shared_ptr<const Scene> saved_, latest_;
    std::chrono::steady_clock::time_point last_write_;
    std::future<void> writing_;
};

}  // namespace sapwood
