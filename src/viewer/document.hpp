#pragma once

#include <functional>
#include <memory>

#include "scene/scene.hpp"

namespace sapwood {

// The scene in the window, and its history. Scenes are never changed in place, so other threads can hold one.
class Document {
public:
    Document(const Scene& scene, const std::string& name) : now_(opened(scene, name)) {}

    const Scene& scene() const { return *now_.scene; }
    const std::shared_ptr<const Scene>& shared() const { return now_.scene; }
    const std::string& name() const { return now_.name; }
    const Settings& as_opened() const { return now_.as_opened->settings; }

    void open(const Scene& scene, const std::string& name);

    // Changes made before the next end_gesture are undone together.
    void change(const std::function<void(Scene&)>& make_change);
    void end_gesture() { in_gesture_ = false; }

    // Looking around is not history.
    void move_camera(const Camera& camera);

    bool can_undo() const { return !past_.empty(); }
    bool can_redo() const { return !future_.empty(); }
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }

private:
    struct State {
        std::shared_ptr<const Scene> scene, as_opened;
        std::string name;
    };

    static State opened(Scene scene, const std::string& name);
    void remember();
    void travel(std::vector<State>& from, std::vector<State>& to);

    State now_;
    std::vector<State> past_, future_;
    bool in_gesture_ = false;
};

}  // namespace sapwood
