#include "scenery/skyline.hpp"

#include <algorithm>

namespace sapwood {

std::vector<float> make_skyline(Key key, float roughness) {
    std::vector<float> heights(skyline_points);
    int span = skyline_points / 16;
    for (int i = 0; i < skyline_points; i += span) heights[i] = uniform(key, i);
    for (float reach = 0.8f * roughness; span > 1; span /= 2, reach *= roughness)
        for (int i = span / 2; i < skyline_points; i += span)
            heights[i] = (heights[i - span / 2] + heights[(i + span / 2) % skyline_points]) / 2 +
                         reach * uniform(key, i, -0.5f, 0.5f);
    const auto [lowest, highest] = std::ranges::minmax(heights);
    for (float& height : heights) height = (height - lowest) / (highest - lowest);
    return heights;
}

}  // namespace sapwood
