#include "viewer/ui/touch.hpp"

#include <utility>

namespace sapwood {

std::vector<WindowEvent> Touch::translate(const WindowEvent& finger, const Surroundings& around) {
    if (finger.action == WindowEvent::Action::press)
        press(finger, around);
    else if (fingers_.contains(finger.code))
        finger.action == WindowEvent::Action::hold ? move(finger, around) : release(finger);
    for (WindowEvent& event : made_) event.time = finger.time;
    return std::exchange(made_, {});
}

void Touch::press(const WindowEvent& finger, const Surroundings& around) {
    if (fingers_.empty()) {
        gesture_ = Gesture::undecided;
        point_at(start_ = fingers_[finger.code] = finger.amount);
    } else if (fingers_.size() == 1 && !around.on_panel) {
        fingers_[finger.code] = finger.amount;
        if (std::exchange(gesture_, Gesture::pinch) == Gesture::drag) button(0, WindowEvent::Action::release);
        point_at(middle());
        button(1, WindowEvent::Action::press);
    }
}

void Touch::move(const WindowEvent& finger, const Surroundings& around) {
    const float spread_before = spread();
    const vec2 place = finger.amount, before = std::exchange(fingers_[finger.code], place),
               way = glm::abs(place - start_);
    if (gesture_ == Gesture::undecided && glm::length(way) > around.slop) {
        gesture_ = around.on_panel && around.scrolls && way.y > way.x ? Gesture::scroll : Gesture::drag;
        if (gesture_ == Gesture::drag) button(0, WindowEvent::Action::press);
    }
    if (gesture_ == Gesture::drag) point_at(place);
    if (gesture_ == Gesture::scroll)
        made_.push_back({WindowEvent::Kind::scroll, {0, (place.y - before.y) / around.notch}});
    if (gesture_ != Gesture::pinch) return;
    point_at(middle());
    made_.push_back({WindowEvent::Kind::scroll, {0, std::log(spread() / spread_before) / std::log(zoom_per_notch)}});
}

// A touch that the system cancels is released at `nowhere`, and does not count as a tap.
void Touch::release(const WindowEvent& finger) {
    const bool tapped = gesture_ == Gesture::undecided && finger.amount != nowhere;
    if (tapped) button(0, WindowEvent::Action::press);
    if (tapped || gesture_ == Gesture::drag) button(0, WindowEvent::Action::release);
    if (gesture_ == Gesture::pinch) button(1, WindowEvent::Action::release);
    gesture_ = Gesture::spent;
    fingers_.erase(finger.code);
    if (fingers_.empty()) point_at(nowhere);  // or a tooltip would stay
}

void Touch::point_at(vec2 place) { made_.push_back({WindowEvent::Kind::pointer, place}); }
void Touch::button(int number, WindowEvent::Action action) {
    made_.push_back({WindowEvent::Kind::button, {}, number, action});
}

vec2 Touch::middle() const { return (fingers_.begin()->second + fingers_.rbegin()->second) / 2.f; }
float Touch::spread() const {
    return std::max(glm::distance(fingers_.begin()->second, fingers_.rbegin()->second), 1.f);
}

}  // namespace sapwood
