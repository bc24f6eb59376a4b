#pragma once

#include <map>
#include <vector>

#include "viewer/window_event.hpp"

namespace sapwood {

// Translates touches into mouse events. A tap clicks and a drag drags, but a vertical swipe over a panel scrolls it.
// Two fingers on the picture pan and zoom.
class Touch {
public:
    struct Surroundings {
        bool on_panel = false;  // where the first finger came down
        bool scrolls = true;    // a panel does, except under a widget that takes drags in any direction
        float slop = 8;         // how far a tap may wander, in window units
        float notch = 80;       // how far a panel scrolls for a notch of the wheel
    };

    static constexpr float zoom_per_notch = 1.15f;

    std::vector<WindowEvent> translate(const WindowEvent& finger, const Surroundings& around);
    bool undecided() const { return gesture_ == Gesture::undecided; }

private:
    enum class Gesture { undecided, drag, scroll, pinch, spent };

    void press(const WindowEvent& finger, const Surroundings& around);
    void move(const WindowEvent& finger, const Surroundings& around);
    void release(const WindowEvent& finger);
    void point_at(vec2 place);
    void button(int number, WindowEvent::Action action);
    vec2 middle() const;
    float spread() const;

    std::map<int, vec2> fingers_;
    Gesture gesture_ = Gesture::spent;
    vec2 start_{0};
    std::vector<WindowEvent> made_;
};

}  // namespace sapwood
