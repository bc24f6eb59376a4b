#include "render/fixed_texels.hpp"

#include "base/thread_pool.hpp"
#include "embedded/impostor_files.hpp"
#include "media/pictures/image_file.hpp"
#include "plant/wood/bark_texture.hpp"
#include "scenery/ground_textures.hpp"

namespace sapwood {
namespace {

Bitmap load_impostors() {
    Bitmap atlas = decode_image(impostor_files().at("impostors.webp"), 2048);
    for (Colour& texel : atlas.pixels)
        texel = pack(rgb(texel) * (static_cast<float>(texel.a) / 255), static_cast<float>(texel.a) / 255);
    return atlas;
}

}  // namespace

const std::vector<Colour>& bark_texels() {
    static const std::vector<Colour> texels = draw_bark();
    return texels;
}

const LandscapeTexels& landscape_texels() {
    static const LandscapeTexels texels{draw_billows(), draw_sward(), load_impostors()};
    return texels;
}

std::future<void> prefetch_texels(const Environment& environment) {
    return in_background([is_solid = environment.look.traits().solid, has_landscape = scatters(environment)] {
        if (is_solid) bark_texels();
        if (has_landscape) landscape_texels();
    });
}

}  // namespace sapwood
