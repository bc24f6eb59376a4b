#include "growth/terms/light_field.hpp"

namespace sapwood {
namespace {

// Three weights that move a row of cells by `shift`, from -1/2 to 1/2, and blur it.
std::array<float, 3> shifting_blur(float shift) {
    const float blur = 0.28f * (1 - std::abs(shift));
    const float before = std::max(-shift, 0.f) + blur, after = std::max(shift, 0.f) + blur;
    return {before, 1 - before - after, after};
}

}  // namespace

LightField::LightField(std::span<const std::vector<Occluder>> occluders, Sources sources)
    : sources_(std::move(sources)) {
    constexpr float sun_share = 0.55f, sky_height = 0.5f;  // the second is the sine of 30°
    constexpr float lowest_sun = 0.25f;                    // likewise; lower, a sweep would skip most cells
    const vec3 sun = sources_.toward_sun;
    lights_[0] = {glm::normalize(vec3(sun.x, std::max(sun.y, lowest_sun), sun.z)), sun_share};
    for (int quarter = 1; quarter <= 4; ++quarter) {
        const vec3 level = around(up, static_cast<float>(quarter) / 4 + 0.381966f * static_cast<float>(sources_.year));
        lights_[quarter] = {level * std::sqrt(1 - sky_height * sky_height) + up * sky_height, (1 - sun_share) / 4};
    }
    Box box;
    for (const std::vector<Occluder>& group : occluders)
        for (const Occluder& occluder : group) box.add(occluder.at);
    if (box.empty()) box.add(vec3(0));
    fit(box);
    std::vector<float> depths(cells_.size());
    for (const std::vector<Occluder>& group : occluders)
        for (const Occluder& occluder : group) depths[cell_of(occluder.at)] += occluder.shade * per_cell_ * per_cell_;
    for (const Source& source : lights_) sweep(source, depths);
}

void LightField::fit(const Box& box) {
    constexpr float margin = 2, most_cells = 3e6;
    const Key year = derive(0, sources_.year);
    const vec3 jitter(uniform(year, 0), uniform(year, 1), uniform(year, 2));
    vec3 size;
    for (float cell = sources_.cell;; cell *= 1.25f) {
        per_cell_ = 1 / cell;
        corner_ = (glm::floor(box.low * per_cell_) - margin - jitter) * cell;
        size = glm::floor((box.high - corner_) * per_cell_) + margin + 1.f;
        if (size.x * size.y * size.z <= most_cells) break;
    }
    size_ = glm::max(ivec3(size), 1);
    last_ = vec3(size_ - 1);
    cells_.assign(size_.x * size_.y * size_.z, 0);
}

void LightField::sweep(const Source& source, std::span<const float> depths) {
    const vec3 way = source.direction;
    const vec2 slant = vec2(way.x, way.z) / way.y;  // in cells: where, in the layer above, a cell's shade comes from
    const ivec2 whole(portable::nearest(slant.x), portable::nearest(slant.y));
    const auto along_x = shifting_blur(slant.x - static_cast<float>(whole.x));
    const auto along_z = shifting_blur(slant.y - static_cast<float>(whole.y));
    const float kept = portable::exp(-1 / (per_cell_ * way.y * sources_.fade)), obliquity = 1 / way.y;
    // Open sky lies all round the layer, as far as a shift can read.
    const int border = std::max(std::abs(whole.x), std::abs(whole.y)) + 1, width = size_.x + 2 * border;
    std::vector<float> shade(width * (size_.z + 2 * border)), shifted(shade.size());
    const auto row_of = [&](std::vector<float>& layer, int z) { return &layer[(z + border) * width + border]; };
    for (int y = size_.y - 1, count = size_.x; y >= 0; --y) {
        for (int z = 0; z < size_.z; ++z) {
            float *row = row_of(shade, z), *moved = row_of(shifted, z), *light = &cells_[(y * size_.z + z) * count];
            const float *own = &depths[(y * size_.z + z) * count], *from = row + whole.x;
#pragma omp simd
            for (int x = 0; x < count; ++x) {
                const float depth = row[x] + 0.5f * own[x] * obliquity;
                light[x] += source.share / (1 + depth * (1 + depth * (0.5f + depth * 0.2f)));  // about exp(-depth)
                row[x] += own[x] * obliquity;
            }
#pragma omp simd
            for (int x = 0; x < count; ++x)
                moved[x] = along_x[0] * from[x - 1] + along_x[1] * from[x] + along_x[2] * from[x + 1];
        }
        for (int z = 0; z < size_.z; ++z) {
            float* row = row_of(shade, z);
            const float* from = row_of(shifted, z + whole.y);
#pragma omp simd
            for (int x = 0; x < count; ++x)  // the last term keeps away subnormal numbers, which are slow
                row[x] = kept * (along_z[0] * from[x - width] + along_z[1] * from[x] + along_z[2] * from[x + width]) +
                         1e-12f;
        }
    }
}

// Obstacles shade by a ray to each source and not through the grid, so they may be of any size.
float LightField::unblocked(vec3 point) const {
    constexpr float reflected = 0.3f;  // of a source that is hidden
    float open = 0;
    for (const Source& source : lights_) {
        const auto hides = [&](const Obstacle& obstacle) { return hit(obstacle, point, source.direction).has_value(); };
        open += source.share * (std::ranges::any_of(sources_.obstacles, hides) ? reflected : 1);
    }
    return open;
}

vec3 LightField::gradient(vec3 point) const {
    vec3 change;
    for (int axis = 0; axis < 3; ++axis) {
        vec3 offset(0);
        offset[axis] = 1.5f / per_cell_;
        change[axis] = cells_[cell_of(point + offset)] - cells_[cell_of(point - offset)];
    }
    return change;
}

}  // namespace sapwood
