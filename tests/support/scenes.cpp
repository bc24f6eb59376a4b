#include "support/scenes.hpp"

#include "render/gl/headless.hpp"
#include "scene/assets/assets.hpp"
#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "scene/parameters/values.hpp"

#define STBI_ONLY_PNG
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#include <stb_image.h>

namespace sapwood::test {

Scene scene_with(std::string_view preset, const std::vector<std::string>& assignments) {
    Scene scene = preset == saved_oak ? open_scene_file(preset) : load_preset(preset);
    for (const std::string& assignment : assignments) assign(scene.settings, assignment);
    load_assets(scene, {.folder = ""});
    return scene;
}

Stand grown(const Scene& scene) { return Replay().seek(scene, last_step(scene)); }

Tree grown_tree(std::string_view preset, const std::vector<std::string>& assignments) {
    return grown(scene_with(preset, assignments)).plants.at(0).tree;
}

Key fingerprint(const Stand& stand) {
    Key hash = 0;
    for (const Plant& plant : stand.plants) {
        const Tree& tree = plant.tree;
        for (int i = 0; i < tree.count(); ++i) {
            if (!tree.alive(i)) continue;
            for (const float number : {tree.end[i].x, tree.end[i].y, tree.end[i].z, tree.thickness[i]})
                hash = derive(hash ^ tree.key[i], std::bit_cast<std::uint32_t>(number));
        }
    }
    return hash;
}

Frame frame_of(const Scene& scene) {
    FrameBuilder builder;
    return builder.shoot(scene, scene.shot ? *scene.shot : builder.final_shot(scene));
}

Frame frame_of(std::string_view preset, ivec2 size, const std::vector<std::string>& assignments) {
    Scene scene = scene_with(preset, assignments);
    scene.settings.picture_size = size;
    return frame_of(scene);
}

Image draw(const Frame& frame, const RenderOptions& options) {
    const auto context = make_headless_context();
    if (!context) throw std::runtime_error("the tests need EGL");
    return Renderer().capture(frame, options);
}

Image load_png(const std::filesystem::path& path) {
    Image image;
    const std::unique_ptr<stbi_uc, void (*)(void*)> bytes(
        stbi_load(path.c_str(), &image.size.x, &image.size.y, nullptr, 4), stbi_image_free);
    if (!bytes) throw std::runtime_error("cannot decode " + path.string());
    const auto* first = reinterpret_cast<const Colour*>(bytes.get());
    image.pixels.assign(first, first + image.size.x * image.size.y);
    image.opaque = std::ranges::all_of(image.pixels, [](Colour pixel) { return pixel.a == 255; });
    return image;
}

double coverage(const Image& image) {
    double sum = 0;
    for (const Colour pixel : image.pixels) sum += pixel.a;
    return sum / 255;
}

vec3 mean_colour(const Image& image, vec2 from, vec2 to) {
    const ivec2 low = from * vec2(image.size), high = to * vec2(image.size);
    glm::dvec4 sum(0);
    for (int y = low.y; y < high.y; ++y)
        for (int x = low.x; x < high.x; ++x) sum += vec4(rgb(image.at(x, y)), 1) * static_cast<float>(image.at(x, y).a);
    return sum / sum.w;
}

double difference(const Image& a, const Image& b) {
    if (a.size != b.size) return 255;
    double sum = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        const Colour p = a.pixels[i], q = b.pixels[i];
        sum += std::abs(p.r - q.r) + std::abs(p.g - q.g) + std::abs(p.b - q.b) + std::abs(p.a - q.a);
    }
    return sum / 3 / static_cast<double>(a.pixels.size());
}

}  // namespace sapwood::test
