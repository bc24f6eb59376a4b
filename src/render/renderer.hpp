#pragma once

#include <functional>

#include "render/passes/passes.hpp"
#include "render/textures.hpp"

namespace sapwood {

struct RenderOptions {
    Quality quality;
    Layers layers;
    vec4 behind_transparent{0};   // premultiplied
    std::optional<Area> visible;  // the backdrop is drawn only here, for panels cover the rest
    int tile_side = 2048;         // the largest tile of a captured picture, in pixels
    bool always_gl = false;       // see software_strokes.hpp
};

// The colour that a frame is painted over, premultiplied.
vec4 background_of(const Frame& frame, const RenderOptions& options);

// Draws frames with the context that is current on this thread. It uploads geometry only when that has changed.
class Renderer {
public:
    bool in_software() const { return in_software_; }

    // Records a frame's draw calls. The target must have the frame's size and a depth buffer, and outlive those calls.
    void begin(const Frame& frame, const Target& target, const RenderOptions& options = {});

    // Issues the next few milliseconds' worth of them. Returns false when the picture is complete.
    bool advance();

    void finish();

    // Draws off-screen and reads the result back.
    Image capture(const Frame& frame, const RenderOptions& options = {});

    // The same, but hands it over a band of rows at a time, from the top, for a picture too large to hold.
    void capture_bands(const Frame& frame, const std::function<void(const Image&)>& take);

private:
    void upload(const Frame& frame);
    void begin_tile(const Frame& frame, const Target& target, vec2 corner, const RenderOptions& options);
    void draw_tiles(const Frame& frame, const RenderOptions& options,
                    const std::function<void(ivec2, const Target&)>& drawn);

    bool run(int quads);

    bool in_software_ = gl::is_software();
    DrawList list_;
    Textures textures_;
    gl::UniformBuffer animation_buffer_, scenery_buffer_, camera_buffer_;
    std::weak_ptr<const StandGeometry> geometry_;
    std::vector<UploadedBatch> uploaded_;
    InstanceTexture obstacles_, ghost_, new_wood_;
    std::array<std::weak_ptr<const std::vector<Stroke>>, 2> in_tracings_;
    Obstacles in_obstacles_;
    PassTargets pass_targets_;
    std::optional<Target> samples_, tile_, inset_;
    std::unique_ptr<Renderer> of_inset_;  // apart, so that each of two trees keeps its textures and geometry
};

}  // namespace sapwood
