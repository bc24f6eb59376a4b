#include <fmt/ranges.h>

#include "io/png.hpp"
#include "output/formats.hpp"
#include "render/renderer.hpp"
#include "scene/variations.hpp"
#include "view/overlay/lettering.hpp"

namespace sapwood {
namespace {

// One flag a line, in the bottom left corner.
void add_caption(Frame& frame, const std::vector<std::string>& flags) {
    const vec2 size = frame.view.size;
    float height = std::max(13.f, size.y / 22), width = 0;
    for (const std::string& flag : flags) width = std::max(width, width_of({flag, {}, 1}));
    height = std::min(height, size.x / (width + 1));
    Overlay overlay = frame.overlay ? *frame.overlay : Overlay();
    vec2 pen(0.5f * height, size.y - height * (1.1f * static_cast<float>(flags.size()) + 0.25f));
    overlay.box({-height, pen.y - 0.3f * height}, {(width + 1) * height, size.y + height}, 0.4f * height,
                {14, 18, 16, 200});
    for (const std::string& flag : flags) {
        overlay.labels.push_back({flag, pen, height, hex(0xffffff)});
        pen.y += 1.1f * height;
    }
    frame.overlay = std::make_shared<Overlay>(std::move(overlay));
}

Image contact_sheet(const Job& job, const Host& host, const Progress& progress) {
    constexpr int least_side = 48, gap = 2;  // pixels
    const ivec2 size = job.scene.settings.picture_size;
    const int columns = static_cast<int>(std::ceil(std::sqrt(job.variations)));
    const ivec2 grid(columns, (job.variations + columns - 1) / columns);
    if (size.x < least_side * grid.x || size.y < least_side * grid.y)
        refuse("--variations {} needs a --size of at least {}x{}", job.variations, least_side * grid.x,
               least_side * grid.y);
    if (is_huge(size)) refuse("--variations needs a --size of at most 4096x4096 pixels in all");
    Image sheet{size, std::vector(static_cast<std::size_t>(size.x) * size.y, hex(0x181d1b))};
    Renderer renderer;
    for (int number = 0; number < job.variations; ++number) {
        const ivec2 cell(number % columns, number / columns), corner = (size + gap) * cell / grid;
        Variation variation = variation_of(job.scene, job.stray.value_or(0), number);
        variation.scene.settings.picture_size = (size + gap) * (cell + 1) / grid - gap - corner;
        FrameBuilder builder;
        Frame frame = builder.shoot(variation.scene, builder.final_shot(variation.scene, host.cancelled));
        add_caption(frame, variation.flags);
        const Image image = renderer.capture(
            frame, {}, stage_of(progress, 1. * number / job.variations, (number + 1.) / job.variations));
        sheet.opaque &= image.opaque;
        for (int y = 0; y < image.size.y; ++y)
            std::copy_n(&image.at(0, y), image.size.x, &sheet.pixels[(corner.y + y) * size.x + corner.x]);
        host.notice(fmt::format("{}: {}", number + 1, fmt::join(variation.flags, " ")));
    }
    return sheet;
}

}  // namespace

Image picture_of(const Still& still) {
    const Progress drawing = stage_of(still.progress, 0, 0.9);
    Image image = still.job.variations > 0 ? contact_sheet(still.job, still.host, drawing)
                                           : Renderer().capture(still.frame(), {}, drawing);
    drawing(1);
    return image;
}

}  // namespace sapwood
