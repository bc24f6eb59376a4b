// The page has made the canvas and its context, and listens for input: see src/web.
#include "viewer/window.hpp"

#include <algorithm>

#include "viewer/browser/host.hpp"

namespace sapwood {

using emscripten::val;

struct Window::Native {
    val canvas = host()["canvas"];

    ivec2 pair(const char* x, const char* y) const { return {canvas[x].as<int>(), canvas[y].as<int>()}; }
};

Window::Window(ivec2, Shown) : native_(std::make_unique<Native>()) {}
Window::~Window() = default;

ivec2 Window::size() const { return native_->pair("clientWidth", "clientHeight"); }
ivec2 Window::framebuffer_size() const { return native_->pair("width", "height"); }
float Window::content_scale() const { return host().call<float>("density"); }
bool Window::used_by_touch() const { return host().call<bool>("isTouchScreen"); }
bool Window::take_close_request() { return false; }

void Window::read_events(double, const std::function<void(const WindowEvent&)>& take, const std::function<void()>&) {
    for (const val& event : emscripten::vecFromJSArray<val>(host().call<val>("takeEvents")))
        take({.kind = static_cast<WindowEvent::Kind>(event["kind"].as<int>()),
              .amount = {event["x"].as<float>(), event["y"].as<float>()},
              .code = event["code"].as<int>(),
              .action = static_cast<WindowEvent::Action>(event["action"].as<int>()),
              .modifiers = event["modifiers"].as<int>(),
              .time = event["time"].as<double>(),
              .text = event["text"].as<std::string>()});
}

void Window::wake() {}

void Window::set_title(const std::string& title) { host().call<void>("setTitle", title); }
void Window::set_cursor(Cursor cursor) { host().call<void>("setCursor", static_cast<int>(cursor)); }
void Window::set_typing(bool typing) { host().call<void>("setTyping", typing); }
void Window::set_full_screen(bool full) { host().call<void>("setFullScreen", full); }
bool Window::full_screen() const { return host().call<bool>("isFullScreen"); }

std::string Window::clipboard() const { return host().call<std::string>("pasted"); }
void Window::set_clipboard(const std::string& text) { host().call<void>("copy", text); }

std::unique_ptr<Context> Window::borrow_context() const { return std::make_unique<Context>(); }

void Window::present() {}

}  // namespace sapwood
