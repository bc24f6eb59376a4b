#pragma once

#include "plant/staging.hpp"

namespace sapwood {

// What a table fills. Its top is at the tree's foot, so the ground lies lower by its height. With no table, a point.
inline Box table_of(const Staging& staging) {
    const bool shown = staging.look.style == Style::natural &&
                       staging.look.background.kind != Background::Kind::transparent && staging.soil_depth == 0;
    const float width = shown ? staging.land.table / staging.land.unit : 0;
    return {vec3(-0.5f, -0.55f, -0.28f) * width, vec3(0.5f, 0, 0.28f) * width};
}

}  // namespace sapwood
