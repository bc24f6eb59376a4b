#include "render/software_strokes.hpp"

#include "base/thread_pool.hpp"
#include "view/rasteriser.hpp"

namespace sapwood {
namespace {

// Left to itself, the compiler calls each of the wind's small functions, which takes a quarter of a frame.
[[gnu::flatten]] ScreenLine line_on_screen(const glsl::Projector& projector, const Stroke& stroke) {
    return projector.screen_line_of(texels_of(stroke));
}

}  // namespace

bool pays_to_paint_on_cpu(const Frame& frame) {
    const Look& look = frame.state.look;
    const bool strokes_alone = std::ranges::equal(look.traits().passes, traits_of(Style::flat).passes);
    return strokes_alone && !look.traits().outlined && look.detail == Detail::adaptive && !any_leaves(frame.state) &&
           !frame.overlay && !frame.ghost && !frame.new_wood && frame.geometry->instances() > 10'000 &&
           frame.view.size.x * frame.view.size.y <= 4096 * 4096;  // larger ones may be drawn in bands
}

Scene as_paintable_on_cpu(Scene scene) {
    std::erase_if(scene.edits, [](const Edit& edit) { return edit.address.parameter->key == "look.style"; });
    scene.settings.look.style = Style::flat;
    scene.settings.explain = {};
    scene.compared.clear();
    return scene;
}

Image paint_on_cpu(const Frame& frame, vec4 background) {
    constexpr int band_rows = 48, run = 8192;  // a band stays in the cache, and a run of strokes is one thread's job
    const std::vector<Batch>& batches = frame.geometry->batches;
    const std::span<const Stroke> strokes = batches.empty() ? std::span<const Stroke>() : batches.front().strokes;
    const glsl::Projector projector = projector_of(frame);
    const ivec2 size = frame.size();
    const int bands = (size.y + band_rows - 1) / band_rows, count = static_cast<int>(strokes.size());
    std::vector<std::vector<ScreenLine>> bins(static_cast<std::size_t>(bands) *
                                              (count / run + 1));  // by run, then by band
    parallel_ranges(count, run, [&](int first, int end) {
        for (int i = first; i < end; ++i) {
            const ScreenLine line = line_on_screen(projector, strokes[i]);
            if (!shows(line, size)) continue;
            const float reach = 2 * std::max(line.radii.x, line.radii.y) + 1;
            const vec2 rows(std::min(line.a.y, line.b.y) - reach, std::max(line.a.y, line.b.y) + reach);
            const ivec2 touched = glm::clamp(rows / float{band_rows}, 0.f, static_cast<float>(bands - 1));
            for (int band = touched.x; band <= touched.y; ++band) bins[first / run * bands + band].push_back(line);
        }
    });
    Image image{size, std::vector<Colour>(static_cast<std::size_t>(size.x) * size.y), background.a == 1};
    parallel_for(bands, [&](std::size_t band) {
        const int top = static_cast<int>(band) * band_rows;
        Rasteriser rasteriser(size.x, top, std::min(top + band_rows, size.y));
        for (int nearest = count / run; nearest >= 0; --nearest) {
            const std::vector<ScreenLine>& lines = bins[nearest * bands + band];
            for (auto line = lines.rbegin(); line != lines.rend(); ++line) rasteriser.add(*line);
        }
        rasteriser.resolve(background, image.pixels);
    });
    return image;
}

}  // namespace sapwood
