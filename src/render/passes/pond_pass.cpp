#include "render/passes/passes.hpp"

namespace sapwood {

glsl::LensUniforms mirror_lens(const Frame& frame, const glsl::SceneryUniforms& scenery, ivec2 size) {
    glsl::LensUniforms lens = eye_lens(frame, {.size = frame.view.size});
    mat4 mirror(1);
    mirror[1].y = -1;
    mirror[3].y = -2 * scenery.table.z;
    lens.world_to_clip *= mirror;
    lens.eye = mirror * lens.eye;
    lens.viewport = {vec2(size) / 2.f, lens.viewport.z * static_cast<float>(size.x) / frame.view.size.x,
                     lens.viewport.w};
    return lens;
}

// Ripples hide its edges, so it is small, has one sample a pixel, and takes the detail of a shadow.
void add_mirror_pass(const PassContext& context, Pass pass, const Target& sky_map) {
    const Frame& frame = context.frame;
    const float shrunk = static_cast<float>(pass.target->size().x) / frame.view.size.x;
    pass.mirrored = true;
    context.list.clear(*pass.target, context.scenery.far_air);
    add_sky_pass(context, pass, sky_map);
    add_grass_pass(context, pass);
    add_table_pass(context, pass, false);
    add_obstacle_pass(context, pass, false);
    std::vector<Selection> selections;
    for (const Batch& batch : frame.geometry->batches)
        selections.push_back(select_detail(batch, shrunk * frame.view.scale, context.quality.casting));
    PassContext whole = context;
    whole.layers = {};
    add_plant_pass(whole, pass, selections, false);
}

void add_pond_pass(const PassContext& context, Pass pass, const Target& mirror) {
    pass.blend = true;
    context.list.add_rows(pass, {"rows.vert", "pond.frag"},
                          {std::max(0.f, std::floor(context.scenery.ray_at_0.w) + 1), context.frame.view.size.y}, 0,
                          mirror.texture());
}

}  // namespace sapwood
