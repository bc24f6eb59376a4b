#include "viewer/workers/thumbnails.hpp"

#include "base/thread_pool.hpp"
#include "scene/files/presets.hpp"
#include "scene/frame_builder.hpp"

namespace sapwood {

GLuint Thumbnails::texture(std::size_t index, ivec2 size) {
    constexpr std::size_t at_once = 3;
    painted_.resize(presets().size());
    if (painted_[index]) return painted_[index]->texture();
    const bool under_way = std::ranges::any_of(growing_, [&](const auto& job) { return job.first == index; });
    if (under_way || growing_.size() >= at_once) return 0;
    growing_.emplace_back(index, in_background([this, index, size] {
                              Scene scene = load_preset(presets()[index].name);
                              scene.settings.picture_size = size;
                              FrameBuilder builder;
                              return builder.shoot(scene,
                                                   builder.final_shot(scene, [this] { return closing_.load(); }));
                          }));
    return 0;
}

void Thumbnails::collect() {
    for (auto& [index, job] : growing_) {
        if (job.wait_for(std::chrono::seconds(0)) != std::future_status::ready) continue;
        const Frame frame = job.get();
        if (!renderer_) renderer_.emplace();
        renderer_->begin(frame, painted_[index].emplace(Target::Options{frame.size()}));
        renderer_->finish();
    }
    std::erase_if(growing_, [](const auto& job) { return !job.second.valid(); });
}

}  // namespace sapwood
