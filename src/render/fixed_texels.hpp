#pragma once

#include <future>

#include "base/bitmap.hpp"
#include "plant/scene_state.hpp"

// The textures that are the same in every scene. Each is made once, by the first thread to ask for it.
namespace sapwood {

const std::vector<Colour>& bark_texels();

struct LandscapeTexels {
    std::vector<std::uint8_t> billows;
    std::vector<Colour> sward;
    Bitmap impostors;  // premultiplied
};
const LandscapeTexels& landscape_texels();

// Starts on those that a scene needs, so that they are ready by the time that the driver is.
std::future<void> prefetch_texels(const Environment& environment);

}  // namespace sapwood
