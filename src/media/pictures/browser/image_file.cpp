// The browser decodes each picture as it arrives, and leaves a small PNG in its place: see src/web/files.js.
#include "media/pictures/image_file.hpp"

#include "base/errors.hpp"
#include "media/file_kind.hpp"
#include "media/pictures/decoders.hpp"
#include "media/pictures/stb_decoder.hpp"

namespace sapwood {

Bitmap decode_image(std::string_view bytes, int longest_side) {
    const auto kind = kind_of_file(bytes);
    if (!kind || !is_image(bytes)) refuse_kind(bytes, "a picture");
    if (kind->reader == FileKind::Reader::webp) return decode_webp(bytes, longest_side).bitmap;
    if (auto bitmap = decode_with_stb(bytes, longest_side)) return *bitmap;
    refuse("it is {} that is damaged, or that this browser cannot read; save or export it as a JPEG or a PNG",
           kind->name);
}

}  // namespace sapwood
