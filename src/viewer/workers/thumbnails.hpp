#pragma once

#include <atomic>
#include <future>
#include <map>

#include "base/errors.hpp"
#include "render/renderer.hpp"
#include "scene/scene.hpp"

namespace sapwood {

// Small pictures of scenes, grown in the background for as long as each frame asks for them.
class Thumbnails {
public:
    struct Picture {
        GLuint texture = 0;  // 0 while it is being made
        std::string failure;
    };

    Thumbnails() = default;
    Thumbnails(const Thumbnails&) = delete;
    Thumbnails& operator=(const Thumbnails&) = delete;
    ~Thumbnails() { clear(); }

    void clear();

    // `key` identifies the scene in the cache. `load` is called on another thread.
    Picture get(const std::string& key, ivec2 size, const std::function<Scene()>& load);

    // A preset's comes ready-made, from assets/thumbnails.
    Picture of_preset(std::string_view name);

    // `make` is called only if the cache lacks `key`, and gives opaque pixels.
    Picture of_bitmap(const std::string& key, const std::function<Bitmap()>& make);

    bool busy() const;

    // Once a frame. Paints one that has finished growing, and drops what is no longer wanted.
    void collect();

private:
    struct Slot {
        int last_wanted = 0;  // a frame number
        std::atomic<bool> cancelled = false;
        std::optional<Target> painted;
        std::string failure;
        std::future<Frame> growing;
        std::function<Frame(const CancelCheck&)> resume;  // instead, where there are no threads

        bool busy() const { return growing.valid() || resume; }
    };

    void paint(Slot& slot);

    std::optional<Renderer> renderer_;  // its own, for the window's may be in the middle of a frame
    std::map<std::string, Slot> slots_;
    int frame_ = 0;
};

}  // namespace sapwood
