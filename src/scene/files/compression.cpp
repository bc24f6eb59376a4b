#include "scene/files/compression.hpp"

#include <libdeflate.h>

#include "base/errors.hpp"
#include "base/owned.hpp"
#include "scene/limits.hpp"

namespace sapwood {

std::string inflated(std::string_view packed, std::string_view holder) {
    const Owned<libdeflate_decompressor, libdeflate_free_decompressor> decompressor(libdeflate_alloc_decompressor());
    if (!decompressor) throw std::bad_alloc();
    for (std::size_t room = limit::scene_bytes >> 8; room <= limit::scene_bytes; room *= 16) {
        std::string text(room, '\0');
        std::size_t size = 0;
        const libdeflate_result result =
            libdeflate_zlib_decompress(decompressor.get(), packed.data(), packed.size(), text.data(), room, &size);
        if (result == LIBDEFLATE_SUCCESS) return text.substr(0, size);
        if (result != LIBDEFLATE_INSUFFICIENT_SPACE)
            refuse("the scene in {} is damaged: it cannot be decompressed", holder);
    }
    refuse("the scene in {} is over the limit of {} MB", holder, limit::scene_bytes >> 20);
}

std::string deflated(std::string_view text) {
    const Owned<libdeflate_compressor, libdeflate_free_compressor> compressor(libdeflate_alloc_compressor(6));
    if (!compressor) throw std::bad_alloc();
    std::string packed(libdeflate_zlib_compress_bound(compressor.get(), text.size()), '\0');
    packed.resize(libdeflate_zlib_compress(compressor.get(), text.data(), text.size(), packed.data(), packed.size()));
    return packed;
}

}  // namespace sapwood
