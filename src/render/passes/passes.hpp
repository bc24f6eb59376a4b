#pragma once

#include "render/gl/draw_list.hpp"
#include "render/quality.hpp"
#include "view/projection.hpp"

// Each pass lists its draw calls, in a file of its own.
namespace sapwood {

namespace glsl {
// Laid out as the std140 block of the same name.
struct SceneryUniforms {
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

struct PassContext {
    const Frame& frame;
    const glsl::Animation& animation;
    const glsl::SceneryUniforms& scenery;
    std::span<const UploadedBatch> uploaded;  // beside the frame's batches
    const InstanceTexture& obstacles;         // as obstacle_records
    Quality quality;
    Layers layers;
    DrawList& list;
};

// The sun's square-on view of the stand.
struct ShadowView {
    ivec2 size{1};  // texels
    float texel = 1;
    glsl::LensUniforms lens{};
};

ShadowView shadow_view(const Frame& frame, const Quality& quality);
glsl::SceneryUniforms scenery_uniforms(const Frame& frame, const Quality& quality, const ShadowView& shadow, Area tile);

void add_shadow_pass(const PassContext& context, Pass pass, const ShadowView& shadow);

// sky_map.frag, into a small target; then the sky itself: stretch.frag, star.*, sun.frag, ridge.frag and woods.*.
void add_sky_map_pass(const PassContext& context, Pass pass);
void add_sky_pass(const PassContext& context, Pass pass, const Target& sky_map);

// The edge of the cut, which is as in SceneryUniforms; or else the foot of the picture.
float last_ground_row(const View& view, vec4 cut);

void add_ground_pass(const PassContext& context, Pass pass);              // ground.frag
void add_grass_pass(const PassContext& context, Pass pass);               // grass.*
void add_table_pass(const PassContext& context, Pass pass, bool shadow);  // table.*

// The face of the cut that shows roots: soil.frag. Then, among the plants, the ground behind it as depth alone: lid.*.
void add_soil_pass(const PassContext& context, Pass pass);
void add_lid_pass(const PassContext& context, Pass pass);

// obstacle.*. A record is a centre and a shape, and then half a size.
std::vector<std::array<vec4, 2>> obstacle_records(const Obstacles& obstacles);
void add_obstacle_pass(const PassContext& context, Pass pass, bool shadow);

// The sky and the plants upside down, into a small target of this size; then the pond that shows them: pond.frag.
glsl::LensUniforms mirror_lens(const Frame& frame, const glsl::SceneryUniforms& scenery, ivec2 size);
void add_mirror_pass(const PassContext& context, Pass pass, const Target& sky_map);
void add_pond_pass(const PassContext& context, Pass pass, const Target& mirror);

// The natural style: spray.*, fruit.*, tube.*, bare_spray.* and twig.*. `selections` are beside the frame's batches.
void add_plant_pass(const PassContext& context, Pass pass, std::span<const Selection> selections, bool shadow);
std::vector<Selection> select_seen(const PassContext& context);

// The other styles: stroke.*.
void add_stroke_pass(const PassContext& context, Pass pass, bool shadow);

}  // namespace sapwood
