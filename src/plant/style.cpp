#include "plant/style.hpp"

namespace sapwood {

std::span<const StyleTraits> styles() {
    using enum Pass;
    static constexpr std::array flat{ghost, strokes, new_wood, overlay};
    static constexpr std::array natural{shadow_map,     sky_map,     cloud_map,     reflection, sky,          ground,
                                        landscape,      backdrop,    ground_shadow, soil,       pond,         ghost,
                                        grass,          ground_mask, table,         obstacles,  solid_plants, new_wood,
                                        depth_of_field, bloom,       tone_mapping,  overlay};
    static constexpr std::array ink{shadow_map, ground_shadow, obstacle_shadows, ghost, strokes, new_wood, overlay};
    static constexpr std::array silhouette{shadow_map, sky_map, sky,       ground,  ground_shadow, soil,
                                           ghost,      grass,   obstacles, strokes, new_wood,      overlay};

    static constexpr auto all = std::to_array<StyleTraits>({
        {.name = "flat", .passes = flat, .own_colours = true},
        {.name = "natural", .passes = natural, .solid = true, .lit = true, .grounded = true, .own_colours = true},
        {.name = "ink", .passes = ink, .grounded = true, .outlined = true, .paper = hex(0xf5efe0)},
        {.name = "silhouette", .passes = silhouette, .grounded = true, .backlit = true},
    });
    return all;
}

}  // namespace sapwood
