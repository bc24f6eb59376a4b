#include "output/formats.hpp"
#include "output/picture/webp_encoder.hpp"

namespace sapwood {

void write_webp(const Still& still, PendingFile& file) {
    check_webp_size(still.job.scene.settings.picture_size);
    const auto context = still.host.make_context();
    file.write(encode_webp(picture_of(still), 0.4f, WebpUse::still, still.host.cancelled));
}

}  // namespace sapwood
