// From the light of a picture to its pixels.
#include "render/passes/passes.hpp"

namespace sapwood {
namespace {

constexpr int bloom_reach = 7;  // blocks

// The pixels along the side of a block that bloom treats as one.
float bloom_block_of(const Frame& frame, const Quality& quality) {
    return quality.lens && scatters(frame.state) ? std::clamp(std::round(frame.view.subject.size.y / 90), 2.f, 24.f)
                                                 : 0;
}

// Averaged exposures have true depth of field, and need only the gaps between their samples to be filled.
float blur_radius_of(const Frame& frame, const Quality& quality) {
    constexpr float least = 1.2f;  // pixels; less is not worth a pass
    const float radius = blur_at_infinity(frame) * (quality.exposures > 1 ? 0.4f : 1);
    return quality.lens && radius > least ? std::min(radius, 2.5f * (radius - least)) : 0;
}

// Replaces the picture with what a shader makes of it.
void add_effect(const PassContext& context, DrawState draw_state, const Shader& shader) {
    PassTargets& targets = context.targets;
    const bool first_is_taken = targets.effects[0] && targets.picture == &*targets.effects[0];
    draw_state.target = &fit(targets.effects.at(first_is_taken), {.size = context.tile.size, .linear = true});
    add_over_tile(context, draw_state, shader, *std::exchange(targets.picture, draw_state.target));
}

}  // namespace

float blur_at_infinity(const Frame& frame) {
    const float most = std::min(0.018f * frame.view.subject.size.y, 48.f);
    return frame.state.look.traits().lit ? std::min(frame.aperture / 2 * frame.view.scale, most) : 0;
}

int margin_for_lens(const Frame& frame, const Quality& quality) {
    const float of_samples = quality.samples > 1 ? 1 : 0;
    return static_cast<int>(
        std::ceil(of_samples + 1.5f * blur_at_infinity(frame) + bloom_reach * bloom_block_of(frame, quality)));
}

void set_lens(glsl::SceneryUniforms& uniforms, const Frame& frame, const Quality& quality, const Exposure& exposure) {
    uniforms.pixel_shift = exposure.in_pixel;
    uniforms.lens_shift = exposure.on_lens * blur_at_infinity(frame);
    uniforms.blur_radius = blur_radius_of(frame, quality);
    uniforms.bloom_block = bloom_block_of(frame, quality);
    // From under a crown, a camera exposes for the shade.
    uniforms.exposure =
        std::exp2(frame.state.sky.exposure + (scatters(frame.state) ? 0.6f * frame.view.tilt_blend : 0));
}

void add_over_tile(const PassContext& context, const DrawState& draw_state, const Shader& shader, const Target& layer,
                   float value) {
    const Area& tile = context.tile;
    context.list.add_rows(draw_state, shader, {tile.corner.y, tile.corner.y + tile.size.y}, value, layer.texture());
}

void add_composite(const PassContext& context, DrawState draw_state, const Target& layer, float weight) {
    draw_state.blend = true;
    add_over_tile(context, draw_state,
                  Shader{"rows.vert", "composite.frag"}
                      .with("OPAQUE", context.has_landscape())
                      .with("SUPERSAMPLED", layer.size() != draw_state.target->size()),
                  layer, weight);
}

// A wide blur has no detail, so it is gathered at half the resolution, and mixed with what is in focus.
void add_depth_of_field_pass(const PassContext& context, DrawState draw_state) {
    const float radius = context.scenery.blur_radius;
    const Shader gather = Shader{"rows.vert", "depth_of_field.frag"}.with("TAPS", radius < 2.5f ? 5
                                                                                  : radius < 6  ? 12
                                                                                                : 24);
    if (radius < 2.5f || context.quality.exposures > 1) return add_effect(context, draw_state, gather);
    draw_state.target = &fit(context.targets.blurred, {.size = glm::ceil(context.tile.size / 2.f), .linear = true});
    add_over_tile(context, draw_state, gather, *context.targets.picture);
    add_effect(context, draw_state, {"rows.vert", "focus.frag"});
}

// It is worked out at a low resolution, and tone_mapping adds it. Its blocks lie on a grid of the whole picture, so
// tiles agree.
void add_bloom_pass(const PassContext& context, DrawState draw_state) {
    const Target::Options small{.size = glm::ceil(context.tile.size / context.scenery.bloom_block) + 1.f,
                                .linear = true};
    auto& [shrunk, blurred] = context.targets.bloom;
    const Shader shader = Shader{"rows.vert", "bloom.frag"}.with("WHOLE_PICTURE", true);
    const vec2 rows(0, context.frame.view.size.y);
    draw_state.target = &fit(shrunk, small);
    context.list.add_rows(draw_state, shader.with("SHRINK", true), rows, 0, context.targets.picture->texture());
    draw_state.target = &fit(blurred, small);
    context.list.add_rows(draw_state, shader, rows, 0, shrunk->texture());
}

void add_tone_mapping_pass(const PassContext& context, DrawState draw_state) {
    const bool is_opaque = context.has_landscape();
    draw_state.blend = !is_opaque;
    const Shader shader = Shader{"rows.vert", "tone_mapping.frag"}
                              .with("OPAQUE", is_opaque)
                              .with("CLIPPED", context.targets.picture->clips_light())
                              .with("FILM", scatters(context.frame.state))
                              .with("BLOOM", context.scenery.bloom_block > 0);
    add_over_tile(context, draw_state, shader, *context.targets.picture);
}

}  // namespace sapwood
