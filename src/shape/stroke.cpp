#include "shape/stroke.hpp"

namespace sapwood {

// The same curves as in shaders/stroke.frag.
std::vector<vec2> silhouette(Profile profile, bool fine) {
    std::vector<vec2> corners;
    if (profile == Profile::blossom) {
        const int count = fine ? 20 : 5;
        for (int i = 0; i < count; ++i) {
            const float angle = pi / 10 - 2 * pi * static_cast<float>(i) / static_cast<float>(count);
            const float radius = 0.5f + 0.5f * std::sqrt(saturate(0.5f + 0.5f * std::sin(5 * angle)));
            corners.emplace_back(radius * std::cos(angle), radius * std::sin(angle));
        }
        return corners;
    }
    const LeafOutline outline = leaf_outlines.at(static_cast<int>(profile));
    const int stations = fine ? 7 : 3;
    for (int i = 0; i < 2 * stations; ++i) {
        const float along = static_cast<float>(i <= stations ? i : 2 * stations - i) / static_cast<float>(stations);
        float width = 4 * along * (1 - along);
        width *= (1 + outline.roundness * (1 - width)) * (1 + outline.toward_stalk * (1 - 2 * along));
        width *= 1 - outline.lobes * (fine ? std::abs(glm::fract(3.5f * along) * 2 - 1) : 0.3f);
        corners.emplace_back(along, i <= stations ? width : -width);
    }
    return corners;
}

}  // namespace sapwood
