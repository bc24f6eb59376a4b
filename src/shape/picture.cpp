#include "shape/picture.hpp"

namespace sapwood {

Key branch_at(const Picture& picture, vec2 pixel, float reach) {
    Key best = 0;
    float best_score = std::numeric_limits<float>::max();
    for (std::size_t i = 0; i < picture.keys.size(); ++i) {
        if (picture.keys[i] == 0) continue;
        const Mark& mark = picture.marks[i];
        const vec2 axis = mark.b - mark.a;
        const float along = saturate(glm::dot(pixel - mark.a, axis) / std::max(glm::dot(axis, axis), 1e-6f));
        const float radius = glm::mix(mark.radius_a, mark.radius_b, along);
        const float gap = glm::distance(pixel, mark.a + axis * along) - radius;
        // Among twigs, the user is most likely pointing at the limb.
        const float score = gap - 3 * std::min(radius, reach / 2);
        if (gap > reach || score > best_score) continue;
        best = picture.keys[i];
        best_score = score;
    }
    return best;
}

}  // namespace sapwood
