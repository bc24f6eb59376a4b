#pragma once

#include "view/camera.hpp"

namespace sapwood {

// A lens that frames a tree is far too narrow to hold the sun as well. So the sky is drawn as through a fisheye that
// spans the subject: the half that the eye faces fills a dome, and a sun behind the eye moves out past its rim. The sun
// is thus drawn behind a tree only when it lights the tree from behind. A tilted eye is wide enough to show it truly.
class SkyDome {
public:
    explicit SkyDome(const View& view);

    vec2 pixel_of(vec3 direction) const;
    vec3 direction_at(vec2 pixel) const;

    // 1 for a direction that is drawn, falling to 0 as it goes behind the eye.
    float visibility(vec3 direction) const;

private:
    View view_;
    vec3 toward_eye_;  // level
    vec2 centre_, radii_;
};

}  // namespace sapwood
