#pragma once

#include <optional>

#include "view/camera.hpp"
#include "viewer/ui/theme.hpp"

// Between the window and the scene, for the tools that draw on the picture.
namespace sapwood {

inline ImVec2 on_screen(const View& view, vec3 place) { return to_imgui(view.pixel(place) / framebuffer_scale()); }

// Intersects a pixel's ray with a plane. None if the ray is nearly parallel to it or points away.
inline std::optional<vec3> on_plane(const View& view, vec2 pixel, vec3 through, vec3 facing) {
    const vec3 ray = view.ray(pixel);
    const float closing = glm::dot(ray, facing), depth = glm::dot(through - view.eye(), facing) / closing;
    return std::abs(closing) > 0.05f && depth > 0 ? std::optional(view.eye() + ray * depth) : std::nullopt;
}

// The edges of the box that holds it.
inline void outline_box(const View& view, const Obstacle& obstacle) {
    const auto corner = [&](int bits) {
        return obstacle.centre + obstacle.size * (vec3(bits & 1, bits >> 1 & 1, bits >> 2) - 0.5f);
    };
    for (int from = 0; from < 8; ++from)
        for (const int axis : {1, 2, 4})
            if ((from & axis) == 0 && std::min(view.depth(corner(from)), view.depth(corner(from | axis))) > view.near())
                ImGui::GetBackgroundDrawList()->AddLine(on_screen(view, corner(from)),
                                                        on_screen(view, corner(from | axis)), theme::amber,
                                                        theme::scaled(1.6f));
}

}  // namespace sapwood
