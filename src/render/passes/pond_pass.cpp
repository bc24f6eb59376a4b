#include "render/passes/passes.hpp"

namespace sapwood {

namespace {

// The camera, mirrored in the water's surface.
glsl::ViewUniforms reflected_view(const Frame& frame, float water_level, ivec2 size) {
    glsl::ViewUniforms uniforms = camera_uniforms(frame, {.size = frame.view.size});
    mat4 mirror(1);
    mirror[1].y = -1;
    mirror[3].y = 2 * water_level;
    uniforms.world_to_clip *= mirror;
    uniforms.eye = mirror * uniforms.eye;
    uniforms.half_viewport = vec2(size) / 2.f;
    uniforms.focal_length = uniforms.focal_length * static_cast<float>(size.x) / frame.view.size.x;
    return uniforms;
}

}  // namespace

// A planar reflection. Ripples hide its edges, so it is small and has one sample a pixel.
void add_reflection_pass(const PassContext& context, DrawState) {
    const vec2 picture = context.frame.view.size;
    const float shrunk = std::min(context.quality.mirror, 2048 / std::max(picture.x, picture.y));
    const Target& target =
        fit(context.targets.reflection, {.size = glm::ceil(picture * shrunk), .depth = true, .linear = true});
    context.targets.reflected_view.send(reflected_view(context.frame, -context.scenery.table_height, target.size()));
    const DrawState draw_state{
        .target = &target, .view_uniforms = context.targets.reflected_view.get(), .mirrored = true};
    PassContext whole = context;
    whole.layers = {};
    context.list.clear(target, context.scenery.far_air);
    (scatters(context.frame.state) ? add_landscape_pass : add_sky_pass)(whole, draw_state);
    context.list.clear_depth(target);
    add_passes(Stage::subject, whole, draw_state);
}

void add_pond_pass(const PassContext& context, DrawState draw_state) {
    const vec2 rows(std::max(0.f, std::floor(context.scenery.horizon_row) + 1), context.frame.view.size.y);
    draw_state.blend = true;
    context.list.add_rows(draw_state, {"rows.vert", "pond.frag"}, rows, 0, context.targets.reflection->texture());
}

}  // namespace sapwood
