#pragma once

#include <atomic>
#include <future>
#include <vector>

#include "render/renderer.hpp"

namespace sapwood {

// Pictures of the presets, grown one by one in the background once someone asks for them.
class Thumbnails {
public:
    Thumbnails() = default;
    Thumbnails(const Thumbnails&) = delete;
    Thumbnails& operator=(const Thumbnails&) = delete;
    ~Thumbnails() { closing_ = true; }

    // The GL texture for presets()[index], or 0 while it is being made.
    GLuint texture(std::size_t index, ivec2 size);

    bool busy() const { return !growing_.empty(); }

    // Paints those that have finished growing.
    void collect();

private:
    std::optional<Renderer> renderer_;  // its own, for the window's may be in the middle of a frame
    std::atomic<bool> closing_ = false;
    std::vector<std::optional<Target>> painted_;
    std::vector<std::pair<std::size_t, std::future<Frame>>> growing_;
};

}  // namespace sapwood
