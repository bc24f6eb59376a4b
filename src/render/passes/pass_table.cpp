#include "render/passes/passes.hpp"

namespace sapwood {

namespace {

// Whether this picture needs a pass that its style lists.
using Condition = bool (*)(const PassContext&);
bool always(const PassContext&) { return true; }
bool never(const PassContext&) { return false; }
bool with_scenery(const PassContext& context) { return context.layers.scenery; }
bool with_landscape(const PassContext& context) { return context.has_landscape(); }
bool if_scattering(const PassContext& context) { return with_scenery(context) && scatters(context.frame.state); }
bool if_painted(const PassContext& context) { return with_landscape(context) && !if_scattering(context); }
bool with_pond(const PassContext& context) { return with_landscape(context) && context.scenery.pond_radius > 0; }
bool on_paper(const PassContext& context) {
    return with_scenery(context) && !with_landscape(context) && !context.frame.transparent();
}
bool with_shadows(const PassContext& context) { return context.style().lit || on_paper(context); }
bool with_blur(const PassContext& context) { return context.scenery.blur_radius > 0; }
bool with_bloom(const PassContext& context) { return context.scenery.bloom_block > 0; }
bool with_overlay(const PassContext& context) { return context.frame.overlay != nullptr; }

struct PassDefinition {
    Stage stage;
    PassFunction* add;
    Condition needed;
    bool casts_shadow = false;
};

PassDefinition definition_of(Pass pass) {
    constexpr bool casts_shadow = true;
    switch (pass) {
        case Pass::shadow_map: return {Stage::shared, add_shadow_map_pass, with_shadows};
        case Pass::sky_map: return {Stage::sky, add_sky_map_pass, if_painted};
        case Pass::cloud_map: return {Stage::sky, add_cloud_map_pass, if_scattering};
        case Pass::reflection: return {Stage::shared, add_reflection_pass, with_pond};
        case Pass::sky: return {Stage::backdrop, add_sky_pass, if_painted};
        case Pass::ground: return {Stage::backdrop, add_ground_pass, if_painted};
        case Pass::landscape: return {Stage::backdrop, add_landscape_pass, if_scattering};
        case Pass::backdrop: return {Stage::ground, add_backdrop_pass, with_landscape};
        case Pass::ground_shadow: return {Stage::ground, add_ground_shadow_pass, on_paper};
        case Pass::soil: return {Stage::ground, add_soil_pass, with_landscape};
        case Pass::pond: return {Stage::ground, add_pond_pass, with_pond};
        case Pass::ghost: return {Stage::subject, add_ghost_pass, always};
        case Pass::grass: return {Stage::subject, add_grass_pass, with_landscape};
        case Pass::ground_mask: return {Stage::subject, add_ground_mask_pass, with_landscape};
        case Pass::table: return {Stage::subject, add_table_pass, with_scenery, casts_shadow};
        case Pass::obstacles: return {Stage::subject, add_obstacle_pass, with_scenery, casts_shadow};
        case Pass::obstacle_shadows: return {Stage::subject, add_obstacle_pass, never, casts_shadow};
        case Pass::solid_plants: return {Stage::subject, add_plant_pass, always, casts_shadow};
        case Pass::strokes: return {Stage::subject, add_stroke_pass, always, casts_shadow};
        case Pass::new_wood: return {Stage::subject, add_new_wood_pass, always};
        case Pass::depth_of_field: return {Stage::post, add_depth_of_field_pass, with_blur};
        case Pass::bloom: return {Stage::post, add_bloom_pass, with_bloom};
        case Pass::tone_mapping: return {Stage::post, add_tone_mapping_pass, always};
        case Pass::overlay: return {Stage::post, add_overlay_pass, with_overlay};
    }
    throw std::logic_error("a pass has no definition");
}

}  // namespace

void add_passes(Stage stage, const PassContext& context, DrawState draw_state) {
    for (const Pass name : context.style().passes) {
        const PassDefinition pass = definition_of(name);
        if (pass.stage == stage && (draw_state.shadow ? pass.casts_shadow : pass.needed(context)))
            pass.add(context, draw_state);
    }
}

}  // namespace sapwood
