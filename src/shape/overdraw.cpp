#include "shape/overdraw.hpp"

#include "growth/parallel.hpp"
#include "shape/hairlines.hpp"

namespace sapwood {
namespace {

constexpr int strips = 2;                // fixed, so that the picture does not depend on the thread count
constexpr float widest_veil = 2048;      // cells
constexpr float pixels_a_hairline = 40;  // any sparser, and their image costs more than they do

bool all_one_colour(std::span<const Mark> marks) {
    return std::ranges::all_of(marks, [&](const Mark& mark) {
        return mark.colour_a == marks[0].colour_a && mark.colour_b == marks[0].colour_a;
    });
}

// In one plain colour the order does not show, so trunks can go first and hide the twigs that are drawn over them.
Sifted sift(std::span<const Mark> marks, vec2 size, bool gather_hairlines, bool one_colour) {
    const float cells_a_pixel = gather_hairlines ? 1 : std::min(0.5f, widest_veil / std::max(size.x, size.y));
    const ivec2 cells = glm::ceil(size * cells_a_pixel);
    std::array<std::vector<std::uint32_t>, strips> shown;
    Sifted sifted{.hairlines = std::vector<Wash>(gather_hairlines ? strips : 0)};
    parallel_for(strips, [&](std::size_t strip) {
        const ivec2 first(cells.x * strip / strips, 0), last(cells.x * (strip + 1) / strips, cells.y);
        Veil veil(cells_a_pixel, first, last);
        Hairlines hairlines(veil, first, gather_hairlines ? last : first, one_colour);
        std::vector<std::uint32_t> in_strip;
        for (std::uint32_t done = 0, count = marks.size(); done < count; ++done) {
            const std::uint32_t i = one_colour ? done : count - 1 - done;
            if (gather_hairlines && Hairlines::takes(marks[i]))
                hairlines.add(marks[i]);
            else if (veil.add(marks[i]))
                in_strip.push_back(i);
        }
        if (!one_colour) std::ranges::reverse(in_strip);
        shown[strip] = std::move(in_strip);
        if (gather_hairlines) sifted.hairlines[strip] = hairlines.wash();
    });
    std::erase_if(sifted.hairlines, [](const Wash& wash) { return wash.pixels.empty(); });
    std::vector<std::uint32_t> either;
    std::ranges::set_union(shown[0], shown[1], std::back_inserter(either));
    sifted.marks.reserve(either.size());
    for (const std::uint32_t i : either) sifted.marks.push_back(marks[i]);
    return sifted;
}

}  // namespace

std::vector<Mark> without_hidden(std::span<const Mark> far_to_near, vec2 picture_size) {
    return sift(far_to_near, picture_size, false, false).marks;
}

Sifted sift(const Picture& picture) {
    const vec2 size = picture.view.size;
    const bool plain = picture.finish == Finish::plain;
    const bool fits = std::min(size.x, size.y) >= 2 * strips && std::max(size.x, size.y) <= 2 * widest_veil;
    const auto hairlines =
        plain && fits ? static_cast<float>(std::ranges::count_if(picture.marks, Hairlines::takes)) : 0;
    const float enough = std::max(size.x * size.y / pixels_a_hairline, static_cast<float>(picture.marks.size()) / 2);
    return sift(picture.marks, size, hairlines > enough, plain && all_one_colour(picture.marks));
}

}  // namespace sapwood
