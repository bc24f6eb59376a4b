#include "render/passes/passes.hpp"

namespace sapwood {

void add_sky_map_pass(const PassContext& context, DrawState draw_state) {
    const vec2 picture = context.frame.view.size;
    const float shrunk = std::min(1.f, context.quality.sky_width / std::max(picture.x, picture.y));
    draw_state.target = &fit(context.targets.sky_map, {glm::ceil(picture * shrunk)});
    context.list.add_rows(draw_state, Shader{"rows.vert", "sky_map.frag"}.with("WHOLE_PICTURE", true), {0, picture.y});
}

void add_stars(const PassContext& context, DrawState draw_state) {
    const Sky& sky = context.frame.state.sky;
    draw_state.blend = true;
    const Shader shader = Shader{"star.vert", "star.frag"}.with("CLOUDS", scatters(context.frame.state));
    if (!draw_state.mirrored)
        context.list.add(draw_state, shader, nullptr, {0, std::max(sky.stars, sky.night > 0 ? 1500 : 0)});
}

void add_sun_disc(const PassContext& context, DrawState draw_state) {
    const glsl::SceneryUniforms& scenery = context.scenery;
    const float row = scenery.sun_centre.y, reach = scenery.sun_radius + 1;
    draw_state.blend = true;
    if (scenery.sun_opacity > 0)
        context.list.add_rows(draw_state,
                              Shader{"rows.vert", "sun.frag"}
                                  .with("WHOLE_PICTURE", draw_state.mirrored)
                                  .with("MIRRORED", draw_state.mirrored),
                              {row - reach, std::min(row + reach, std::floor(scenery.horizon_row) + 1)});
}

// From the back: the sky map, stars, the sun, ridges and woods.
void add_sky_pass(const PassContext& context, DrawState draw_state) {
    const SceneState& state = context.frame.state;
    const glsl::SceneryUniforms& scenery = context.scenery;
    const bool mirrored = draw_state.mirrored;
    const float horizon = std::floor(scenery.horizon_row), bottom = std::min(horizon + 1, context.frame.view.size.y);
    const float top = mirrored ? 2 * horizon - context.frame.view.size.y - 2 : 0;
    if (bottom <= top) return;
    const auto add_rows = [&](std::string_view fragment, float from, float to, int value, GLuint layer = 0) {
        const Shader shader = Shader{"rows.vert", fragment}.with("WHOLE_PICTURE", mirrored).with("MIRRORED", mirrored);
        context.list.add_rows(draw_state, shader, {std::max(from, top), std::min(to, bottom)},
                              static_cast<float>(value), layer);
    };
    add_rows("painted_sky.frag", top, bottom, 0, context.targets.sky_map->texture());
    add_stars(context, draw_state);
    add_sun_disc(context, draw_state);
    draw_state.blend = true;
    for (int ridge = 0; ridge < state.land.ridges; ++ridge) {
        const float height =
            scenery.ridge_height * (1.15f - 0.8f * static_cast<float>(ridge + 1) / scenery.ridge_count);
        add_rows("ridge.frag", horizon - height - 1, bottom, ridge);
    }
    if (scenery.woods_height < 1) return;
    const int trees =
        5 + static_cast<int>(5.5f * context.frame.view.size.x / scenery.woods_height);  // in the densest line
    for (int line = 0; line < 3; ++line)
        context.list.add(draw_state, Shader{"woods.vert", "woods.frag"}.with("MIRRORED", mirrored), nullptr, {0, trees},
                         static_cast<float>(line));
}

}  // namespace sapwood
