#pragma once

#include "view/frame.hpp"

namespace sapwood::glsl {

// Laid out as the std140 block of the same name.
struct ViewUniforms {
#include "shared/view_uniforms.glsl"
};

// Projects strokes to the screen, with the same code that the GPU runs.
struct Projector : Animation, ViewUniforms {
#include "shared/screen_line.glsl"
};

}  // namespace sapwood::glsl

namespace sapwood {

using ScreenLine = glsl::Projector::ScreenLine;

inline Profile profile_of(const ScreenLine& line) { return static_cast<Profile>(line.profile); }

// For one part of the picture, drawn with this many samples along a pixel's side.
glsl::ViewUniforms camera_uniforms(const Frame& frame, Area tile, float samples = 1);

glsl::Projector projector_of(const Frame& frame);

// False for a line that has no width, is fully transparent, or is off a picture of this size.
bool shows(const ScreenLine& line, vec2 size);

// The living branch whose wood is nearest to a pixel, or 0 if none is within `reach` pixels.
Key branch_at(const Frame& frame, vec2 pixel, float reach);

// Calls visit(screen_line, key) for each stroke that a click could cut.
template <class Visit>
void each_branch(const Frame& frame, Visit visit) {
    const glsl::Projector projector = projector_of(frame);
    for (const Batch& batch : frame.geometry->batches)
        for (std::size_t i = 0; i < batch.keys.size(); ++i)
            if (batch.keys[i] != 0) visit(projector.screen_line_of(texels_of(batch.strokes[i])), batch.keys[i]);
}

}  // namespace sapwood
