// The uniforms that differ from one exposure to the next, or that depend on the plants.
#include "render/passes/passes.hpp"
#include "view/canopy.hpp"

namespace sapwood {
namespace {

// The share of the summer's leaves that is out, averaged over the kinds.
float leaf_cover_of(const SceneState& state) {
    float sum = 0;
    for (const Appearance& kind : state.kinds)
        sum += kind.foliage.evergreen ? 1 : glsl::Animation::leaf_cover(time_of_year(state));
    return sum / std::max(static_cast<float>(state.kinds.size()), 1.f);
}

}  // namespace

void set_exposure(glsl::SceneryUniforms& uniforms, const Frame& frame, const Quality& quality, const Exposure& exposure,
                  const ShadowView& shadow) {
    const mat4 clip_to_texture(0.5f, 0, 0, 0, 0, 0.5f, 0, 0, 0, 0, 0.5f, 0, 0.5f, 0.5f, 0.5f, 1);
    uniforms.world_to_shadow = clip_to_texture * shadow.uniforms.world_to_clip;
    uniforms.shadow_texel = shadow.texel;
    uniforms.shadow_depth = shadow.depth;
    const vec3 square = Canopy::square_of(*frame.geometry);
    uniforms.canopy_centre = square;
    uniforms.canopy_width = square.z;

    const vec3 from_sun = uniforms.ground_shade, from_sky = 1.f - from_sun;
    const float upon_ground = exposure.of_skylight * exposure.toward_light.y / 1.25f;
    uniforms.canopy_shade = vec4(from_sky * exposure.baked_sky, 0.3f + 0.7f * leaf_cover_of(frame.state)) *
                            (scatters(frame.state) ? 1.f : 0.f);
    uniforms.ground_shade = vec4(from_sun * exposure.of_sunlight + from_sky * upon_ground * 0.8f, 0);
    uniforms.toward_sun = vec4(exposure.toward_light, 0);
    uniforms.sunlight = uniforms.sunlight * exposure.of_sunlight + uniforms.skylight * exposure.of_skylight;
    uniforms.baked_sky = exposure.baked_sky;
    uniforms.penumbra = exposure.of_skylight > 0 ? 0.1f
                        : quality.exposures > 1  ? uniforms.penumbra / 2
                                                 : uniforms.penumbra;

    uniforms.leaf_mip_bias = quality.leaf_mip_bias;
    // A young crown hides few of its leaves.
    const float grown = smoothstep(4000, 16000, static_cast<float>(frame.geometry->instances()));
    uniforms.hidden_sprays = frame.state.look.detail == Detail::full ? 1 : glm::mix(1.f, quality.hidden_sprays, grown);
    set_lens(uniforms, frame, quality, exposure);
}

}  // namespace sapwood
