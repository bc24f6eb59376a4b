#include "viewer/document.hpp"

#include <random>
#include <utility>

namespace sapwood {

Document::State Document::opened(Scene scene, const std::string& name, Kept kept) {
    scene.shot.reset();
    std::random_device random;
    const Origin origin{Key{random()} << 32 | random(), name, scene.settings, kept == Kept::nowhere ? 1 : 0,
                        kept == Kept::saved ? 0 : -1};
    return {std::make_shared<const Scene>(std::move(scene)), std::make_shared<Origin>(origin)};
}

void Document::open(const Scene& scene, const std::string& name, Kept kept) {
    remember();
    now_ = opened(scene, name, kept);
}

void Document::note_saved_as(const std::string& name) {
    now_.origin->name = name;
    now_.origin->saved_version = now_.version;
}

void Document::change(const std::function<void(Scene&)>& make_change) {
    auto changed = std::make_shared<Scene>(scene());
    make_change(*changed);
    if (!std::exchange(in_gesture_, true)) remember();
    now_.scene = std::move(changed);
    now_.version = ++now_.origin->versions;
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

void Document::move_between_stacks(std::vector<State>& from, std::vector<State>& to) {
    if (from.empty()) return;
    to.push_back(std::exchange(now_, from.back()));
    from.pop_back();
    in_gesture_ = false;
    if (now_.origin == to.back().origin) move_camera(to.back().scene->settings.camera);
}

}  // namespace sapwood
