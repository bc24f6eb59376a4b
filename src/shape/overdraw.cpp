#include "shape/overdraw.hpp"

#include "base/thread_pool.hpp"
#include "shape/backing.hpp"
#include "shape/hairlines.hpp"

namespace sapwood {
namespace {

constexpr int strips = 2;                // fixed, so that the picture does not depend on the thread count
constexpr float widest_veil = 2048;      // cells
constexpr float pixels_a_hairline = 40;  // any sparser, and their image costs more than they do

struct Sieve {
    float faint = 0.04f;  // as for Veil
    bool backed = false;
    bool gathers_hairlines = false;
    bool one_colour = false;  // the order does not show, so trunks can go first and hide the twigs drawn over them
};

struct Strip {
    std::vector<std::uint32_t> shown;  // from far to near
    std::vector<Mark> backing;
    Wash hairlines;
};

Strip sift_strip(std::span<const Mark> marks, Veil veil, Sieve sieve) {
    Strip strip;
    std::optional<Backing> backing;
    if (sieve.backed) backing.emplace(veil);
    std::optional<Hairlines> hairlines;
    if (sieve.gathers_hairlines) hairlines.emplace(veil, sieve.one_colour);
    for (std::uint32_t done = 0, count = marks.size(); done < count; ++done) {
        const std::uint32_t i = sieve.one_colour ? done : count - 1 - done;
        if (hairlines && Hairlines::takes(marks[i]))
            hairlines->add(marks[i]);
        else if (veil.add(marks[i]))
            strip.shown.push_back(i);
        else if (backing)
            backing->note_hidden(marks[i]);
    }
    if (!sieve.one_colour) std::ranges::reverse(strip.shown);
    if (backing) strip.backing = backing->squares();
    if (hairlines) strip.hairlines = hairlines->wash();
    return strip;
}

Sifted sift(std::span<const Mark> marks, vec2 size, Sieve sieve) {
    const float cells_a_pixel = sieve.gathers_hairlines ? 1 : std::min(0.5f, widest_veil / std::max(size.x, size.y));
    const ivec2 cells = glm::ceil(size * cells_a_pixel);
    std::array<Strip, strips> parts;
    parallel_for(strips, [&](std::size_t i) {
        const int left = cells.x * int(i) / strips, right = cells.x * int(i + 1) / strips;
        parts[i] = sift_strip(marks, Veil(cells_a_pixel, left, {right - left, cells.y}, sieve.faint), sieve);
    });
    std::vector<std::uint32_t> shown;
    std::ranges::set_union(parts[0].shown, parts[1].shown, std::back_inserter(shown));
    Sifted sifted;
    sifted.marks.reserve(shown.size() + parts[0].backing.size() + parts[1].backing.size());
    for (Strip& part : parts) {
        sifted.marks.insert(sifted.marks.end(), part.backing.begin(), part.backing.end());
        if (!part.hairlines.pixels.empty()) sifted.hairlines.push_back(std::move(part.hairlines));
    }
    for (const std::uint32_t i : shown) sifted.marks.push_back(marks[i]);
    return sifted;
}

bool mostly_hairlines(std::span<const Mark> marks, vec2 size) {
    if (std::min(size.x, size.y) < 2 * strips || std::max(size.x, size.y) > 2 * widest_veil) return false;
    const auto hairlines = static_cast<float>(std::ranges::count_if(marks, Hairlines::takes));
    return hairlines > std::max(size.x * size.y / pixels_a_hairline, static_cast<float>(marks.size()) / 2);
}

bool all_one_colour(std::span<const Mark> marks) {
    return std::ranges::all_of(marks, [&](const Mark& mark) {
        return mark.colour_a == marks[0].colour_a && mark.colour_b == marks[0].colour_a;
    });
}

}  // namespace

std::vector<Mark> without_hidden(std::span<const Mark> far_to_near, vec2 picture_size) {
    return sift(far_to_near, picture_size, {}).marks;
}

Sifted sift(const Picture& picture) {
    const bool plain = picture.finish == Finish::plain;
    return sift(picture.marks, picture.view.size,
                {.faint = plain ? 0.04f : 0.09f,
                 .backed = picture.finish != Finish::inked,  // the pen would outline each square
                 .gathers_hairlines = plain && mostly_hairlines(picture.marks, picture.view.size),
                 .one_colour = plain && all_one_colour(picture.marks)});
}

}  // namespace sapwood
