#include "render/passes/passes.hpp"

namespace sapwood {

std::vector<std::array<vec4, 2>> obstacle_records(const Obstacles& obstacles) {
    std::vector<std::array<vec4, 2>> records;
    for (const Obstacle& obstacle : obstacles)
        records.push_back(
            {vec4(obstacle.centre, obstacle.shape == Obstacle::Shape::ball), vec4(obstacle.size / 2.f, 0)});
    return records;
}

void add_obstacle_pass(const PassContext& context, Pass pass, bool shadow) {
    constexpr int quads = 6 * 8 * 8, most = InstanceTexture::page_size / quads;  // only a forest's stones are more
    const Staging& staging = context.frame.staging;
    const bool silhouette = staging.look.style == Style::silhouette;
    const int count = std::min(static_cast<int>(staging.obstacles.size()), most);
    if (count == 0 || (!shadow && !silhouette && staging.look.style != Style::natural)) return;
    pass.depth = silhouette && !shadow ? Depth::off : Depth::test_and_write;
    context.list.add(
        pass,
        {.vertex = "obstacle.vert", .fragment = shadow ? "depth_only.frag" : "obstacle.frag", .silhouette = silhouette},
        &context.obstacles, {0, count * quads});
}

}  // namespace sapwood
