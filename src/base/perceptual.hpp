#pragma once

#include "base/image.hpp"

namespace sapwood {

// The most visible difference between two pictures, after the manner of S-CIELAB: both are blurred in linear light by
// a Gaussian of `blur` pixels, as the eye blurs them, and the result is the greatest CIE76 colour difference ΔE at any
// pixel. About 2 can just be seen. The greatest is taken, not the mean, so that a fault in a thin trunk counts in full.
float visible_difference(const Image& a, const Image& b, float blur);

}  // namespace sapwood
