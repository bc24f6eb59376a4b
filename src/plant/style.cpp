#include "plant/style.hpp"

namespace sapwood {

std::span<const StyleTraits> styles() {
    using enum Pass;
    static constexpr std::array flat{strokes, overlay};
    static constexpr std::array natural{shadow_map, sky_map,     reflection, sky,       ground,       soil,   pond,
                                        grass,      ground_mask, table,      obstacles, solid_plants, overlay};
    static constexpr std::array ink{shadow_map, ground, obstacle_shadows, strokes, overlay};
    static constexpr std::array silhouette{shadow_map, sky_map, sky, ground, soil, grass, obstacles, strokes, overlay};

    static constexpr auto all = std::to_array<StyleTraits>({
        {.name = "flat", .passes = flat, .own_colours = true},
        {.name = "natural", .passes = natural, .solid = true, .lit = true, .grounded = true, .own_colours = true},
        {.name = "ink", .passes = ink, .grounded = true, .outlined = true, .paper = hex(0xf5efe0)},
        {.name = "silhouette", .passes = silhouette, .grounded = true, .backlit = true},
    });
    return all;
}

}  // namespace sapwood
