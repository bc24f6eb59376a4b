#include "scene/assets/cutout.hpp"

#include <array>
#include <span>

#include "base/errors.hpp"
#include "scene/assets/sheet.hpp"

namespace sapwood {
namespace {

bool is_solid(Colour pixel) { return pixel.a > 127; }
int lightness(Colour pixel) { return 2 * pixel.r + 5 * pixel.g + pixel.b; }

void refuse_if_clear(const Bitmap& image) {
    if (std::ranges::none_of(image.pixels, is_solid)) refuse("it is empty: all of it is transparent");
}

bool has_clear_parts(const Bitmap& image) {
    return std::ranges::count_if(image.pixels, is_solid) < std::ssize(image.pixels) * 99 / 100;
}

std::vector<ivec2> border_of(ivec2 size) {
    std::vector<ivec2> border;
    for (int x = 0; x < size.x; ++x) border.insert(border.end(), {{x, 0}, {x, size.y - 1}});
    for (int y = 0; y < size.y; ++y) border.insert(border.end(), {{0, y}, {size.x - 1, y}});
    return border;
}

// The border's median colour by lightness. A tightly cropped shape may cover most of the border, so a much paler colour
// wins if it covers a fifth.
Colour background_of(const Bitmap& image) {
    std::vector<Colour> border;
    for (const ivec2 at : border_of(image.size)) border.push_back(image[at]);
    std::ranges::stable_sort(border, {}, lightness);
    const Colour usual = border[border.size() / 2], pale = border[border.size() * 4 / 5];
    return lightness(pale) - lightness(usual) > 8 * 90 ? pale : usual;
}

// The threshold on contrast with the background that best separates the pixels, by Otsu's method.
int otsu_threshold(const Bitmap& image, Colour background) {
    std::array<double, 256> counts{};
    double sum = 0, low_count = 0, low_sum = 0, best = 0;
    for (const Colour pixel : image.pixels) ++counts[contrast(pixel, background)], sum += contrast(pixel, background);
    int parting = 0;
    for (int level = 0; level < 255; ++level) {
        low_count += counts[level];
        low_sum += level * counts[level];
        const double high_count = static_cast<double>(image.pixels.size()) - low_count;
        if (low_count == 0 || high_count == 0) continue;
        const double apart = (sum - low_sum) / high_count - low_sum / low_count;
        if (low_count * high_count * apart * apart > best)
            best = low_count * high_count * apart * apart, parting = level;
    }
    // The upper bound keeps the paler part of a two-coloured shape.
    constexpr int noise = 20, plain_to_see = 80;
    return std::clamp(parting, noise, plain_to_see);
}

Bitmap without_background(const Bitmap& photograph) {
    Bitmap image = on_endless_sheet(photograph).value_or(photograph);
    const Colour background = background_of(image);
    const int parting = otsu_threshold(image, background);
    for (Colour& pixel : image.pixels) pixel.a = is_solid(pixel) && contrast(pixel, background) > parting ? 255 : 0;
    if (std::ranges::none_of(image.pixels, is_solid)) refuse("it is empty: nothing stands out from its background");
    return image;
}

// Flood fill. Returns the opaque pixels (or, unless `solid`, the transparent ones) that are connected to `seeds`, and
// inverts their alpha to mark them as visited.
std::vector<ivec2> flood(Bitmap& image, std::span<const ivec2> seeds, bool solid) {
    std::vector<ivec2> found;
    const auto visit = [&](ivec2 at) {
        if (!image.holds(at) || is_solid(image[at]) != solid) return;
        image[at].a = solid ? 0 : 255;
        found.push_back(at);
    };
    std::ranges::for_each(seeds, visit);
    for (std::size_t next = 0; next < found.size();) {
        const ivec2 at = found[next++];
        for (const ivec2 step : four_neighbours) visit(at + step);
    }
    return found;
}

// Makes enclosed holes opaque, because a pale vein or a highlight is not background. Also erodes a large image's edge
// by a pixel, because the colour there is mixed with the background's.
void fill_holes(Bitmap& leaf) {
    const std::vector<ivec2> outside = flood(leaf, border_of(leaf.size), false);
    const bool can_spare_rim = std::min(leaf.size.x, leaf.size.y) > 200;
    for (Colour& pixel : leaf.pixels) pixel.a = 255;
    for (const ivec2 at : outside) {
        leaf[at].a = 0;
        for (const ivec2 step : four_neighbours)
            if (can_spare_rim && leaf.holds(at + step)) leaf[at + step].a = 0;
    }
}

Bitmap largest_part(const Bitmap& image) {
    Bitmap unseen = image, part(image.size);
    std::vector<ivec2> largest;
    for_each_pixel(image.size, [&](ivec2 at) {
        if (std::vector<ivec2> found = flood(unseen, {&at, 1}, true); found.size() > largest.size())
            largest = std::move(found);
    });
    for (const ivec2 at : largest) part[at] = image[at];
    return part;
}

Bitmap reduced(const Bitmap& image, int longest_side) {
    Bitmap result = cropped(shrunk_to(cropped(image), longest_side));
    if (result.pixels.empty()) refuse("it is empty, but for lines or specks too fine to use");
    return result;
}

}  // namespace

Bitmap silhouette_of(const Bitmap& image) {
    refuse_if_clear(image);
    const Bitmap whole = cropped(has_clear_parts(image) ? image : without_background(image));
    const int slenderness = std::max(whole.size.x / whole.size.y, whole.size.y / whole.size.x);
    Bitmap shape = reduced(whole, slenderness < 4 ? 256 : 512);
    if (const int longest = std::max(shape.size.x, shape.size.y);
        longest <= 64)  // small images limit the twigs' detail
        shape = resized(shape, shape.size * (128 / longest));
    for (Colour& pixel : shape.pixels) pixel = {0, 0, 0, to_byte(is_solid(pixel))};
    return shape;
}

Bitmap leaf_of(const Bitmap& image) {
    refuse_if_clear(image);
    if (has_clear_parts(image)) return reduced(image, 160);
    Bitmap leaf = without_background(image);
    fill_holes(leaf);
    return reduced(largest_part(leaf), 160);
}

Bitmap bark_of(const Bitmap& image) {
    constexpr int side = bark_image_side, overlap = 32;
    refuse_if_clear(image);
    const Bitmap used = cropped(image);
    Bitmap middle(ivec2(std::min(used.size.x, used.size.y)));
    const Colour mean = mean_colour(used);
    for_each_pixel(middle.size, [&](ivec2 at) {
        const Colour pixel = used[at + (used.size - middle.size) / 2];
        middle[at] = is_solid(pixel) ? Colour{pixel.r, pixel.g, pixel.b} : mean;
    });
    const Bitmap wider = resized(middle, ivec2(side + overlap));
    Bitmap bark{ivec2(side)};
    for_each_pixel(bark.size, [&](ivec2 at) {
        const vec2 own = glm::min(vec2(at) / float{overlap}, 1.f);
        const auto row = [&](int y) {
            return glm::mix(rgb(wider[{side + at.x % overlap, y}]), rgb(wider[{at.x, y}]), own.x);
        };
        bark[at] = pack(glm::mix(row(side + at.y % overlap), row(at.y), own.y));
    });
    return bark;
}

}  // namespace sapwood
