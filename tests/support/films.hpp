#pragma once

#include "base/image.hpp"
#include "render/gl/headless.hpp"
#include "render/renderer.hpp"
#include "support/process.hpp"

namespace sapwood::test {

inline const Words sapling{"maple", "--steps", "40", "--size", "161x121"};

// Draws many frames with one renderer, which is far quicker than `draw`: that makes its shaders and textures anew each
// time. Nothing may make another OpenGL context on this thread while it lives, and `draw` does.
class ReusedRenderer {
public:
    ReusedRenderer();

    Image draw(const Frame& frame, const RenderOptions& options = {}) { return renderer_.capture(frame, options); }

private:
    std::unique_ptr<Context> context_;
    Renderer renderer_;
};

// Every frame of a GIF, through ImageMagick, which starts far sooner than ffmpeg.
std::vector<Image> decode_gif(const fs::path& path);

// A test that looks at films through programs that we did not write.
class WithFilms : public InFolder {
protected:
    // What ffprobe says, as NAME=VALUE lines.
    std::string probe(const std::string& file, const std::string& entries) const;

    // The frames as a player shows them.
    std::vector<Image> decode(const std::string& file) const;

    std::vector<Image> frames_in(const std::string& name) const;
};

}  // namespace sapwood::test
