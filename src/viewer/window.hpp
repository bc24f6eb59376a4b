#pragma once

#include <functional>
#include <memory>
#include <string>

#include "render/gl/headless.hpp"
#include "viewer/window_event.hpp"

namespace sapwood {

// A window to draw in with GL: GLFW's in desktop/, and a page's canvas in browser/. Throws where there is no display.
class Window {
public:
    enum class Shown { yes, no };
    enum class Cursor { arrow, hand, text };

    Window(ivec2 size, Shown shown);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    ivec2 size() const;              // in the units of the pointer and of Dear ImGui
    ivec2 framebuffer_size() const;  // in pixels; 0 by 0 when minimised
    float content_scale() const;     // pixels per point: the monitor's, unless SAPWOOD_SCALE is set
    bool used_by_touch() const;      // rather than with a mouse

    // Whether the user has asked to close it since the last call. If so it is brought forward, to be able to answer.
    bool take_close_request();

    // Calls `take` for each pending event. If there are none, it waits for up to `seconds`; a web page never waits.
    // Windows and macOS do not return from that while the window is being resized, so `redraw` is called meanwhile.
    void read_events(double seconds, const std::function<void(const WindowEvent&)>& take,
                     const std::function<void()>& redraw);

    // Ends that wait, from any thread.
    static void wake();

    void set_title(const std::string& title);
    void set_cursor(Cursor cursor);
    void set_typing(bool typing);     // a phone then shows its keyboard
    void set_full_screen(bool full);  // on the monitor that it is mostly on
    bool full_screen() const;

    std::string clipboard() const;
    void set_clipboard(const std::string& text);

    // Makes the context current on the calling thread, until the result is destroyed.
    std::unique_ptr<Context> borrow_context() const;

    // Shows what has been drawn.
    void present();

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

}  // namespace sapwood
