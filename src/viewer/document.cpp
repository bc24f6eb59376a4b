#include "viewer/document.hpp"

#include <utility>

namespace sapwood {

Document::State Document::opened(Scene scene, const std::string& name) {
    scene.shot.reset();
    const auto shared = std::make_shared<const Scene>(std::move(scene));
    return {shared, shared, name};
}

void Document::open(const Scene& scene, const std::string& name) {
    remember();
    now_ = opened(scene, name);
}

void Document::change(const std::function<void(Scene&)>& make_change) {
    auto changed = std::make_shared<Scene>(scene());
    make_change(*changed);
    if (!std::exchange(in_gesture_, true)) remember();
    now_.scene = std::move(changed);
}

void Document::move_camera(const Camera& camera) {
    auto moved = std::make_shared<Scene>(scene());
    moved->settings.camera = camera;
    now_.scene = std::move(moved);
}

void Document::remember() {
    constexpr std::size_t deepest = 500;
    if (past_.size() == deepest) past_.erase(past_.begin());
    past_.push_back(now_);
    future_.clear();
}

void Document::travel(std::vector<State>& from, std::vector<State>& to) {
    if (from.empty()) return;
    to.push_back(std::exchange(now_, from.back()));
    from.pop_back();
    in_gesture_ = false;
    if (now_.as_opened == to.back().as_opened) move_camera(to.back().scene->settings.camera);
}

}  // namespace sapwood
