#include "io/png.hpp"

#include "io/png_stream.hpp"
#include "output/formats.hpp"
#include "render/renderer.hpp"

namespace sapwood {

void write_png(const Still& still, PendingFile& file) {
    const auto context = still.host.make_context();
    Scene scene = still.job.scene;
    scene.shot = still.shot;
    const Sink sink = [&](std::string_view bytes) { file.write(bytes); };
    if (!is_huge(scene.settings.picture_size) || still.job.variations > 0)
        return encode_png(picture_of(still), &scene, sink);
    const Frame frame = still.frame();
    sink(png_header(frame.size(), !frame.transparent(), &scene));
    PngStream stream(sink);
    Renderer().capture_bands(frame, still.progress, [&](const Image& band) { stream.add(band); });
    stream.finish();
}

}  // namespace sapwood
