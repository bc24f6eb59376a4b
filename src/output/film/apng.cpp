#include "io/png.hpp"
#include "output/film/region.hpp"
#include "output/formats.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/scene_file.hpp"

namespace sapwood {
namespace {

// The contents of a PNG's IDAT chunks.
std::string compressed_pixels(const Image& image) {
    const std::string png = encode_png(image);
    std::string pixels;
    for (std::size_t at = png_header_end, size = 0; at < png.size(); at += size + 12) {
        size = 0;
        for (const unsigned char byte : png.substr(at, 4)) size = size << 8 | byte;
        if (png.substr(at + 4, 4) == "IDAT") pixels.append(png, at + 8, size);
    }
    return pixels;
}

// The fcTL fields. A frame overwrites its region, including alpha, and the rest of the canvas is unchanged.
std::string frame_control(const FrameSource& source, int frame, Region region) {
    const int ticks = source.fps < 0.1 ? 100 : 1000;  // a delay has 16 bits
    const std::int64_t delay = source.start_of(frame + 1, ticks, 11) - source.start_of(frame, ticks, 11);
    return big_endian(region.size.x) + big_endian(region.size.y) + big_endian(region.corner.x) +
           big_endian(region.corner.y) + big_endian(delay, 2) + big_endian(ticks, 2) + std::string(2, '\0');
}

}  // namespace

void write_apng(const FrameSource& source, PendingFile& file) {
    file.write(png_header(source.size, !source.transparent, nullptr));
    file.write(png_chunk("acTL", big_endian(source.frames) + big_endian(source.once ? 1 : 0)));
    Image before;
    int sequence = 0;
    source.play([&](int frame, Image image) {
        const Region region =
            frame == 0 ? Region{.size = image.size}
                       : region_where(image.size, [&](std::size_t i) { return image.pixels[i] != before.pixels[i]; });
        const std::string pixels = compressed_pixels(cropped(image, region, !source.transparent));
        file.write(png_chunk("fcTL", big_endian(sequence++) + frame_control(source, frame, region)));
        file.write(frame == 0 ? png_chunk("IDAT", pixels) : png_chunk("fdAT", big_endian(sequence++) + pixels));
        before = std::move(image);
    });
    // The scene comes last, because ffmpeg treats the file as a still unless the pixel data starts within 2 kB.
    if (source.scene) {
        Scene scene = *source.scene;
        scene.shot.reset();
        file.write(scene_chunks(write_scene(scene, Comments::without)));
    }
    file.write(png_chunk("IEND", ""));
}

}  // namespace sapwood
