#include "shape/backdrop.hpp"
#include "shape/noise.hpp"

namespace sapwood {
namespace {

// The trees' shadow on the cells of a wash, from 0 in the sun to 1.
class Shadow {
public:
    Shadow(const Wash& wash, const View& view, vec3 toward_sun, std::span<const std::vector<Caster>> casters)
        : corner_(wash.area.corner),
          cells_a_pixel_(vec2(wash.size) / wash.area.size),
          size_(wash.size),
          depths_((size_.x + 1) * (size_.y + 1)) {
        const vec3 slope = toward_sun / std::max(toward_sun.y, 0.2f);
        for (const std::vector<Caster>& group : casters) {
            const std::size_t stride = 1 + group.size() * casters.size() / 60'000;  // a sample casts the same shadow
            for (std::size_t i = 0; i < group.size(); i += stride) {
                const float height = std::max(group[i].at.y, 0.f), area = group[i].shade * static_cast<float>(stride);
                const vec3 spot(group[i].at.x - slope.x * height, 0, group[i].at.z - slope.z * height);
                // Patches are square, which shows where there are few; nested ones round them off.
                const int nested = group.size() < 500 ? 4 : 1;
                for (int k = 0; k < nested; ++k)
                    add_patch(view, spot, (0.7f * std::sqrt(area) + 0.04f * height) * (1 + 0.35f * k), area / nested);
            }
        }
        const int width = size_.x + 1;
        for (int y = 0; y < size_.y; ++y) {
            double in_row = 0;
            for (int x = 0; x < size_.x; ++x) {
                in_row += depths_[y * width + x];
                depths_[y * width + x] = in_row + (y > 0 ? depths_[(y - 1) * width + x] : 0);
            }
        }
    }

    float at_cell(ivec2 cell) const {
        const auto depth = static_cast<float>(std::max(0.0, depths_[cell.y * (size_.x + 1) + cell.x]));
        return 1 - 1 / (1 + 1.3f * depth + 0.3f * depth * depth);
    }

    float at_pixel(vec2 pixel) const {
        return at_cell(glm::clamp((pixel - corner_) * cells_a_pixel_, vec2(0), vec2(size_ - 1)));
    }

private:
    // A patch of any size costs four corners; running sums fill it in afterwards.
    void add_patch(const View& view, vec3 spot, float radius, float area) {
        const float depth = view.depth(spot);
        if (depth < view.near()) return;
        const float scale = view.scale_at(depth), grazing = view.distance * view.back.y / depth;
        const vec2 cells_a_unit = cells_a_pixel_ * scale * vec2(1, grazing);
        const vec2 centre = (view.pixel(spot, scale) - corner_) * cells_a_pixel_,
                   half = glm::max(cells_a_unit * radius, 0.8f);
        const double amount = area * cells_a_unit.x * cells_a_unit.y / (4 * half.x * half.y);
        const ivec2 low = glm::clamp(centre - half + 0.5f, vec2(0), vec2(size_));
        const ivec2 high = glm::clamp(centre + half + 0.5f, vec2(0), vec2(size_));
        const int width = size_.x + 1;
        depths_[low.y * width + low.x] += amount;
        depths_[low.y * width + high.x] -= amount;
        depths_[high.y * width + low.x] -= amount;
        depths_[high.y * width + high.x] += amount;
    }

    vec2 corner_, cells_a_pixel_;
    ivec2 size_;
    std::vector<double> depths_;
};

class Turf {
public:
    Turf(const View& view, const Staging& staging, const Palette& palette)
        : view_(view), staging_(staging), palette_(palette) {
        const float time = time_of_year(staging), withered = std::max(ease(0.55f, 0.9f, time), ease(0.12f, 0, time));
        const vec3 green = rgb(staging.land.colour);
        colour_ = glm::mix(green, vec3(1.1f, 0.98f, 0.66f) * green.g, 0.65f * withered);
    }

    // Where a pixel's ray meets the ground. Rays at or above the horizon end very far away.
    vec3 under(vec2 pixel) const {
        const vec2 offset = (pixel - view_.origin) / view_.scale;
        const vec3 eye = view_.back * view_.distance, ray = view_.right * offset.x - view_.above * offset.y - eye;
        return eye + ray * (eye.y / std::max(-ray.y, eye.y * 1e-3f + 1e-30f));
    }

    vec3 colour_at(vec3 place, float shadow) const {
        const float distance = view_.depth(place) / view_.distance;
        const vec2 metres = vec2(place.x, place.z) * staging_.land.unit;
        const float patches = (noise(metres * 0.09f) - 0.5f) * ease(9, 2, distance) +
                              0.6f * (noise(metres * 0.55f) - 0.5f) * ease(2.5f, 1, distance);
        vec3 colour =
            palette_.ground(colour_ * (1.f + vec3(0.3f, 0.18f, 0.1f) * patches) * (0.8f + 0.24f * saturate(distance)));
        if (palette_.style == Style::natural) colour *= 1.f - shadow * staging_.look.shadow * vec3(0.95f, 0.8f, 0.58f);
        return glm::mix(colour, glm::mix(palette_.horizon, palette_.zenith, 0.6f * palette_.dusk),
                        0.5f * (1 - 1 / (1 + 0.14f * std::max(0.f, distance - 1.2f))));
    }

private:
    const View& view_;
    const Staging& staging_;
    const Palette& palette_;
    vec3 colour_;
};

// Tufts, thickest round the origin.
void add_grass(const View& view, const Staging& staging, const Turf& turf, const Shadow& shadow,
               std::vector<Stroke>& strokes) {
    constexpr int tufts = 520, blades = 4;
    const float tallest = staging.land.grass / staging.land.unit;
    for (int tuft = 0; tuft < tufts; ++tuft) {
        const Key key = derive(staging.seed, 100 + tuft);
        const float out = uniform(key, -1), distance = tallest * (1.2f + 22 * out + 60 * out * out * out);
        const vec3 place = around(up, uniform(key, -2)) * distance;
        if (staging.land.coast && view.depth(place) > view.distance + shore_distance(staging, view)) continue;
        const vec3 colour = turf.colour_at(place, shadow.at_pixel(view.pixel(place)));
        for (int blade = 0; blade < blades; ++blade) {
            const Key dice = derive(key, blade);
            const vec3 lean = vec3(byte_of(dice, 0) - 0.5f, 0, byte_of(dice, 1) - 0.5f);
            const float height = tallest * (0.35f + 0.65f * byte_of(dice, 2)) * (1 - 0.45f * out);
            const float brightness = staging.look.style == Style::natural ? 0.78f + 0.5f * byte_of(dice, 3) : 1;
            const vec3 root = place + lean * (0.9f * tallest);
            strokes.push_back({.a = {root, 0.07f * tallest, pack(colour * std::min(brightness, 0.9f))},
                               .b = {root + (up + lean) * height, 0.01f * tallest, pack(colour * brightness)},
                               .part = Part::scenery,
                               .depth = view.depth(root)});
        }
    }
}

}  // namespace

void add_ground(Picture& picture, const Staging& staging, const Palette& palette,
                std::span<const std::vector<Caster>> casters, std::vector<Stroke>& strokes) {
    const View& view = picture.view;
    const float top = std::max(0.f, std::floor(horizon_row(view)));
    if (top >= view.size.y) return;
    Wash wash{.area = {{0, top}, {view.size.x, view.size.y - top}}, .opaque = outdoors(staging.look)};
    const float cell = std::max(view.size.x, view.size.y) / 300;
    wash.size = glm::ceil(wash.area.size / glm::max(vec2(cell, std::max(cell * 0.4f, wash.area.size.y / 140)), 1.f));
    const Shadow shadow(wash, view, palette.toward_sun, casters);
    const Turf turf(view, staging, palette);
    wash.pixels.reserve(wash.size.x * wash.size.y);
    for (int y = 0; y < wash.size.y; ++y) {
        for (int x = 0; x < wash.size.x; ++x) {
            const float shade = shadow.at_cell({x, y});
            wash.pixels.push_back(wash.opaque ? pack(turf.colour_at(turf.under(wash.centre_of({x, y})), shade))
                                              : pack(palette.ink, 0.45f * staging.look.shadow * shade));
        }
    }
    if (wash.opaque && staging.land.grass > 0) add_grass(view, staging, turf, shadow, strokes);
    picture.backdrop.emplace_back(std::move(wash));
}

}  // namespace sapwood
