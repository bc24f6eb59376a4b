#pragma once

#include <functional>
#include <memory>

#include "scene/scene.hpp"

namespace sapwood {

// The scene in the window, and its undo stack. Scenes are immutable, so other threads can hold one.
class Document {
public:
    // Where a copy of the scene is stored: in a file or a preset, only in History, or nowhere.
    enum class Kept { saved, in_history, nowhere };

    Document(const Scene& scene, const std::string& name, Kept kept = Kept::saved) : now_(opened(scene, name, kept)) {}

    const Scene& scene() const { return *now_.scene; }
    const std::shared_ptr<const Scene>& shared() const { return now_.scene; }
    const std::string& name() const { return now_.origin->name; }
    const Settings& as_opened() const { return now_.origin->settings; }

    // A random id, chosen when the scene is opened, so that no two windows share one.
    Key id() const { return now_.origin->id; }

    // Makes this the document that a window had before it was reloaded, so that History keeps one copy of the two.
    void resume(Key earlier_id) { now_.origin->id = earlier_id; }

    bool was_changed() const { return now_.origin->versions > 0; }
    bool is_saved() const { return now_.version == now_.origin->saved_version; }
    void note_saved_as(const std::string& name);

    void open(const Scene& scene, const std::string& name, Kept kept);

    // Changes made before the next end_gesture are undone together.
    void change(const std::function<void(Scene&)>& make_change);
    void end_gesture() { in_gesture_ = false; }

    // Makes no undo step, and does not mark the scene as unsaved.
    void move_camera(const Camera& camera);

    void forget_past() { past_.clear(); }
    bool can_undo() const { return !past_.empty(); }
    bool can_redo() const { return !future_.empty(); }
    void undo() { move_between_stacks(past_, future_); }
    void redo() { move_between_stacks(future_, past_); }

private:
    // Shared by all the undo states that derive from one opened scene.
    struct Origin {
        Key id;
        std::string name;
        Settings settings;
        int versions, saved_version;
    };

    struct State {
        std::shared_ptr<const Scene> scene;
        std::shared_ptr<Origin> origin;
        int version = 0;
    };

    static State opened(Scene scene, const std::string& name, Kept kept);
    void remember();
    void move_between_stacks(std::vector<State>& from, std::vector<State>& to);

    State now_;
    std::vector<State> past_, future_;
    bool in_gesture_ = false;
};

}  // namespace sapwood
