#define STBI_WRITE_NO_STDIO  // its file functions ignore write errors
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

#include "output/formats.hpp"

namespace sapwood {

void write_jpeg(const Still& still, PendingFile& file) {
    constexpr int quality = 92;  // above 90, stb does not subsample chroma
    const auto context = still.host.make_context();
    Image image = picture_of(still);
    if (!image.opaque) still.host.notice("JPEG has no transparency, so the background is white");
    lay_on_white(image);
    const auto append = [](void* to, void* bytes, int size) {
        static_cast<PendingFile*>(to)->write({static_cast<const char*>(bytes), static_cast<std::size_t>(size)});
    };
    if (stbi_write_jpg_to_func(append, &file, image.size.x, image.size.y, 4, image.pixels.data(), quality) == 0)
        throw std::runtime_error("the JPEG encoder failed");
}

}  // namespace sapwood
