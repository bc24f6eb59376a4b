#pragma once

#include "view/camera.hpp"

namespace sapwood {

// Maps sky directions to pixels. The field of view that frames a tree is far too narrow to include the sun, so the sky
// has its own orthographic fisheye projection: the half of the sky that the camera faces fills a half-ellipse over the
// subject, and directions behind the camera fall outside its rim. The sun is thus drawn behind a tree only when it
// lights the tree from behind. As the camera tilts (View::closeness), its view widens and the true projection takes
// over.
class SkyDome {
public:
    // A `strict` dome does not draw a sun that is beside the eye, where no camera could have it in view.
    explicit SkyDome(const View& view, bool strict = false);

    vec2 pixel_of(vec3 direction) const;
    vec3 direction_at(vec2 pixel) const;

    // 1 for a direction that is drawn, falling to 0 as it goes behind the eye.
    float visibility(vec3 direction) const;

private:
    View view_;
    bool strict_;
    vec3 toward_eye_;  // horizontal
    vec2 centre_, radii_;
};

}  // namespace sapwood
