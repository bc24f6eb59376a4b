#pragma once

#include <chrono>
#include <deque>
#include <string>
#include <vector>

#include "viewer/ui/touch.hpp"
#include "viewer/window.hpp"

namespace sapwood {

struct KeyPress {
    int key = 0, modifiers = 0;  // as in `keys`
    bool repeated = false;
};

// Dear ImGui in a window, and the input that reaches it.
class Gui {
public:
    // What the frame has to act on, beyond what its widgets see.
    struct Input {
        std::vector<KeyPress> keys;
        std::vector<std::string> dropped, picked;  // files
    };

    explicit Gui(Window& window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    // Waits for up to `seconds` if nothing has happened.
    void read_events(double seconds = 0, const std::function<void()>& redraw = {});
    bool has_input() const { return !events_.empty(); }

    // Whether input is waiting, or the widgets have yet to settle after it.
    bool restless() const { return has_input() || frames_owed_ > 0; }
    void wake() { frames_owed_ = 3; }

    Input begin_frame();
    void end_frame();

private:
    void deliver_events();
    void deliver(const WindowEvent& event);
    void deliver_key(const WindowEvent& event);
    bool is_second_click(const WindowEvent& event) const;
    void deliver_button(const WindowEvent& event);
    void follow_window();

    Window& window_;
    std::deque<WindowEvent> events_;
    Touch touch_;
    Input input_;
    vec2 pointer_ = nowhere;
    unsigned buttons_ = 0;
    KeyPress last_key_;
    vec2 clicked_at_{0};
    double clicked_when_ = -1;
    int clicks_ = 0;       // in quick succession
    int released_in_ = 0;  // the number of the frame that got the last release
    vec2 scales_{0};       // pixels per point, and pixels per window unit
    std::chrono::steady_clock::time_point last_frame_ = std::chrono::steady_clock::now();
    int frames_owed_ = 3;
};

}  // namespace sapwood
