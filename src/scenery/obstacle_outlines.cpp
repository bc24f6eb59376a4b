#include "scenery/obstacle_outlines.hpp"

namespace sapwood {
namespace {

// Calls line(from, to) along the edges of a box's front faces. Each edge is split into short pieces, so that they can
// be depth-sorted among the wood.
void trace_box(vec3 toward_eye, auto line) {
    constexpr int pieces = 8;
    for (int edge = 0; edge < 12; ++edge) {
        vec3 along(0), first_face(0), second_face(0);
        along[edge % 3] = 1;
        first_face[(edge + 1) % 3] = (edge / 3 & 1) != 0 ? 1 : -1;
        second_face[(edge + 2) % 3] = (edge / 3 & 2) != 0 ? 1 : -1;
        if (std::max(glm::dot(first_face, toward_eye), glm::dot(second_face, toward_eye)) < 0.01f) continue;
        const auto point = [&](int piece) { return first_face + second_face + along * (2.f * piece / pieces - 1); };
        for (int piece = 0; piece < pieces; ++piece) line(point(piece), point(piece + 1));
    }
}

void trace_ball(vec3 toward_eye, auto line) {
    constexpr int pieces = 48;
    for (int piece = 0; piece < pieces; ++piece)
        line(around(toward_eye, 1.f * piece / pieces), around(toward_eye, (piece + 1.f) / pieces));
}

}  // namespace

PlantGeometry outline_obstacles(const SceneState& state, vec3 toward_eye, float height) {
    PlantGeometry geometry;
    const bool ground_hides = state.look.traits().grounded && state.soil_depth == 0;
    const bool on_dark = glm::dot(rgb(paper_of(state.look)), vec3(1)) < 1;
    const float radius = 0.0018f * height;
    for (const Obstacle& obstacle : state.obstacles) {
        const auto line = [&](vec3 from, vec3 to) {
            std::array ends{obstacle.centre + from * obstacle.size / 2.f, obstacle.centre + to * obstacle.size / 2.f};
            if (ground_hides && std::max(ends[0].y, ends[1].y) < -radius) return;
            for (vec3& end : ends) {
                if (ground_hides) end.y = std::max(end.y, 0.f);
                geometry.bounds.add(end);
            }
            Stroke& stroke = geometry.strokes.emplace_back();
            stroke.a.ball.fill({ends[0], radius});
            stroke.b.ball.fill({ends[1], radius});
            stroke.colour_a = stroke.colour_b = on_dark ? hex(0xa8a8b0) : state.look.ink;
            stroke.profile = Profile::glaze;
            geometry.keys.push_back(0);
        };
        if (obstacle.shape == Obstacle::Shape::box)
            trace_box(toward_eye, line);
        else
            trace_ball(glm::normalize(toward_eye / obstacle.size), line);
    }
    return geometry;
}

}  // namespace sapwood
