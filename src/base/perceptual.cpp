#include "base/perceptual.hpp"

#include <cmath>
#include <limits>

namespace sapwood {
namespace {

// Along one axis. Pixels beyond the edge repeat those on it.
std::vector<vec3> blurred(const std::vector<vec3>& light, ivec2 size, ivec2 axis, float deviation) {
    const int radius = static_cast<int>(std::ceil(3 * deviation));
    std::vector<vec3> result(light.size());
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            vec4 sum(0);
            for (int k = -radius; k <= radius; ++k) {
                const ivec2 at = glm::clamp(ivec2(x, y) + k * axis, ivec2(0), size - 1);
                const float distance = static_cast<float>(k) / deviation;
                sum += std::exp(-distance * distance / 2) * vec4(light[at.y * size.x + at.x], 1);
            }
            result[y * size.x + x] = vec3(sum) / sum.w;
        }
    }
    return result;
}

// From linear sRGB, under the white point D65.
vec3 cielab(vec3 light) {
    const auto compress = [](float t) { return t > 0.008856f ? std::cbrt(t) : 7.787f * t + 16.f / 116; };
    const float x = compress(glm::dot(light, {0.4124f, 0.3576f, 0.1805f}) / 0.9505f),
                y = compress(glm::dot(light, {0.2126f, 0.7152f, 0.0722f})),
                z = compress(glm::dot(light, {0.0193f, 0.1192f, 0.9505f}) / 1.089f);
    return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

std::vector<vec3> as_seen(Image image, float blur) {
    lay_on_white(image);
    std::vector<vec3> light(image.pixels.size());
    std::ranges::transform(image.pixels, light.begin(), [](Colour pixel) { return linear(rgb(pixel)); });
    light = blurred(blurred(light, image.size, {1, 0}, blur), image.size, {0, 1}, blur);
    std::ranges::transform(light, light.begin(), cielab);
    return light;
}

}  // namespace

float visible_difference(const Image& a, const Image& b, float blur) {
    if (a.size != b.size) return std::numeric_limits<float>::infinity();
    const std::vector<vec3> first = as_seen(a, blur), second = as_seen(b, blur);
    float greatest = 0;
    for (std::size_t i = 0; i < first.size(); ++i) greatest = std::max(greatest, glm::distance(first[i], second[i]));
    return greatest;
}

}  // namespace sapwood
