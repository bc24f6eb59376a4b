#include "viewer/ui/gui.hpp"

#include <cctype>
#include <utility>

#include <imgui.h>
#include <imgui_impl_opengl3.h>

#include "render/gl/gl.hpp"
#include "viewer/ui/foreign_letters.hpp"
#include "viewer/ui/imgui_bridge.hpp"
#include "viewer/ui/pointer_claims.hpp"
#include "viewer/ui/theme.hpp"

namespace sapwood {
namespace {

using Kind = WindowEvent::Kind;
using Action = WindowEvent::Action;

// Whether the key only types a character into a text field, and so is not a command.
bool only_types(const WindowEvent& key) {
    return key.code < keys::enter && (key.modifiers & ~keys::shift) == 0 && ImGui::GetIO().WantTextInput;
}

}  // namespace

Gui::Gui(Window& window) : window_(window) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    bridge::connect(window);
    ImGui_ImplOpenGL3_Init(gl::is_es() ? "#version 300 es" : "#version 330 core");
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::GetIO().BackendPlatformUserData = nullptr;
    ImGui::DestroyContext();
}

void Gui::read_events(double seconds, const std::function<void()>& redraw) {
    window_.read_events(
        seconds,
        [&](const WindowEvent& event) {
            if (event.kind == Kind::redraw) return wake();
            events_.push_back(event);
        },
        redraw);
}

// Dear ImGui samples input once a frame, so on a slow frame a quick click or keystroke would be lost or land in the
// wrong place. Events therefore wait in a queue, and each press or release gets a frame of its own. Plain typing is
// the exception, or it would fall behind.
void Gui::deliver_events() {
    for (bool moved = false, typed = false; !events_.empty();) {
        const WindowEvent event = events_.front();
        const bool is_command = event.kind == Kind::key && !only_types(event);
        if ((event.kind == Kind::button && (moved || typed)) || (is_command && typed)) return;
        // Whether a second click counts depends on what the first has left under the pointer.
        if (is_second_click(event) && ImGui::GetFrameCount() <= released_in_) return;
        // A gesture depends on whether the finger landed on a panel, which Dear ImGui knows only after a frame.
        if (event.kind == Kind::finger && moved && touch_.undecided()) return;
        events_.pop_front();
        wake();
        deliver(event);
        moved |= event.kind == Kind::pointer;
        typed |= event.kind == Kind::letter && ImGui::GetIO().WantTextInput;
        if (event.kind == Kind::button || (is_command && event.action != Action::hold)) return;
    }
}

void Gui::deliver(const WindowEvent& event) {
    const ImGuiIO& io = ImGui::GetIO();
    switch (event.kind) {
        case Kind::pointer: pointer_ = event.amount; break;
        case Kind::scroll: bridge::send_scroll(event.amount); break;
        case Kind::button: deliver_button(event); break;
        case Kind::key:
        case Kind::letter: deliver_key(event); break;
        case Kind::finger: {
            std::vector<WindowEvent> made = touch_.translate(
                event, {io.WantCaptureMouse, !ui::drags_are_claimed(), theme::scaled(8), theme::scaled(80)});
            events_.insert(events_.begin(), made.begin(), made.end());
            break;
        }
        case Kind::file: input_.dropped.push_back(event.text); break;
        case Kind::picked: input_.picked.push_back(event.text); break;
        case Kind::redraw: break;
    }
}

// Letter shortcuts are matched by key. Punctuation is matched by the typed character, because some layouts need Shift
// or AltGr for it.
void Gui::deliver_key(const WindowEvent& event) {
    ImGuiIO& io = ImGui::GetIO();
    const auto is_sign = [](int code) { return code > ' ' && code < 127 && std::isalnum(code) == 0; };
    if (event.kind == Kind::letter) {
        io.AddInputCharacter(event.code);
        const int code = event.code < 128 ? event.code : last_key_.key;  // a Russian keyboard has letters for brackets
        if (is_sign(code) && !io.WantTextInput) input_.keys.push_back({code, 0, last_key_.repeated});
        return;
    }
    bridge::send_modifiers(event.modifiers);
    bridge::send_key(event.code, event.action != Action::release);
    last_key_ = {event.code, event.modifiers, event.action == Action::hold};
    if (!is_sign(event.code) && event.action != Action::release && !io.WantTextInput) input_.keys.push_back(last_key_);
}

// Detects double clicks from the events' timestamps, so that a slow frame between two clicks does not separate them.
bool Gui::is_second_click(const WindowEvent& event) const {
    return event.kind == Kind::button && event.code == 0 && event.action == Action::press && clicks_ == 1 &&
           event.time - clicked_when_ < 0.4 &&
           glm::distance(pointer_, clicked_at_) < theme::scaled(theme::touch() ? 20 : 5);
}

void Gui::deliver_button(const WindowEvent& event) {
    const bool pressed = event.action == Action::press;
    bridge::send_modifiers(event.modifiers);
    if (!pressed) released_in_ = ImGui::GetFrameCount() + 1;
    if (pressed && event.code == 0) {
        clicks_ = is_second_click(event) ? 2 : 1;
        clicked_at_ = pointer_;
        clicked_when_ = event.time;
        if (ui::take_spent_click() && clicks_ == 2) return;
    }
    buttons_ = pressed ? buttons_ | 1U << event.code : buttons_ & ~(1U << event.code);
}

void Gui::follow_window() {
    ImGuiIO& io = ImGui::GetIO();
    const vec2 size = glm::max(window_.size(), 1), pixels = glm::max(window_.framebuffer_size(), 1);
    io.DisplaySize = to_imgui(size);
    io.DisplayFramebufferScale = to_imgui(pixels / size);
    const auto now = std::chrono::steady_clock::now();
    io.DeltaTime = std::max(std::chrono::duration<float>(now - std::exchange(last_frame_, now)).count(), 1e-4f);
    const vec2 scales(window_.content_scale(), pixels.x / size.x);
    // scales.y jitters from rounding during a resize.
    if (glm::distance(scales, scales_) < 0.01f && window_.used_by_touch() == theme::touch() && !ui::has_new_letters())
        return;
    scales_ = scales;
    theme::apply(scales.x, scales.y, window_.used_by_touch());
}

Gui::Input Gui::begin_frame() {
    frames_owed_ = std::max(0, frames_owed_ - 1);
    follow_window();
    deliver_events();
    bridge::send_pointer(pointer_, buttons_);
    ImGui_ImplOpenGL3_NewFrame();
    ImGui::NewFrame();
    if (ImGuiIO& io = ImGui::GetIO(); io.MouseClicked[0]) {
        io.MouseClickedCount[0] = static_cast<ImU16>(clicks_);
        io.MouseDoubleClicked[0] = clicks_ == 2;
    }
    return std::exchange(input_, {});
}

void Gui::end_frame() {
    const ImGuiMouseCursor cursor = ImGui::GetMouseCursor();
    window_.set_cursor(cursor == ImGuiMouseCursor_Hand        ? Window::Cursor::hand
                       : cursor == ImGuiMouseCursor_TextInput ? Window::Cursor::text
                                                              : Window::Cursor::arrow);
    window_.set_typing(ImGui::GetIO().WantTextInput);
    if (ui::has_new_letters()) wake();
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    window_.present();
}

}  // namespace sapwood
