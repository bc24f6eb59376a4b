#include "base/bitmap.hpp"

namespace sapwood {
namespace {

Colour mean_within(const Bitmap& bitmap, ivec2 corner, ivec2 size) {
    ColourSum sum;
    for_each_pixel(size, [&](ivec2 at) { sum.add(bitmap[corner + at]); });
    return sum.mean();
}

}  // namespace

Colour ColourSum::mean() const {
    if (total.a == 0) return {0, 0, 0, 0};
    const auto byte = [](std::int64_t sum, std::int64_t weight) {
        return static_cast<std::uint8_t>((sum + weight / 2) / weight);
    };
    return {byte(total.r, total.a), byte(total.g, total.a), byte(total.b, total.a), byte(total.a, count)};
}

Bitmap resized(const Bitmap& bitmap, ivec2 size) {
    Bitmap result(size);
    for_each_pixel(size, [&](ivec2 at) {
        const ivec2 corner = at * bitmap.size / size;
        result[at] = mean_within(bitmap, corner, glm::max((at + 1) * bitmap.size / size - corner, 1));
    });
    return result;
}

ivec2 size_within(ivec2 size, int longest_side) {
    const int longest = std::max(size.x, size.y);
    return longest <= longest_side ? size : glm::max(size * longest_side / longest, 1);
}

Bitmap shrunk_to(const Bitmap& bitmap, int longest_side) {
    const ivec2 size = size_within(bitmap.size, longest_side);
    return size == bitmap.size ? bitmap : resized(bitmap, size);
}

Bitmap cropped(const Bitmap& bitmap) {
    ivec2 low = bitmap.size, high(-1);
    for_each_pixel(bitmap.size, [&](ivec2 at) {
        if (bitmap[at].a > 127) low = glm::min(low, at), high = glm::max(high, at);
    });
    Bitmap result(glm::max(high - low + 1, 0));
    for_each_pixel(result.size, [&](ivec2 at) { result[at] = bitmap[low + at]; });
    return result;
}

vec4 sample(const Bitmap& bitmap, vec2 share) {
    const vec2 place = share * vec2(bitmap.size) - 0.5f, corner = glm::floor(place);
    vec4 sum(0);
    for_each_pixel({2, 2}, [&](ivec2 step) {
        if (!bitmap.holds(ivec2(corner) + step)) return;
        const Colour pixel = bitmap[ivec2(corner) + step];
        const vec2 nearness = 1.f - glm::abs(place - corner - vec2(step));
        sum += vec4(rgb(pixel), 1) * (nearness.x * nearness.y * static_cast<float>(pixel.a) / 255);
    });
    return sum.a > 0 ? vec4(vec3(sum) / sum.a, sum.a) : sum;
}

Colour mean_colour(const Bitmap& bitmap) {
    const Colour mean = mean_within(bitmap, {0, 0}, bitmap.size);
    return {mean.r, mean.g, mean.b};
}

}  // namespace sapwood
