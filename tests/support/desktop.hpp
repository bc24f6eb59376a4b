#pragma once

#include <optional>

#include "scene/scene.hpp"
#include "support/process.hpp"

namespace sapwood::test {

// A test of the real window, on an X server of its own, driven by xdotool and aimed by viewer/probe.hpp.
class OnDesktop : public InFolder {
protected:
    void SetUp() override;
    void TearDown() override;

    void launch(const Words& arguments, const Words& environment = {});
    void launch_program(const Words& command, const Words& environment);
    Words on_display() const { return {"DISPLAY=" + display_}; }
    Process& viewer() { return *viewer_; }
    const std::string& window() const { return window_; }
    std::string xdotool(const Words& arguments) const;

    // What the probe says now; empty if it does not mention the name.
    std::string shown(const std::string& name) const;
    double number(const std::string& name) const { return std::stod("0" + shown(name)); }
    void wait_for(const std::string& name, const std::string& fragment) const;

    // Waits until the window has dealt with all input so far, and its picture is up to date.
    void settle() const;

    // A point of a control, by shares of its width and height.
    vec2 place_of(const std::string& name, vec2 share = {0.5f, 0.5f}) const;

    // Its left, top, right and bottom.
    vec4 bounds_of(const std::string& name) const;

    std::string title() const { return xdotool({"getwindowname", window_}); }
    void resize(ivec2 size) const;
    void scrub_to(float share) const;

    // With the scissors, which it then puts away.
    void cut_a_limb() const;

    void move_to(vec2 point) const;
    void click(vec2 point) const;
    void click(const std::string& name) const { click(place_of(name)); }
    void drag(vec2 from, vec2 to, const std::string& button = "1") const;
    void press(const std::string& keys) const { xdotool({"key", keys}); }
    void type_line(const std::string& text) const;
    void save_as(const std::string& name) const;

    // The window's scene, by way of a new file.
    Scene saved() const;

    // As a file manager would, through the XDND protocol.
    void drop(const fs::path& file) const;

    void capture_window(const std::string& name) const;

private:
    std::string display_, window_;
    std::optional<Process> server_, manager_, viewer_;
    mutable int saves_ = 0;
};

}  // namespace sapwood::test
