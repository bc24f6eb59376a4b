#include <glm/matrix.hpp>

#include "render/passes/passes.hpp"
#include "scenery/table.hpp"

namespace sapwood {

// A stabilised shadow map: the texel size is rounded up to a power of 2^(1/3) and the centre is snapped to whole
// texels, so shadow edges do not shimmer as the tree grows or the camera moves.
ShadowView shadow_view(const Frame& frame, const Quality& quality, const Exposure& exposure) {
    const vec3 light = exposure.toward_light;
    Sun sun = frame.state.sun;
    if (quality.exposures > 1)
        sun = {std::asin(std::min(light.y, 1.f)) / degree, std::atan2(light.x, light.z) / degree};
    sun.elevation = std::max(sun.elevation, 4.f);  // bounds the length of shadows
    const vec3 toward = direction(sun), right = direction({0, sun.azimuth + 90}), down = glm::cross(right, toward);
    Box bounds = frame.geometry->bounds.empty() ? Box{vec3(0), vec3(1e-3f)} : frame.geometry->bounds;
    if (const Box table = table_of(frame.state); table.low != table.high) bounds.add(table);
    // Obstacles are clamped to about the visible range, or a long wall would use up the map's resolution.
    const float near = 2.5f * frame.view.subject.size.y / frame.view.scale + glm::distance(bounds.low, bounds.high);
    for (const Obstacle& obstacle : frame.state.obstacles)
        for (const float side : {-0.5f, 0.5f})
            bounds.add(glm::clamp(obstacle.centre + side * obstacle.size, -near, near));
    const vec3 middle = (bounds.low + bounds.high) / 2.f;
    const vec3 half =
        bounds.high - middle + 0.1f * frame.state.wind.strength * (bounds.high.y - middle.y) * vec3(1, 0, 1);
    const auto seen = [](vec3 v, vec3 x, vec3 y, vec3 z) {
        return vec3(glm::dot(v, x), glm::dot(v, y), glm::dot(v, z));
    };
    const vec3 reach = seen(half, glm::abs(right), glm::abs(down), glm::abs(toward)) + 1e-20f;
    const vec3 centre = seen(middle, right, down, -toward);

    constexpr int border = 4, granule = 64;  // texels
    const int largest = std::min(quality.largest_shadow, largest_target()) - 2 * border - granule;
    const float wanted = std::max(quality.shadow_texel * (exposure.of_skylight > 0 ? 2 : 1) / frame.view.scale,
                                  2 * std::max(reach.x, reach.y) / largest);
    ShadowView view;
    view.texel = std::exp2(std::ceil(3 * std::log2(wanted)) / 3);
    view.size = (ivec2(2.f * vec2(reach) / view.texel) + 2 * border + granule - 1) / granule * granule;
    const vec2 snapped = glm::round(vec2(centre) / view.texel) * view.texel,
               zoom = 2.f / (vec2(view.size) * view.texel);
    view.uniforms.world_to_clip = glm::transpose(mat4(vec4(right, -snapped.x) * zoom.x, vec4(down, -snapped.y) * zoom.y,
                                                      vec4(-toward, -centre.z) / (1.1f * reach.z), vec4(0, 0, 0, 1)));
    view.depth = 2.2f * reach.z;
    view.uniforms.half_viewport = vec2(view.size) / 2.f;
    view.uniforms.focal_length = 1 / view.texel;
    view.uniforms.near_depth = 0.5f;  // in an orthographic view every depth is 1, so this clips nothing
    view.uniforms.eye = {toward, 0};
    return view;
}

void add_shadow_map_pass(const PassContext& context, DrawState) {
    const Target& target =
        fit(context.targets.shadow_map, {.size = context.shadow.size, .colour = false, .depth = true});
    context.targets.sun_view.send(context.shadow.uniforms);
    context.list.clear(target, vec4(0));
    add_passes(Stage::subject, context,
               {.target = &target,
                .view_uniforms = context.targets.sun_view.get(),
                .depth = Depth::test_and_write,
                .shadow = true});
}

}  // namespace sapwood
