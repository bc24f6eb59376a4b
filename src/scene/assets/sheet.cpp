#include "scene/assets/sheet.hpp"

#include <algorithm>
#include <array>

namespace sapwood {
namespace {

using Pixels = std::vector<ivec2>;

constexpr int searched_side = 256;  // pixels; at this size the grain of paper and of a sensor is gone

// Paper may be grey in shade, and yellow under a lamp.
bool is_papery(Colour pixel) {
    const int most = std::max({pixel.r, pixel.g, pixel.b}), least = std::min({pixel.r, pixel.g, pixel.b});
    return most > 90 && 100 * least > 62 * most;
}

// The connected areas of a papery colour in which neighbours differ little. Light falls off smoothly; an edge does not.
std::vector<Pixels> smooth_pale_areas(const Bitmap& image, int greatest_step) {
    std::vector<Pixels> areas;
    Bitmap seen(image.size);
    for_each_pixel(image.size, [&](ivec2 seed) {
        if (seen[seed].a != 0 || !is_papery(image[seed])) return;
        Pixels area{seed};
        seen[seed].a = 1;
        for (std::size_t next = 0; next < area.size(); ++next)
            for (const ivec2 step : four_neighbours) {
                const ivec2 from = area[next], at = from + step;
                if (!image.holds(at) || seen[at].a != 0 || !is_papery(image[at]) ||
                    contrast(image[at], image[from]) > greatest_step)
                    continue;
                seen[at].a = 1;
                area.push_back(at);
            }
        if (area.size() > image.pixels.size() / 20) areas.push_back(std::move(area));
    });
    return areas;
}

// Twice the signed area of a triangle.
int turn(ivec2 a, ivec2 b, ivec2 c) { return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x); }

// Andrew's monotone chain.
Pixels convex_hull(Pixels points) {
    std::ranges::sort(points, {}, [](ivec2 at) { return std::pair(at.x, at.y); });
    Pixels hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const ivec2 point : points) {
            while (hull.size() > start + 1 && turn(hull[hull.size() - 2], hull.back(), point) <= 0) hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

// Twice the area.
int area_within(const Pixels& hull) {
    int area = 0;
    for (std::size_t i = 2; i < hull.size(); ++i) area += turn(hull[0], hull[i - 1], hull[i]);
    return area;
}

// Whether a few corners hold nearly all of a hull: four, and one for each that the frame cuts off. A leaf's outline is
// curved.
bool has_straight_sides(Pixels hull, ivec2 frame) {
    const int whole = area_within(hull);
    const auto on_frame = [&](ivec2 at) { return std::min({at.x, at.y, frame.x - 1 - at.x, frame.y - 1 - at.y}) == 0; };
    const auto corners = 4 + std::min<std::ptrdiff_t>(4, std::ranges::count_if(hull, on_frame) / 2);
    while (std::ssize(hull) > corners) {
        const auto holds = [&](const ivec2& corner) {
            const std::size_t i = &corner - hull.data();
            return turn(hull[(i + hull.size() - 1) % hull.size()], corner, hull[(i + 1) % hull.size()]);
        };
        hull.erase(std::ranges::min_element(hull, {}, holds));
    }
    return 100 * area_within(hull) > 92 * whole;
}

bool lies_within(const Pixels& hull, vec2 point, float margin) {
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const vec2 side = hull[(i + 1) % hull.size()] - hull[i], to_point = point - vec2(hull[i]);
        if (side.x * to_point.y - side.y * to_point.x < margin * glm::length(side)) return false;
    }
    return true;
}

struct Sheet {
    Pixels hull;
    Bitmap paper;  // clear where the sheet is not to be seen
};

constexpr float sheet_margin = 2.5f;  // pixels; the very edge is mixed with the table

bool bears_something(const Sheet& sheet, const Bitmap& image) {
    const Colour paper = mean_colour(sheet.paper);
    int standing_out = 0;
    for_each_pixel(image.size, [&](ivec2 at) {
        standing_out +=
            sheet.paper[at].a == 0 && contrast(image[at], paper) > 50 && lies_within(sheet.hull, at, sheet_margin);
    });
    return 400 * standing_out > area_within(sheet.hull);
}

// The smallest that qualifies, since a pale table round the sheet qualifies too.
std::optional<Sheet> find_sheet(const Bitmap& image, int greatest_step) {
    std::optional<Sheet> found;
    for (const Pixels& area : smooth_pale_areas(image, greatest_step)) {
        Sheet sheet{convex_hull(area), Bitmap(image.size)};
        for (const ivec2 at : area) sheet.paper[at] = image[at];
        const int to_beat = found ? area_within(found->hull) : 2 * (image.size.x - 1) * (image.size.y - 1) * 199 / 200;
        const bool is_mostly_paper = 6 * std::ssize(area) > area_within(sheet.hull);
        if (area_within(sheet.hull) < to_beat && is_mostly_paper && has_straight_sides(sheet.hull, image.size) &&
            bears_something(sheet, image))
            found = std::move(sheet);
    }
    return found;
}

}  // namespace

std::optional<Bitmap> on_endless_sheet(const Bitmap& photograph) {
    const Bitmap small = shrunk_to(photograph, searched_side);
    // A soft edge against a pale table needs a small step, and a grainy photograph a large one.
    std::optional<Sheet> sheet;
    for (const int greatest_step : {5, 3, 2})
        if (!sheet) sheet = find_sheet(small, greatest_step);
    if (!sheet) return std::nullopt;
    // Flat-field correction: the paper shows how the light varies, and each pixel is divided by that.
    const Bitmap light = shrunk_to(sheet->paper, 16);
    const vec3 paper = rgb(mean_colour(sheet->paper));
    Bitmap result(photograph.size, pack(vec3(0.94f)));
    for_each_pixel(result.size, [&](ivec2 at) {
        const vec2 share = (vec2(at) + 0.5f) / vec2(result.size);
        if (!lies_within(sheet->hull, share * vec2(small.size) - 0.5f, sheet_margin)) return;
        const vec4 near = sample(light, share);
        result[at] =
            pack(glm::min(0.94f * rgb(photograph[at]) / glm::mix(paper, vec3(near), saturate(8 * near.a)), 1.f));
    });
    return result;
}

}  // namespace sapwood
