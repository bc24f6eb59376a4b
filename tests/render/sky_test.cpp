#include <gtest/gtest.h>

#include "scene/moods.hpp"
#include "scenery/sky_light.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// At 550 nm a clear sky's optical depth is about 0.1 from Rayleigh scattering, and a little more with ozone and dust.
TEST(Atmosphere, PassesMostOfAHighSunAndReddensALowOne) {
    const vec3 high = sun_transmittance(0, 1), low = sun_transmittance(0, std::sin(glm::radians(3.f)));
    EXPECT_NEAR(-std::log(high.g), 0.17, 0.07);
    EXPECT_LT(high.r / high.b, 1.4);
    EXPECT_GT(low.r / low.b, 5);
}

TEST(Atmosphere, TheSkyIsBlueOverheadAndPalerAtTheHorizon) {
    const std::vector<vec3> view = sky_view(45);
    const vec3 zenith = view.back(), horizon = view[sky_view_side - 1];
    EXPECT_GT(zenith.b, 2 * zenith.r);
    EXPECT_GT(horizon.g, 2 * zenith.g);
    EXPECT_GT(horizon.r / horizon.b, zenith.r / zenith.b);
}

TEST(Moods, EachGivesItsOwnLightToTheSameTree) {
    std::map<std::string_view, Image> pictures;
    const Scene plain = scene_with("oak", {"steps=40", "picture.width=120", "picture.height=90"});
    const Key tree = fingerprint(grown(plain));
    for (const std::string_view name : mood_names) {
        Scene scene = plain;
        for (const auto& [address, value] : values_of_mood(name)) set(scene.settings, address, value);
        EXPECT_EQ(fingerprint(grown(scene)), tree) << name;
        const Image picture = draw(frame_of(scene));
        for (const auto& [other, theirs] : pictures) EXPECT_GT(difference(picture, theirs), 8) << name << ", " << other;
        pictures[name] = picture;
    }
    const auto colour = [&](const char* name) { return mean_colour(pictures.at(name)); };
    EXPECT_LT(colour("night").g, 0.5f * colour("noon").g);
    EXPECT_GT(colour("golden").r / colour("golden").b, 1.15f * colour("noon").r / colour("noon").b);
}

}  // namespace
}  // namespace sapwood::test
