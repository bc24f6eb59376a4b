#pragma once

#include "render/exposure.hpp"
#include "render/gl/draw_list.hpp"
#include "render/landscape_textures.hpp"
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

    // Whether a sky and a land cover the whole picture.
    bool have_landscape(const Frame& frame) const { return scenery && outdoors(frame.state.look); }
};

struct UploadedBatch {
    InstanceTexture strokes, sprays;
};

// The sun's orthographic view of the stand.
struct ShadowView {
    ivec2 size{1};    // texels
    float texel = 1;  // the side of a texel, in world units
    float depth = 1;  // the length that its depths span, likewise
    glsl::ViewUniforms uniforms{};
};

// Intermediate render targets, which one pass writes and a later one reads. They are kept from frame to frame.
struct PassTargets {
    std::optional<Target> shadow_map, sky_map, cloud_map, reflection, backdrop, blurred, overlay;
    std::array<std::optional<Target>, 2> effects, bloom;  // each pair is drawn into by turns
    gl::UniformBuffer sun_view, reflected_view;
    std::vector<float> in_cloud_map;  // what it was last drawn from

    // In the post stage: the light of the picture so far, and the target that has its depths.
    const Target *picture = nullptr, *depths = nullptr;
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
    const LandscapeTextures& landscape;
    Quality quality;
    Layers layers;
    PassTargets& targets;
    DrawList& list;

    const StyleTraits& style() const { return frame.state.look.traits(); }
    bool has_landscape() const { return layers.have_landscape(frame); }
};

enum class Stage {
    sky,       // for the backdrop, into targets of their own
    backdrop,  // what is behind the plants and stands still; a lit style keeps it until its inputs change
    shared,    // what all the tiles of one exposure need, into targets of their own
    ground,    // what changes on the ground from frame to frame
    subject,   // the plants and what stands among them; in a solid style, depth-tested and supersampled
    post,      // from the light of the picture to the tile's pixels
};

// Adds those of the style's passes that belong to a stage, and that this picture needs. For a shadow map, it adds those
// that cast shadows.
void add_passes(Stage stage, const PassContext& context, DrawState draw_state);

using PassFunction = void(const PassContext& context, DrawState draw_state);
PassFunction add_shadow_map_pass, add_sky_map_pass, add_cloud_map_pass, add_reflection_pass;
PassFunction add_sky_pass, add_ground_pass, add_landscape_pass;
PassFunction add_backdrop_pass, add_ground_shadow_pass, add_soil_pass, add_pond_pass;
PassFunction add_grass_pass, add_ground_mask_pass, add_table_pass, add_obstacle_pass, add_plant_pass, add_stroke_pass;
PassFunction add_ghost_pass, add_new_wood_pass, add_moving_sward;
PassFunction add_depth_of_field_pass, add_bloom_pass, add_tone_mapping_pass, add_overlay_pass;

// These two are parts of both skies.
PassFunction add_stars, add_sun_disc;

// Draws a fragment shader over the whole tile. It reads `layer`, which is another target of the tile's shape.
void add_over_tile(const PassContext& context, const DrawState& draw_state, const Shader& shader, const Target& layer,
                   float value = 0);

// Blends such a target over the one that is being drawn, multiplied by `weight`.
void add_composite(const PassContext& context, DrawState draw_state, const Target& layer, float weight = 1);

// The pixels that a tile needs beyond each of its edges, for its post effects to show no seam.
int margin_for_lens(const Frame& frame, const Quality& quality);

ShadowView shadow_view(const Frame& frame, const Quality& quality, const Exposure& exposure);

// The uniforms are set in three parts. The first two are all that the backdrop reads.
glsl::SceneryUniforms scenery_uniforms(const Frame& frame, const Quality& quality, Area tile);
void set_landscape(glsl::SceneryUniforms& uniforms, const Frame& frame, const LandscapeTextures& landscape);
void set_exposure(glsl::SceneryUniforms& uniforms, const Frame& frame, const Quality& quality, const Exposure& exposure,
                  const ShadowView& shadow);

// Sets the uniforms of the post stage, as a part of set_exposure.
void set_lens(glsl::SceneryUniforms& uniforms, const Frame& frame, const Quality& quality, const Exposure& exposure);

// The radius, in pixels, to which the lens blurs a point at infinity.
float blur_at_infinity(const Frame& frame);

// The row at which the ground is cut away to show roots, or else the bottom of the picture.
float last_ground_row(const View& view, const glsl::SceneryUniforms& scenery);

// For each obstacle: its centre and 1 for a ball, and then half of its size.
std::vector<std::array<vec4, 2>> obstacle_records(const Obstacles& obstacles);

}  // namespace sapwood
