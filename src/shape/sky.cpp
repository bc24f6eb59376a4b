#include "shape/backdrop.hpp"
#include "shape/noise.hpp"

namespace sapwood {
namespace {

class SkyPainter {
public:
    SkyPainter(const View& view, const Staging& staging, const Palette& palette)
        : sky_(staging.sky),
          palette_(palette),
          dome_(view),
          sun_(dome_.pixel_of(palette.toward_sun)),
          horizon_(std::min(horizon_row(view), view.size.y * 1.2f)),
          per_height_(1 / view.subject.size.y),
          cloud_offset_(uniform(staging.seed, 0) * 64, uniform(staging.seed, 1) * 64) {}

    vec2 sun() const { return sun_; }

    vec3 colour_at(vec2 pixel) const {
        const float height = std::max(0.f, (horizon_ - pixel.y) * per_height_);
        const float from_sun = glm::distance(pixel, sun_) * per_height_;
        // Dusk has a rosy belt between the gold and the blue.
        const float rise = saturate(height * 1.25f), blue = rise * (2 - rise);
        const vec3 belt = vec3(0.13f, -0.03f, 0.01f) * (4 * blue * (1 - blue) * palette_.dusk);
        vec3 colour = glm::mix(palette_.horizon, palette_.zenith, blue) + belt;
        if (sky_.clouds > 0) colour = with_clouds(colour, (pixel.x - dome_.centre.x) * per_height_, height);
        const float halo = 0.42f / (1 + 14 * from_sun * from_sun) + 0.6f / (1 + 260 * from_sun * from_sun);
        return glm::mix(colour, palette_.glow, sky_.body == Sky::Body::none ? 0 : saturate(sky_.glow * halo));
    }

private:
    vec3 with_clouds(vec3 clear, float across, float height) const {
        const vec3 on_ceiling = (dome_.right * across - dome_.toward_eye * 1.5f) * (1.25f / (height + 0.3f));
        const vec2 place = vec2(on_ceiling.x, on_ceiling.z) * 1.3f + cloud_offset_;
        const float excess = layered_noise(place, 5) - (0.72f - 0.42f * sky_.clouds);
        if (excess <= 0) return clear;
        const vec3 bright = glm::mix(vec3(1), vec3(1, 0.74f, 0.6f), palette_.dusk) * rgb(sky_.daylight);
        const vec3 belly = glm::mix(bright, palette_.zenith, 0.2f + 0.15f * palette_.dusk);
        const vec3 cloud = glm::mix(bright, belly, ease(0.1f, 0.34f, excess));
        return glm::mix(clear, cloud, 0.85f * ease(0, 0.2f, excess) * ease(0, 0.18f, height));
    }

    const Sky& sky_;
    const Palette& palette_;
    Dome dome_;
    vec2 sun_;
    float horizon_, per_height_;
    vec2 cloud_offset_;
};

Mark disc(vec2 centre, float radius, Colour colour) {
    return {centre, centre, radius, radius, {}, {}, colour, colour, Profile::round, Part::scenery};
}

// Most are faint, and all fade toward the horizon and the glow.
void add_stars(std::vector<Mark>& marks, const View& view, const Staging& staging, vec2 sun) {
    const float unit = view.subject.size.y, horizon = horizon_row(view);
    for (int i = 0; i < staging.sky.stars; ++i) {
        const Key key = derive(staging.seed, -1 - i);
        const float across = glm::fract(uniform(key, 0) - std::atan2(view.right.z, view.right.x) / pi);
        const vec2 at = vec2(across, uniform(key, 1)) * view.size;
        const float rank = std::pow(uniform(key, 2), 7.f);
        const float seen =
            ease(0.12f, 0.6f, (horizon - at.y) / unit) * ease(0.05f, 0.3f, glm::distance(at, sun) / unit);
        const vec3 tint = glm::mix(vec3(0.8f, 0.88f, 1), vec3(1, 0.92f, 0.8f), uniform(key, 3));
        if (seen > 0)
            marks.push_back(
                disc(at, unit * (0.0006f + 0.0016f * rank), pack(tint, seen * (0.5f + 0.5f * uniform(key, 4)))));
    }
}

void add_body(std::vector<Mark>& marks, Sky::Body body, vec2 centre, float unit, const Palette& palette) {
    const float radius = unit * (body == Sky::Body::moon ? 0.036f : glm::mix(0.022f, 0.034f, palette.dusk));
    if (body != Sky::Body::none) marks.push_back(disc(centre, radius, pack(glm::mix(palette.glow, vec3(1), 0.75f))));
    if (body != Sky::Body::moon) return;
    for (const vec3 sea : {vec3(-0.35f, -0.3f, 0.3f),
                           {0.15f, -0.42f, 0.22f},
                           {0.4f, -0.08f, 0.24f},
                           {-0.5f, 0.15f, 0.24f},
                           {-0.15f, 0.4f, 0.16f}})
        marks.push_back(disc(centre + vec2(sea) * radius, sea.z * radius, pack(palette.zenith, 0.08f)));
}

}  // namespace

Dome::Dome(const View& seen_by) : right(seen_by.right), toward_eye(glm::cross(seen_by.right, up)) {
    const Area& area = seen_by.subject;
    const float base = std::clamp(horizon_row(seen_by) - area.corner.y, 0.45f * area.size.y, 0.95f * area.size.y);
    centre = {area.centre().x, area.corner.y + base};
    radii = {0.46f * area.size.x, base - 0.05f * area.size.y};
}

vec2 Dome::pixel_of(vec3 direction) const { return centre + radii * vec2(glm::dot(direction, right), -direction.y); }

vec3 Dome::direction_at(vec2 pixel) const {
    vec2 place = (pixel - centre) / radii;
    place.y = std::max(0.f, -place.y);
    place /= std::max(1.f, glm::length(place));
    return right * place.x + up * place.y + toward_eye * std::sqrt(saturate(1 - glm::dot(place, place)));
}

void add_sky(Picture& picture, const Staging& staging, const Palette& palette) {
    const View& view = picture.view;
    const float bottom = std::min(std::ceil(horizon_row(view)) + 1, view.size.y);
    if (bottom <= 0) return;
    const SkyPainter painter(view, staging, palette);
    Wash wash{.area = {.size = {view.size.x, bottom}}};
    const float cell = std::max(view.size.x, view.size.y) / 256;
    wash.size = glm::ceil(wash.area.size / std::max(cell, 1.f));
    wash.pixels.reserve(wash.size.x * wash.size.y);
    for (int y = 0; y < wash.size.y; ++y)
        for (int x = 0; x < wash.size.x; ++x) wash.pixels.push_back(pack(painter.colour_at(wash.centre_of({x, y}))));
    picture.backdrop.emplace_back(std::move(wash));

    std::vector<Mark> lights;
    add_stars(lights, view, staging, painter.sun());
    add_body(lights, staging.sky.body, painter.sun(), view.subject.size.y, palette);
    picture.backdrop.emplace_back(std::move(lights));
}

}  // namespace sapwood
