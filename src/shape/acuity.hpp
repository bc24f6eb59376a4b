#pragma once

#include "shape/load.hpp"
#include "shape/thicket.hpp"

namespace sapwood {

// What a view can make out of one tree. Every answer changes smoothly with the zoom, so detail fades in and out.
class Acuity {
public:
    enum class InView { none, part, all };

    Acuity() = default;  // makes out everything
    Acuity(const Plant& plant, const Staging& staging, const View& view, const Thicket& thicket);

    // Of a segment that starts here, and all that grows from it.
    InView in_view(vec3 start, const Load& load) const {
        if (view_ == nullptr) return InView::all;
        const vec4 inside = edge_x_ * start.x + edge_y_ * start.y + edge_z_ * start.z + edge_offset_;
        const float nearest = std::min({inside.x, inside.y, inside.z, inside.w});
        const float radius = load.length + load.reach + fringe(load);
        if (nearest < -radius && !load.sheds) return InView::none;
        return nearest > 0.5f * radius ? InView::all : InView::part;  // so little is left to cull
    }

    float pixels_a_unit(vec3 place) const { return view_->clamped_scale_at(view_->depth(place)); }

    // How far one stroke may stand in for a segment and all its wood, from 0 to 1.
    float merging(vec3 place, const Load& load) const {
        if (view_ == nullptr || load.main_child < 0) return 0;
        constexpr float dense_span = 2, faint_span = 9, faint_width = 0.2f, thickest = 0.7f;  // pixels
        const float span = load.length + load.reach;
        float size = span / dense_span;
        // A faint spray has no shape to see. Shoots are left out, for one stroke cannot follow their curves.
        if (forks_) size = std::min(size, std::max(span / faint_span, load.all_area() / (faint_width * span)));
        size = std::max(size, load.radius / thickest) * pixels_a_unit(place);
        return saturate((1.1f - size) * 4);
    }

    // The share of a twig's leaves that can stand in for all of them.
    float leaves_needed(vec3 place, float leaf_length) const {
        if (view_ == nullptr) return 1;
        constexpr float speck = 2;  // pixels
        const float size = leaf_length * pixels_a_unit(place) / speck;
        return std::clamp(size * size, 0.01f, 1.f);
    }

    // Whether a twig and its leaves are lost behind deep foliage.
    bool hidden(vec3 place, const Load& load) const {
        return thicket_ != nullptr && load.fallen == 0 && thicket_->hides(place, load.length + fringe(load));
    }

private:
    float fringe(const Load& load) const { return load.radius * girths_ + overhang_; }

    const View* view_ = nullptr;
    const Thicket* thicket_ = nullptr;
    vec4 edge_x_{0}, edge_y_{0}, edge_z_{0}, edge_offset_{0};  // the planes through the picture's four edges
    float overhang_ = 0;                                       // how far foliage may be from its twig
    float girths_ = 0;                                         // the same for bark and spikes, in radii
    bool forks_ = false;
};

}  // namespace sapwood
