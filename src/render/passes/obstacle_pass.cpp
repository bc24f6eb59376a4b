#include "render/passes/passes.hpp"

namespace sapwood {

std::vector<std::array<vec4, 2>> obstacle_records(const Obstacles& obstacles) {
    std::vector<std::array<vec4, 2>> records;
    for (const Obstacle& obstacle : obstacles)
        records.push_back(
            {vec4(obstacle.centre, obstacle.shape == Obstacle::Shape::ball), vec4(obstacle.size / 2.f, 0)});
    return records;
}

void add_obstacle_pass(const PassContext& context, DrawState draw_state) {
    constexpr int quads = 6 * 8 * 8, most = InstanceTexture::page_size / quads;  // exceeded only by a forest's stones
    const int count = std::min(static_cast<int>(context.frame.state.obstacles.size()), most);
    const Shader shader = draw_state.shadow
                              ? Shader{"obstacle.vert", "depth_only.frag"}
                              : Shader{"obstacle.vert", "obstacle.frag"}.with("SILHOUETTE", context.style().backlit);
    draw_state.depth = context.style().solid || draw_state.shadow ? Depth::test_and_write : Depth::off;
    context.list.add(draw_state, shader, &context.obstacles, {0, count * quads});
}

}  // namespace sapwood
