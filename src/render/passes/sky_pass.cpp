#include "render/passes/passes.hpp"

namespace sapwood {

void add_sky_map_pass(const PassContext& context, Pass pass) {
    context.list.add_rows(pass, {.vertex = "rows.vert", .fragment = "sky_map.frag", .whole_picture = true},
                          {0, context.frame.view.size.y});
}

void add_sky_pass(const PassContext& context, Pass pass, const Target& sky_map) {
    const Staging& staging = context.frame.staging;
    const glsl::SceneryUniforms& scenery = context.scenery;
    const float horizon = std::floor(scenery.ray_at_0.w), bottom = std::min(horizon + 1, context.frame.view.size.y);
    if (bottom <= 0) return;
    context.list.add_rows(pass, {"rows.vert", "stretch.frag"}, {0, bottom}, 1, sky_map.texture());
    pass.blend = true;
    context.list.add(pass, {"star.vert", "star.frag"}, nullptr, {0, staging.sky.stars});
    if (const vec4 disc = scenery.sun_disc; disc.w > 0)
        context.list.add_rows(pass, {"rows.vert", "sun.frag"},
                              {std::max(disc.y - disc.z - 1, 0.f), std::min(disc.y + disc.z + 1, bottom)});
    for (int ridge = 0; ridge < staging.land.ridges; ++ridge) {
        const float height = scenery.sand.w * (1.15f - 0.8f * static_cast<float>(ridge + 1) / scenery.rock.w);
        context.list.add_rows(pass, {"rows.vert", "ridge.frag"}, {std::max(horizon - height - 1, 0.f), bottom},
                              static_cast<float>(ridge));
    }
}

}  // namespace sapwood
