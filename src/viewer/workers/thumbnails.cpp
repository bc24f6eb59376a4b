#include "viewer/workers/thumbnails.hpp"

#include "base/thread_pool.hpp"
#include "scene/files/presets.hpp"
#include "scene/stage.hpp"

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
                              Replay replay;
                              return shoot(replay, scene,
                                           final_shot(replay, scene, [this] { return closing_.load(); }));
                          }));
    return 0;
}

void Thumbnails::collect(Renderer& renderer) {
    for (auto& [index, job] : growing_) {
        if (job.wait_for(std::chrono::seconds(0)) != std::future_status::ready) continue;
        const Picture picture = job.get();
        renderer.paint(picture, painted_[index].emplace(picture.size()));
    }
    std::erase_if(growing_, [](const auto& job) { return !job.second.valid(); });
}

}  // namespace sapwood
