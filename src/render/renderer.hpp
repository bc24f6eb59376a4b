#pragma once

#include <deque>
#include <functional>

#include "base/errors.hpp"
#include "render/passes/passes.hpp"
#include "render/textures.hpp"

namespace sapwood {

struct RenderOptions {
    std::optional<Quality> quality;  // instead of the frame's own grade
    Layers layers;
    vec4 behind_transparent{0};   // premultiplied
    std::optional<Area> visible;  // the backdrop is drawn only here, for panels cover the rest
    int tile_side = 2048;         // the largest tile of a captured picture, in pixels
    bool still_grass = false;     // turns off Quality::grass_waves
    bool always_gl = false;       // see software_strokes.hpp
};

// The colour that a frame is painted over, premultiplied.
vec4 background_of(const Frame& frame, const RenderOptions& options);

// Draws frames with the context that is current on this thread. It uploads geometry, and draws the backdrop, only when
// those have changed.
class Renderer {
public:
    Renderer();

    bool in_software() const { return in_software_; }

    // Starts a picture, and drops any that is unfinished. The target must have the frame's size, and outlive the
    // drawing.
    void begin(const Frame& frame, const Target& target, const RenderOptions& options = {});

    // Issues the next few milliseconds' worth of draw calls. Returns false when the picture is complete.
    bool advance();

    void finish();

    // Draws off-screen and reads the result back.
    Image capture(const Frame& frame, const RenderOptions& options = {}, const Progress& progress = {});

    // The same, but hands it over a band of rows at a time, from the top, for a picture too large to hold.
    void capture_bands(const Frame& frame, const Progress& progress, const std::function<void(const Image&)>& take);

    // How many times a backdrop has been drawn.
    int backdrops_drawn() const { return backdrops_drawn_; }

private:
    // The tile that is being drawn.
    struct Job {
        Frame frame;
        const Target* target;
        Area tile;
        RenderOptions options;
        Quality quality;
        bool is_first;                  // of its picture
        glsl::SceneryUniforms scenery;  // before set_exposure
    };

    // A tile is drawn in phases, since each has its own uniforms. A phase records its draw calls when the last one's
    // have all been issued.
    using Phase = std::function<void(Renderer&)>;

    void upload(const Frame& frame);
    void begin_tile(const Frame& frame, const Target& target, vec2 corner, const RenderOptions& options, bool is_first);
    void record(const Exposure& exposure, float resolution, const std::function<void(const PassContext&)>& add);
    void record_unlit(const PassContext& context);
    bool backdrop_is_stale();
    void record_backdrop(const PassContext& context);
    void record_exposure(const PassContext& context, int number);
    void record_post(const PassContext& context);
    void draw_tiles(const Frame& frame, const RenderOptions& options, const Progress& progress,
                    const std::function<void(ivec2, const Target&, int margin)>& drawn);
    void bind() const;
    bool run(int quads);

    bool in_software_ = gl::is_software(), has_floats_ = has_float_targets();
    std::optional<Job> job_;
    std::deque<Phase> phases_;
    DrawList list_;
    Textures textures_;
    LandscapeTextures landscape_;
    gl::Sampler raw_depth_{gl::generate(glGenSamplers)};  // reads a depth texture without comparing
    gl::UniformBuffer animation_buffer_, scenery_buffer_, camera_buffer_;
    std::weak_ptr<const StandGeometry> geometry_;
    std::vector<UploadedBatch> uploaded_;
    InstanceTexture obstacles_, ghost_, new_wood_;
    std::array<std::weak_ptr<const std::vector<Stroke>>, 2> in_tracings_;
    Obstacles in_obstacles_;
    PassTargets pass_targets_;
    std::tuple<std::vector<std::byte>, View, Quality, std::optional<Area>, int, float>
        in_backdrop_;  // see backdrop_is_stale
    int backdrops_drawn_ = 0;
    std::optional<Target> light_, samples_, sum_, tile_, inset_;
    std::unique_ptr<Renderer> of_inset_;  // apart, so that each of two trees keeps its textures and geometry
};

}  // namespace sapwood
