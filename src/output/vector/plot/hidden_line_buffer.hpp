#pragma once

#include <functional>

#include "output/vector/plot/depth_map.hpp"
#include "output/vector/plot/route.hpp"
#include "view/camera.hpp"

namespace sapwood::plot {

enum class Pen : std::uint8_t { wood, foliage, flowers };
inline constexpr int pens = 3;

// Hidden-line removal for a plot. First add every occluder, which fills a depth map and a shadow map; then draw lines,
// of which the visible parts are kept. One pixel of the view is one pen width.
class HiddenLineBuffer {
public:
    // A vertex of a line: x and y on the page, and nearness in z. `ink` is interpolated, and the line is drawn where it
    // is positive.
    struct LineVertex {
        vec3 at;
        float ink = 1;
    };

    // Whether a line shows at a point.
    using Test = std::function<bool(vec3 at)>;

    // `bounds` holds all that casts a shadow.
    HiddenLineBuffer(const View& view, vec3 toward_sun, const Box& bounds);

    const View& view() const { return view_; }
    const DepthMap& seen() const { return depth_map_; }
    vec3 toward_light() const { return toward_light_; }

    // Returns the pixel and the nearness (1 / depth). Behind the near plane, the nearness is 0.
    vec3 project(vec3 place) const;
    float pen_widths_per_unit(vec3 place) const { return view_.clamped_scale_at(view_.depth(place)); }

    // Adds a world-space triangle that hides lines and casts a shadow.
    void add_occluder(vec3 a, vec3 b, vec3 c, int owner = -1);

    // The unshadowed fraction of a disc of radius `blur` units round `place` (percentage-closer filtering).
    float sunlit(vec3 place, float blur) const;

    // How far a point lies in front of a surface with this nearness, in pen widths.
    float lead(vec3 at, float nearness) const { return view_.focal_length() * (at.z / (nearness + 1e-30f) - 1); }

    // A depth test with a bias of `slack` pen widths.
    Test depth_test(float slack) const;

    // Draws the parts of a line that have positive ink, lie on the page, pass the test and are at least `shortest`
    // long.
    void draw(Pen pen, std::span<const LineVertex> line, const Test& test, float shortest = 0);

    // Like draw, but skips a part if over 60% of it is within `clearance` of earlier lines, where the ink would blot.
    void draw_if_clear(Pen pen, std::span<const LineVertex> line, const Test& test, float clearance);

    std::vector<Polyline> take_paths(Pen pen) { return std::move(paths_.at(static_cast<int>(pen))); }

private:
    std::vector<Polyline> parts_of(std::span<const LineVertex> line, const Test& test) const;
    void add(Pen pen, Polyline path);
    std::size_t ink_cell(vec2 place) const;
    vec3 from_the_light(vec3 place) const;

    View view_;
    vec3 toward_light_, light_side_, middle_;
    float radius_;
    DepthMap depth_map_, shadow_map_;
    std::vector<bool> inked_;  // where lines have been drawn; a cell is one pen width square
    std::array<std::vector<Polyline>, pens> paths_;
};

}  // namespace sapwood::plot
