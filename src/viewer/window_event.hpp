#pragma once

#include <string>

#include "base/geometry.hpp"

namespace sapwood {

// A printable key's code is its lower-case ASCII character in the user's layout. These are the codes of the others.
namespace keys {
enum : int {
    none = 0,
    enter = 256,
    escape,
    tab,
    backspace,
    remove,
    insert,
    left,
    right,
    up,
    down,
    home,
    end,
    f1,
    f11,
    pause,
};
enum : int { shift = 1, control = 2, alt = 4 };  // a Mac's Command key is `control`
}  // namespace keys

// What a window reports, in the same terms on every system.
struct WindowEvent {
    enum class Kind {
        pointer,  // has moved to `amount`
        button,   // 0 is the left, 1 the right and 2 the middle
        scroll,   // by `amount`, in notches of a wheel
        key,      // `code` is keys::none if only the modifiers have changed
        letter,   // typed
        finger,   // number `code`, at `amount`
        file,     // `text` is the path of one that was dropped
        picked,   // the same, from the page's file picker
        redraw,
    };
    enum class Action { release, press, hold };  // `hold` is a key repeat, or a finger that moves

    Kind kind = Kind::redraw;
    vec2 amount{0};
    int code = 0;
    Action action = Action::press;
    int modifiers = 0;
    double time = 0;  // in seconds
    std::string text;
};

inline constexpr vec2 nowhere{-1e30f};  // the position of a pointer outside the window

}  // namespace sapwood
