#include "media/pictures/desktop/colour_profile.hpp"

#include <algorithm>

#include <lcms2.h>

#include "base/owned.hpp"

namespace sapwood {
namespace {

using Profile = Owned<void, cmsCloseProfile>;

// In place. False if the profile does not fit the pixels' format.
bool apply_profile(std::span<Colour> pixels, std::string_view bytes, cmsUInt32Number format) {
    if (bytes.empty()) return false;
    const Profile from(cmsOpenProfileFromMem(bytes.data(), bytes.size())), srgb(cmsCreate_sRGBProfile());
    if (!from) return false;
    const Owned<void, cmsDeleteTransform> transform(
        cmsCreateTransform(from.get(), format, srgb.get(), TYPE_RGBA_8, INTENT_RELATIVE_COLORIMETRIC,
                           cmsFLAGS_BLACKPOINTCOMPENSATION | cmsFLAGS_NOOPTIMIZE));
    if (transform) cmsDoTransform(transform.get(), pixels.data(), pixels.data(), pixels.size());
    return transform != nullptr;
}

}  // namespace

void convert_to_srgb(std::span<Colour> pixels, std::string_view profile) {
    apply_profile(pixels, profile, TYPE_RGBA_8);
}

void convert_cmyk_to_srgb(std::span<Colour> pixels, std::string_view profile) {
    const bool managed = apply_profile(pixels, profile, TYPE_CMYK_8_REV);
    for (Colour& pixel : pixels) pixel = pack(rgb(pixel) * (managed ? 1 : static_cast<float>(pixel.a) / 255));
}

std::string profile_for(const std::array<vec2, 4>& chromaticities) {
    const std::array<vec2, 4> srgb{{{0.3127, 0.329}, {0.64, 0.33}, {0.3, 0.6}, {0.15, 0.06}}};
    if (std::ranges::equal(chromaticities, srgb, [](vec2 a, vec2 b) { return glm::distance(a, b) < 0.005f; }))
        return "";
    const auto colour = [&](int i) { return cmsCIExyY{chromaticities.at(i).x, chromaticities.at(i).y, 1}; };
    const cmsCIExyY white = colour(0);
    const cmsCIExyYTRIPLE primaries{colour(1), colour(2), colour(3)};
    constexpr std::array srgb_curve{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
    const Owned<cmsToneCurve, cmsFreeToneCurve> curve(cmsBuildParametricToneCurve(nullptr, 4, srgb_curve.data()));
    const std::array curves{curve.get(), curve.get(), curve.get()};
    const Profile profile(cmsCreateRGBProfile(&white, &primaries, curves.data()));
    cmsUInt32Number size = 0;
    if (!profile || !cmsSaveProfileToMem(profile.get(), nullptr, &size)) return "";
    std::string bytes(size, '\0');
    cmsSaveProfileToMem(profile.get(), bytes.data(), &size);
    return bytes;
}

}  // namespace sapwood
