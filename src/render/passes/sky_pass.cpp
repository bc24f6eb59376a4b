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
    const float top = pass.mirrored ? 2 * horizon - context.frame.view.size.y - 2 : 0;
    if (bottom <= top) return;
    const auto add_rows = [&](std::string_view fragment, float from, float to, int value, GLuint layer = 0) {
        context.list.add_rows(
            pass,
            {.vertex = "rows.vert", .fragment = fragment, .whole_picture = pass.mirrored, .mirrored = pass.mirrored},
            {std::max(from, top), std::min(to, bottom)}, static_cast<float>(value), layer);
    };
    add_rows("stretch.frag", top, bottom, 1, sky_map.texture());
    pass.blend = true;
    const int stars = std::max(staging.sky.stars, staging.sky.night > 0 ? 1500 : 0);
    if (!pass.mirrored) context.list.add(pass, {"star.vert", "star.frag"}, nullptr, {0, stars});
    if (const vec4 disc = scenery.sun_disc; disc.w > 0)
        add_rows("sun.frag", disc.y - disc.z - 1, disc.y + disc.z + 1, 0);
    for (int ridge = 0; ridge < staging.land.ridges; ++ridge) {
        const float height = scenery.sand.w * (1.15f - 0.8f * static_cast<float>(ridge + 1) / scenery.rock.w);
        add_rows("ridge.frag", horizon - height - 1, bottom, ridge);
    }
    if (scenery.woods.w < 1) return;
    const int trees = 5 + static_cast<int>(5.5f * context.frame.view.size.x / scenery.woods.w);  // in the densest line
    for (int line = 0; line < 3; ++line)
        context.list.add(pass, {.vertex = "woods.vert", .fragment = "woods.frag", .mirrored = pass.mirrored}, nullptr,
                         {0, trees}, static_cast<float>(line));
}

}  // namespace sapwood
