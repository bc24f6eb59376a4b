#include "render/gl/instance_texture.hpp"

namespace sapwood {

void InstanceTexture::upload(std::span<const std::byte> bytes, int instance_bytes) {
    constexpr gl::TextureFormat format{GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT};
    const int texels = instance_bytes / static_cast<int>(sizeof(uvec4));
    const std::size_t count = bytes.size() / instance_bytes;
    pages_.resize((count + page_size - 1) / page_size);
    for (Page& page : pages_) {
        const int here = static_cast<int>(std::min<std::size_t>(bytes.size() / instance_bytes, page_size));
        const int whole_rows = here / row, left_over = here % row, rows = whole_rows + (left_over > 0 ? 1 : 0);
        if (rows > page.rows || rows < page.rows / 4) {
            page.rows = std::min(rows + rows / 2, page_size / row);  // room to grow
            page.texture = gl::make_texture({row * texels, page.rows}, nullptr, {format, GL_NEAREST});
        }
        glBindTexture(GL_TEXTURE_2D, page.texture.get());
        const auto send = [&](int first_row, int width, int height) {
            if (width * height == 0) return;
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, first_row, width * texels, height, format.layout, format.type,
                            bytes.data());
            bytes = bytes.subspan(static_cast<std::size_t>(width) * height * instance_bytes);
        };
        send(0, row, whole_rows);
        send(whole_rows, left_over, 1);
    }
}

}  // namespace sapwood
