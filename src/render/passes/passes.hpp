#pragma once

#include "render/gl/draw_list.hpp"
#include "render/quality.hpp"
#include "view/projection.hpp"

// A pass is a function that records draw calls. A style lists its passes, and pass_table.cpp maps them to functions.
namespace sapwood {
namespace glsl {

// Laid out as the std140 block of the same name.
struct alignas(16) SceneryUniforms {
#include "shared/scenery_uniforms.glsl"
};

}  // namespace glsl

// Which parts of a picture to draw. All of them cast their shadows regardless.
struct Layers {
    bool scenery = true, wood = true, sprays = true;
};

struct UploadedBatch {
    InstanceTexture strokes, sprays;
};

// The sun's orthographic view of the stand.
struct ShadowView {
    ivec2 size{1};    // texels
    float texel = 1;  // the side of a texel, in world units
    glsl::ViewUniforms uniforms{};
};

// Intermediate render targets, which one pass writes and a later one reads. They are kept from frame to frame.
struct PassTargets {
    std::optional<Target> shadow_map, sky_map, reflection, overlay;
    gl::UniformBuffer sun_view, reflected_view;
};

struct PassContext {
    const Frame& frame;
    Area tile;  // the part of the picture that is being drawn
    const glsl::Animation& animation;
    const glsl::SceneryUniforms& scenery;
    const ShadowView& shadow;
    std::span<const UploadedBatch> uploaded;  // one for each of the frame's batches
    const InstanceTexture& obstacles;         // as obstacle_records
    const InstanceTexture &ghost, &new_wood;  // the frame's
    Quality quality;
    Layers layers;
    PassTargets& targets;
    DrawList& list;

    const StyleTraits& style() const { return frame.state.look.traits(); }
};

enum class Stage {
    shared,    // once for all the tiles of a picture, into a target of its own
    backdrop,  // behind the plants, with no depth buffer; it antialiases its own edges
    subject,   // the plants and what stands among them; in a solid style, depth-tested and supersampled
    post,      // over the finished tile
};

// Adds those of the style's passes that belong to a stage, and that this picture needs. For a shadow map, it adds those
// that cast shadows.
void add_passes(Stage stage, const PassContext& context, DrawState draw_state);

using PassFunction = void(const PassContext& context, DrawState draw_state);
PassFunction add_shadow_map_pass, add_sky_map_pass, add_reflection_pass;
PassFunction add_sky_pass, add_ground_pass, add_soil_pass, add_pond_pass;
PassFunction add_grass_pass, add_ground_mask_pass, add_table_pass, add_obstacle_pass, add_plant_pass, add_stroke_pass;
PassFunction add_ghost_pass, add_new_wood_pass, add_overlay_pass;

// Blends another target of the tile's shape over the one that is being drawn.
void add_composite(const PassContext& context, DrawState draw_state, const Target& layer);

ShadowView shadow_view(const Frame& frame, const Quality& quality);
glsl::SceneryUniforms scenery_uniforms(const Frame& frame, const Quality& quality, const ShadowView& shadow, Area tile);

// The row at which the ground is cut away to show roots, or else the bottom of the picture.
float last_ground_row(const View& view, const glsl::SceneryUniforms& scenery);

// For each obstacle: its centre and 1 for a ball, and then half of its size.
std::vector<std::array<vec4, 2>> obstacle_records(const Obstacles& obstacles);

}  // namespace sapwood
