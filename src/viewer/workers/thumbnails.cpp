#include "viewer/workers/thumbnails.hpp"

#include "base/thread_pool.hpp"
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
    if (slot.growing.valid() ||
        std::ranges::count_if(slots_, [](const auto& other) { return other.second.growing.valid(); }) >= at_once)
        return {};
    slot.cancelled = false;
    slot.growing = in_background([&slot, size, load] {
        Scene scene = load();
        scene.settings.picture_size = size;
        scene.settings.explain.shown = false;
        FrameBuilder builder;
        return builder.shoot(scene, builder.final_shot(scene, [&] { return slot.cancelled.load(); }));
    });
    return {};
}

bool Thumbnails::busy() const {
    return std::ranges::any_of(slots_, [](const auto& entry) { return entry.second.growing.valid(); });
}

void Thumbnails::paint(Slot& slot) {
    try {
        const Frame frame = slot.growing.get();
        if (!renderer_) renderer_.emplace();
        renderer_->begin(frame, slot.painted.emplace(Target::Options{frame.size()}), {.behind_transparent = vec4(1)});
        renderer_->finish();
    } catch (const Cancelled&) {  // it starts again if it is wanted again
    } catch (const std::exception& error) {
        slot.failure = error.what();
    }
}

void Thumbnails::collect() {
    constexpr std::size_t most_thumbnails = 150;
    bool painted = false;
    for (auto& [key, slot] : slots_) {
        if (slot.last_wanted < frame_) slot.cancelled = true;
        if (painted || !slot.growing.valid() ||
            slot.growing.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
            continue;
        paint(slot);
        painted = true;
    }
    if (slots_.size() > most_thumbnails)
        std::erase_if(slots_, [&](const auto& entry) {
            return entry.second.last_wanted < frame_ && !entry.second.growing.valid();
        });
    ++frame_;
}

}  // namespace sapwood
