#pragma once

#include <deque>
#include <string>
#include <vector>

#include "viewer/window.hpp"

namespace sapwood {

struct KeyPress {
    int key = 0, modifiers = 0;  // GLFW's
    bool repeated = false;
};

// Dear ImGui in a window, and the input that reaches it.
class Gui {
public:
    // What the frame has to act on, beyond what its widgets see.
    struct Input {
        std::vector<KeyPress> keys;
        std::vector<std::string> dropped_files;
    };

    explicit Gui(const Window& window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    bool has_input() const { return !events_.empty(); }

    // Whether input is waiting, or the widgets have yet to settle after it.
    bool restless() const { return has_input() || frames_owed_ > 0; }
    void wake() { frames_owed_ = 3; }

    Input begin_frame();
    void end_frame();

private:
    struct Event {
        enum class Kind { pointer, button, scroll, key, letter } kind;
        vec2 amount{0};
        int code = 0, scancode = 0, action = 0, modifiers = 0;
        double time = 0;
    };

    void listen();
    void deliver_events();
    void count_click(double time);
    void follow_content_scale();

    const Window& window_;
    std::deque<Event> events_;
    Input input_;
    vec2 pointer_{-1e30f};
    unsigned buttons_ = 0;
    vec2 clicked_at_{0};
    double clicked_when_ = -1;
    int clicks_ = 0;  // in quick succession
    float content_scale_ = 0;
    int frames_owed_ = 3;
};

}  // namespace sapwood
