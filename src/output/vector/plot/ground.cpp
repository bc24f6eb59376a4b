// Draws the ground for a pen plotter: shadows as horizontal hatching, tufts of grass, and obstacles.
#include "base/bitmap.hpp"
#include "base/noise.hpp"
#include "output/vector/plot/engraving.hpp"
#include "scenery/obstacle_outlines.hpp"
#include "scenery/palette.hpp"

namespace sapwood::plot {
namespace {

using LineVertex = HiddenLineBuffer::LineVertex;

// The hatching fades out within `reach` of each trunk's foot, so that the ground has no hard edge.
void draw_shadows(HiddenLineBuffer& buffer, std::span<const vec3> feet, float reach) {
    constexpr float spacing = 2.2f, stride = 3;
    const View& view = buffer.view();
    for (int row = 0; row * spacing < view.size.y; ++row) {
        std::vector<LineVertex> line;
        for (int step = 0; (step - 1) * stride < view.size.x; ++step) {
            const vec2 pixel(step * stride, row * spacing + 0.8f * noise({step / 9.f, 3.1f * row}));
            const vec3 ray = view.ray(pixel);
            const float depth = -view.eye().y / std::min(ray.y, -1e-9f);
            const vec3 place = view.eye() + ray * depth;
            float nearest = reach;
            for (const vec3 foot : feet) nearest = std::min(nearest, glm::distance(foot, place));
            const float patch = smoothstep(reach, 0, nearest);
            const float shade = patch > 0 ? 1 - buffer.sunlit(place, 0.01f * reach) : 0;
            const float darkness = std::min(3 * patch, 1.f) * (0.1f + 0.28f * patch * patch + 0.65f * shade);
            line.push_back({{pixel, 1 / depth}, darkness - 0.1f - 0.75f * noise({step / 4.f, 5.7f * row})});
        }
        buffer.draw(Pen::wood, line, [&](vec3 at) { return buffer.seen().at(at).nearness < at.z; });
    }
}

void draw_grass(HiddenLineBuffer& buffer, vec3 foot, float reach, Key key) {
    const float scale = buffer.pen_widths_per_unit(foot);
    const int tufts = static_cast<int>(std::min(reach * scale / 9, 200.f));
    for (int tuft = 0; tuft < tufts; ++tuft) {
        const Key random = derive(key, tuft);
        const vec3 root = buffer.project(foot + around(up, byte_of(random, 0)) * (0.8f * reach * uniform(random, 1)));
        for (int blade = 0; blade < 3; ++blade) {
            const float lean = 0.45f * (blade - 1) + uniform(random, 2 + blade, -0.25f, 0.25f);
            const float height = uniform(random, 8 + blade, 3, 8);
            const auto at = [&](float share) {
                return LineVertex{root + vec3(1.5f * blade + lean * height * share * share, -height * share, 0)};
            };
            buffer.draw(Pen::wood, std::array{at(0), at(0.4f), at(0.7f), at(1)}, buffer.depth_test(0));
        }
    }
}

}  // namespace

// Each face of a box is tessellated, because a triangle that crosses the near plane is dropped whole. A ball is the
// same mesh projected on to a sphere.
void add_obstacle_occluders(HiddenLineBuffer& buffer, const Obstacles& obstacles) {
    constexpr int tiles = 12;
    for (const Obstacle& obstacle : obstacles) {
        for (int face = 0; face < 6; ++face) {
            const auto at = [&](ivec2 corner) {
                vec3 out(face < 3 ? -1 : 1);
                for (int k = 0; k < 2; ++k) out[(face + 1 + k) % 3] = 2.f * corner[k] / tiles - 1;
                if (obstacle.shape == Obstacle::Shape::ball) out = glm::normalize(out);
                return obstacle.centre + out * obstacle.size / 2.f;
            };
            for_each_pixel(ivec2(tiles), [&](ivec2 tile) {
                buffer.add_occluder(at(tile), at(tile + ivec2(1, 0)), at(tile + 1));
                buffer.add_occluder(at(tile), at(tile + 1), at(tile + ivec2(0, 1)));
            });
        }
    }
}

void draw_ground(HiddenLineBuffer& buffer, std::span<const Subject> subjects, const SceneState& state, float height) {
    for (const Stroke& edge : outline_obstacles(state, buffer.view().back, height).strokes)
        buffer.draw(Pen::wood,
                    std::array{LineVertex{buffer.project(edge.a.ball[1])}, LineVertex{buffer.project(edge.b.ball[1])}},
                    buffer.depth_test(8));
    if (!state.look.traits().grounded) return;
    if (state.soil_depth > 0) {
        const vec3 half = buffer.view().right * (state.spread + 0.6f * height);
        return buffer.draw(Pen::wood, std::array{LineVertex{buffer.project(-half)}, LineVertex{buffer.project(half)}},
                           buffer.depth_test(0));
    }
    const bool grassy = state.land.colour.g > state.land.colour.r && Palette(state).snow == 0;
    std::vector<vec3> feet;
    for (const Subject& subject : subjects) {
        if (subject.plant.limbs.empty()) continue;
        const LimbNode& foot = subject.plant.limbs[0].nodes[0];
        feet.push_back(foot.place);
        if (grassy && subject.plant.soil == 0)
            draw_grass(buffer, foot.place, 0.7f * height / std::sqrt(static_cast<float>(state.trees)), foot.id);
    }
    if (buffer.view().eye().y > 0) draw_shadows(buffer, feet, 0.8f * height);
}

}  // namespace sapwood::plot
