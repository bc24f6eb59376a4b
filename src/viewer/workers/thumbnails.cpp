#include "viewer/workers/thumbnails.hpp"

#include "base/thread_pool.hpp"
#include "embedded/thumbnail_files.hpp"
#include "media/pictures/image_file.hpp"
#include "scene/limits.hpp"
#include "view/frame_builder.hpp"

namespace sapwood {

void Thumbnails::clear() {
    for (auto& [key, slot] : slots_) slot.cancelled = true;
    slots_.clear();
    renderer_.reset();
}

Thumbnails::Picture Thumbnails::get(const std::string& key, ivec2 size, const std::function<Scene()>& load) {
    const int at_once = threads_allowed() ? 3 : 1;
    Slot& slot = slots_[fmt::format("{}x{} {}", size.x, size.y, key)];
    slot.last_wanted = frame_;
    if (slot.painted || !slot.failure.empty()) return {slot.painted ? slot.painted->texture() : 0, slot.failure};
    if (slot.busy() || std::ranges::count_if(slots_, [](const auto& other) { return other.second.busy(); }) >= at_once)
        return {};
    slot.cancelled = false;
    auto make = [size, load, scene = std::optional<Scene>(),
                 builder = FrameBuilder()](const CancelCheck& stop) mutable {
        if (!scene) scene = load();
        scene->settings.picture_size = size;
        scene->settings.explain = {};
        scene->settings.quality = Grade::good;
        scene->compared.clear();
        return builder.shoot(*scene, builder.final_shot(*scene, stop));
    };
    if (threads_allowed())
        slot.growing = in_background([&slot, make]() mutable { return make([&] { return slot.cancelled.load(); }); });
    else
        slot.resume = make;
    return {};
}

Thumbnails::Picture Thumbnails::of_preset(std::string_view name) {
    const std::string file = fmt::format("{}.webp", name);
    const auto found = thumbnail_files().find(file);
    if (found == thumbnail_files().end()) return {0, "It has no picture; run scripts/thumbnails."};
    return of_bitmap(file, [&] { return decode_image(found->second, limit::picture_side); });
}

Thumbnails::Picture Thumbnails::of_bitmap(const std::string& key, const std::function<Bitmap()>& make) {
    Slot& slot = slots_[key];
    slot.last_wanted = frame_;
    if (!slot.painted) {
        Bitmap bitmap = make();
        slot.painted.emplace(Target::Options{bitmap.size}).write({bitmap.size, std::move(bitmap.pixels)});
    }
    return {slot.painted->texture()};
}

bool Thumbnails::busy() const {
    return std::ranges::any_of(slots_, [](const auto& entry) { return entry.second.busy(); });
}

void Thumbnails::paint(Slot& slot) {
    try {
        const Frame frame = slot.resume ? slot.resume(end_of_slice()) : slot.growing.get();
        slot.resume = nullptr;
        if (!renderer_) renderer_.emplace();
        renderer_->begin(frame, slot.painted.emplace(Target::Options{frame.size()}), {.behind_transparent = vec4(1)});
        renderer_->finish();
    } catch (const Cancelled&) {  // it goes on, or starts again, if it is still wanted
        if (slot.cancelled) slot.resume = nullptr;
    } catch (const std::exception& error) {
        slot.failure = error.what();
        slot.resume = nullptr;
    }
}

void Thumbnails::collect() {
    constexpr std::size_t most_thumbnails = 150;
    bool painted = false;
    for (auto& [key, slot] : slots_) {
        if (slot.last_wanted < frame_) slot.cancelled = true;
        const bool grown =
            slot.growing.valid() && slot.growing.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
        if (painted || !(grown || slot.resume)) continue;
        paint(slot);
        painted = true;
    }
    if (slots_.size() > most_thumbnails)
        std::erase_if(slots_,
                      [&](const auto& entry) { return entry.second.last_wanted < frame_ && !entry.second.busy(); });
    ++frame_;
}

}  // namespace sapwood
