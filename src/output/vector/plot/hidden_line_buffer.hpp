#pragma once

#include <functional>

#include "output/vector/plot/depth_map.hpp"
#include "output/vector/plot/route.hpp"
#include "view/camera.hpp"

namespace sapwood::plot {

enum class Pen : std::uint8_t { wood, foliage, flowers };
inline constexpr int pens = 3;

// What an engraving is cut into. Everything solid is first stood on it, to hide and to shade; then lines are drawn.
// Its view's pixels are widths of the pen.
class HiddenLineBuffer {
public:
    // A point of a line on the plate, with its nearness. The line is drawn where its ink is above 0.
    struct Dot {
        vec3 at;
        float ink = 1;
    };

    // Whether a line shows at a point.
    using Test = std::function<bool(vec3 at)>;

    // `bounds` holds all that casts a shadow.
    HiddenLineBuffer(const View& view, vec3 toward_sun, const Box& bounds);

    const View& view() const { return view_; }
    const DepthMap& seen() const { return seen_; }
    vec3 toward_light() const { return toward_light_; }

    // Behind the eye, its nearness is 0.
    vec3 project(vec3 place) const;
    float pen_widths_per_unit(vec3 place) const { return view_.clamped_scale_at(view_.depth(place)); }

    // A triangle of the world, that hides and shades.
    void add_occluder(vec3 a, vec3 b, vec3 c, int owner = -1);

    // The share of the light that reaches the surroundings of a place, whose radius is `blur` units.
    float sunlit(vec3 place, float blur) const;

    // How many pens a point lies in front of what has this nearness.
    float lead(vec3 at, float nearness) const { return view_.focal_length() * (at.z / (nearness + 1e-30f) - 1); }

    // Passes what is no more than so many pens behind the surface.
    Test unhidden(float slack) const;

    // Draws those parts of a line that have ink, lie on the plate, pass the test and are long enough.
    void draw(Pen pen, std::span<const Dot> line, const Test& test, float shortest = 0);

    // The same, but each part only if most of it is this far from earlier ink, which would turn to a blot.
    void draw_if_clear(Pen pen, std::span<const Dot> line, const Test& test, float clearance);

    std::vector<Polyline> take_paths(Pen pen) { return std::move(paths_.at(static_cast<int>(pen))); }

private:
    std::vector<Polyline> parts_of(std::span<const Dot> line, const Test& test) const;
    void add(Pen pen, Polyline path);
    std::size_t ink_cell(vec2 place) const;
    vec3 from_the_light(vec3 place) const;

    View view_;
    vec3 toward_light_, light_side_, middle_;
    float radius_;
    DepthMap seen_, lit_;
    std::vector<bool> inked_;  // a cell a pen
    std::array<std::vector<Polyline>, pens> paths_;
};

}  // namespace sapwood::plot
