#include "output/vector/plot/hidden_line_buffer.hpp"

#include <utility>

#include "plant/foliage/leaves.hpp"

namespace sapwood::plot {
namespace {

constexpr float shadow_side = 1024;

// The light's direction: from the sun's side of the picture, but always from above and in front. The true sun could be
// behind the tree, leaving it all in shade, or below the horizon.
vec3 engravers_light(vec3 toward_sun, const View& view) {
    const float aside = glm::dot(toward_sun, view.right);
    return glm::normalize(view.right * (aside > 0.05f ? 0.7f : -0.7f) + up * std::clamp(toward_sun.y, 0.5f, 0.9f) +
                          view.back * std::clamp(glm::dot(toward_sun, view.back), 0.4f, 0.6f));
}

// Clips a segment's parameter interval `shares` to where mix(from, to, t) >= 0, as in Liang-Barsky clipping.
void keep_positive(vec2& shares, float from, float to) {
    if (from < 0 && to < 0) shares = {1, 0};
    if (from < 0 && to >= 0) shares.x = std::max(shares.x, from / (from - to));
    if (from >= 0 && to < 0) shares.y = std::min(shares.y, from / (from - to));
}

void each_step(const Polyline& path, auto visit) {
    for (std::size_t i = 1; i < path.size(); ++i)
        for (int step = 0, steps = 1 + static_cast<int>(glm::distance(path[i - 1], path[i])); step < steps; ++step)
            visit(glm::mix(path[i - 1], path[i], (0.5f + step) / steps), path[i] - path[i - 1]);
}

}  // namespace

HiddenLineBuffer::HiddenLineBuffer(const View& view, vec3 toward_sun, const Box& bounds)
    : view_(view),
      toward_light_(engravers_light(toward_sun, view)),
      light_side_(unit_or(glm::cross(up, toward_light_), view.right)),
      middle_((bounds.low + bounds.high) / 2.f),
      radius_(glm::distance(bounds.low, bounds.high) / 2 + 1e-20f),
      depth_map_(view.size, std::clamp(std::sqrt(16e6f / (view.size.x * view.size.y)), 1.f, 3.f)),
      shadow_map_(vec2(shadow_side), 1),
      inked_(ink_cell(view.size) + 1) {}

vec3 HiddenLineBuffer::project(vec3 place) const {
    const float depth = view_.depth(place);
    return {view_.pixel(place), depth < view_.near() ? 0 : 1 / depth};
}

vec3 HiddenLineBuffer::from_the_light(vec3 place) const {
    const vec3 offset = (place - middle_) / radius_;
    const vec2 across(glm::dot(offset, light_side_), glm::dot(offset, glm::cross(toward_light_, light_side_)));
    return {(across + 1.f) * (shadow_side / 2), 4 + glm::dot(offset, toward_light_)};
}

void HiddenLineBuffer::add_occluder(vec3 a, vec3 b, vec3 c, int owner) {
    const std::array corners{project(a), project(b), project(c)};
    if (std::min({corners[0].z, corners[1].z, corners[2].z}) > 0)
        depth_map_.cover(corners[0], corners[1], corners[2], owner);
    shadow_map_.cover(from_the_light(a), from_the_light(b), from_the_light(c));
}

float HiddenLineBuffer::sunlit(vec3 place, float blur) const {
    constexpr int taps = 8;
    const vec3 at = from_the_light(place);
    const float reach = std::max(blur / radius_, 2 / shadow_side);
    int clear = 0;
    for (int tap = 0; tap < taps; ++tap) {
        const portable::SinCos way = on_circle(0.382f * static_cast<float>(tap));
        const vec2 offset = vec2(way.cos, way.sin) * (std::sqrt((0.5f + tap) / taps) * reach * shadow_side / 2);
        const float nearness = shadow_map_.at(vec2(at) + offset).nearness;
        clear += static_cast<int>(nearness == 0 || nearness < at.z + 2 * reach);
    }
    return static_cast<float>(clear) / taps;
}

HiddenLineBuffer::Test HiddenLineBuffer::depth_test(float slack) const {
    return [this, slack](vec3 at) { return lead(at, depth_map_.farthest_round(at)) > -slack; };
}

std::vector<Polyline> HiddenLineBuffer::parts_of(std::span<const LineVertex> line, const Test& test) const {
    std::vector<Polyline> parts;
    bool drawing = false;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const LineVertex &from = line[i - 1], &to = line[i];
        vec2 shares(0, from.at.z > 0 && to.at.z > 0 ? 1 : -1);
        keep_positive(shares, from.ink, to.ink);
        for (int axis = 0; axis < 2; ++axis) {
            keep_positive(shares, from.at[axis], to.at[axis]);
            keep_positive(shares, view_.size[axis] - from.at[axis], view_.size[axis] - to.at[axis]);
        }
        drawing = drawing && shares.x == 0 && shares.y > 0;
        if (shares.x >= shares.y) continue;
        const auto on_drawing = [&](float share) {
            const vec3 at = glm::mix(from.at, to.at, share);
            return vec3(glm::clamp(vec2(at), vec2(0), view_.size), at.z);
        };
        const vec3 start = on_drawing(shares.x), end = on_drawing(shares.y);
        const int steps = 1 + static_cast<int>(glm::distance(vec2(start), vec2(end)) / depth_map_.cell_size());
        const auto at = [&](float step) { return glm::mix(start, end, step / static_cast<float>(steps)); };
        for (int step = 0; step < steps; ++step) {
            const bool was_drawing = std::exchange(drawing, test(at(step + 0.5f)));
            if (!drawing) continue;
            if (!was_drawing) parts.push_back({at(step)});
            if (!was_drawing || step == 0) parts.back().emplace_back();
            parts.back().back() = at(step + 1);
        }
        drawing = drawing && shares.y == 1;
    }
    return parts;
}

std::size_t HiddenLineBuffer::ink_cell(vec2 place) const {
    const ivec2 cell = glm::clamp(place, vec2(0), view_.size);
    return static_cast<std::size_t>(cell.y) * (static_cast<int>(view_.size.x) + 1) + cell.x;
}

void HiddenLineBuffer::add(Pen pen, Polyline path) {
    each_step(path, [&](vec2 place, vec2) { inked_[ink_cell(place)] = true; });
    paths_.at(static_cast<int>(pen)).push_back(std::move(path));
}

void HiddenLineBuffer::draw(Pen pen, std::span<const LineVertex> line, const Test& test, float shortest) {
    for (Polyline& part : parts_of(line, test))
        if (length_of(part) >= shortest) add(pen, std::move(part));
}

void HiddenLineBuffer::draw_if_clear(Pen pen, std::span<const LineVertex> line, const Test& test, float clearance) {
    for (Polyline& part : parts_of(line, test)) {
        if (length_of(part) < 2.5f) continue;
        int balance = 0;
        each_step(part, [&](vec2 place, vec2 way) {
            const vec2 aside = vec2(-way.y, way.x) * (clearance / (glm::length(way) + 1e-12f));
            const auto is_inked = [&](float side) { return inked_[ink_cell(place + aside * side)]; };
            balance += std::ranges::any_of(std::array{-1.f, -0.5f, 0.f, 0.5f, 1.f}, is_inked) ? -2 : 3;
        });
        if (balance >= 0) add(pen, std::move(part));
    }
}

}  // namespace sapwood::plot
