#include "support/desktop.hpp"

#include <csignal>
#include <thread>

#include <X11/Xatom.h>
#include <X11/Xlib.h>

#include "scene/files/open.hpp"

namespace sapwood::test {
namespace {

void require(bool condition, const std::string& what) {
    if (!condition) throw std::runtime_error("gave up waiting for " + what);
}

}  // namespace

void OnDesktop::SetUp() {
    server_.emplace(Words{"Xvfb", "-displayfd", "1", "-screen", "0", "1700x1100x24", "-nolisten", "tcp", "-noreset"},
                    folder());
    require(eventually([&] { return server_->output_so_far().ends_with('\n'); }), "Xvfb");
    display_ = ":" + std::to_string(std::stoi(server_->output_so_far()));
    manager_.emplace(Words{"openbox", "--startup", "echo ready"}, folder(), Words{"DISPLAY=" + display_});
    require(eventually([&] { return manager_->output_so_far().ends_with("ready\n"); }), "openbox");
}

void OnDesktop::TearDown() {
    if (!viewer_ || viewer_->id() == 0) return;
    kill(viewer_->id(), SIGTERM);
    const Result result = viewer_->wait();
    EXPECT_EQ(result.signal, SIGTERM) << result.err;
}

void OnDesktop::launch(const Words& arguments, const Words& environment) {
    launch_program(Words{SAPWOOD_BINARY} + arguments, environment);
}

void OnDesktop::launch_program(const Words& command, const Words& environment) {
    viewer_.reset();
    fs::remove(at(".probe"));
    viewer_.emplace(command, folder(),
                    environment + Words{"DISPLAY=" + display_, "SAPWOOD_PROBE=" + at(".probe").string(),
                                        "XDG_STATE_HOME=" + at(".state").string()});
    require(eventually([&] { return number("segments") > 0; }), "the first picture");
    window_ = std::to_string(std::stol(xdotool({"search", "--sync", "--onlyvisible", "--name", "^Sapwood"})));
    xdotool({"windowactivate", "--sync", window_});
}

std::string OnDesktop::xdotool(const Words& arguments) const {
    const Result result = run(Words{"xdotool"} + arguments, {"DISPLAY=" + display_});
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out;
}

std::string OnDesktop::shown(const std::string& name) const {
    const std::string lines = "\n" + read(".probe");
    const std::size_t found = lines.find("\n" + name + "\t");
    if (found == lines.npos) return "";
    const std::size_t start = found + name.size() + 2;
    return lines.substr(start, lines.find('\n', start) - start);
}

void OnDesktop::wait_for(const std::string& name, const std::string& fragment) const {
    require(eventually([&] { return shown(name).find(fragment) != std::string::npos; }),
            name + " to show '" + fragment + "'; the notice is '" + shown("notice") + "'");
}

void OnDesktop::settle() const {
    // Input is handled in order, so once this idle key has been counted, all before it has been too.
    const double before = number("idle keys");
    press("Pause");
    require(eventually([&] { return number("idle keys") > before; }), "input to be handled");
    wait_for("up to date", "yes");
}

vec4 OnDesktop::bounds_of(const std::string& name) const {
    std::string corners, earlier;
    // A new popup is measured off-screen before it is shown.
    require(eventually([&] {
                std::this_thread::sleep_for(std::chrono::milliseconds(60));
                const bool at_rest = shown("restless") == "no";
                earlier = std::exchange(corners, shown(name));
                return at_rest && !corners.empty() && corners == earlier;
            }),
            "the control " + name);
    vec4 bounds;
    std::istringstream(corners) >> bounds.x >> bounds.y >> bounds.z >> bounds.w;
    return bounds;
}

vec2 OnDesktop::place_of(const std::string& name, vec2 share) const {
    const vec4 bounds = bounds_of(name);
    return glm::mix(vec2(bounds), vec2(bounds.z, bounds.w), share);
}

void OnDesktop::resize(ivec2 size) const {
    xdotool({"windowsize", window_, std::to_string(size.x), std::to_string(size.y)});
    wait_for("window", std::to_string(size.x) + "x" + std::to_string(size.y));
}

void OnDesktop::scrub_to(float share) const {
    click(place_of("timeline", {share, 0.5f}));
    settle();
}

void OnDesktop::cut_a_limb() const {
    const double cuts = number("cuts");
    press("c");
    settle();
    const vec2 limb = place_of("a limb");
    move_to(limb);
    wait_for("pointed", "yes");
    click(limb);
    require(eventually([&] { return number("cuts") > cuts; }), "the cut");
    press("c");
    settle();
}

void OnDesktop::move_to(vec2 point) const {
    xdotool(
        {"mousemove", "--window", window_, std::to_string(std::lround(point.x)), std::to_string(std::lround(point.y))});
}

void OnDesktop::click(vec2 point) const {
    move_to(point);
    xdotool({"click", "1"});
}

void OnDesktop::drag(vec2 from, vec2 to, const std::string& button) const {
    move_to(from);
    xdotool({"mousedown", button});
    for (const float share : {0.3f, 0.6f, 1.f}) move_to(glm::mix(from, to, share));
    xdotool({"mouseup", button});
}

void OnDesktop::type_line(const std::string& text) const {
    wait_for("typing", "yes");
    press("ctrl+a");
    xdotool({"type", "--", text});
    press("Return");
}

void OnDesktop::save_as(const std::string& name) const {
    press("ctrl+s");
    type_line(name);
    wait_for("notice", name);
}

Scene OnDesktop::saved() const {
    const std::string name = fmt::format("saved-{}.toml", ++saves_);
    wait_for("typing", "no");
    save_as(name);
    return open_scene_file(at(name));
}

void OnDesktop::drop(const fs::path& file) const {
    const std::unique_ptr<Display, int (*)(Display*)> owner(XOpenDisplay(display_.c_str()), XCloseDisplay);
    Display* x = owner.get();
    const auto atom = [&](const char* name) { return static_cast<long>(XInternAtom(x, name, False)); };
    const Window target = std::stoul(window_),
                 source = XCreateSimpleWindow(x, DefaultRootWindow(x), 0, 0, 1, 1, 0, 0, 0);
    const auto send = [&](const char* message, std::array<long, 4> data) {
        XEvent event{};
        event.xclient = {.type = ClientMessage, .window = target, .message_type = Atom(atom(message)), .format = 32};
        event.xclient.data.l[0] = static_cast<long>(source);
        std::ranges::copy(data, &event.xclient.data.l[1]);
        XSendEvent(x, target, False, 0, &event);
    };
    XSetSelectionOwner(x, atom("XdndSelection"), source, CurrentTime);
    send("XdndEnter", {5L << 24, atom("text/uri-list")});
    send("XdndDrop", {});

    XEvent event{};
    require(eventually([&] { return XCheckTypedEvent(x, SelectionRequest, &event) != 0; }), "the drop");
    const XSelectionRequestEvent asked = event.xselectionrequest;
    const std::string uri = "file://" + file.string() + "\r\n";
    XChangeProperty(x, asked.requestor, asked.property, asked.target, 8, PropModeReplace,
                    reinterpret_cast<const unsigned char*>(uri.data()), static_cast<int>(uri.size()));
    event.xselection = {SelectionNotify, 0, True, x, asked.requestor, asked.selection, asked.target, asked.property};
    XSendEvent(x, asked.requestor, False, 0, &event);
    require(eventually([&] { return XCheckTypedEvent(x, ClientMessage, &event) != 0; }), "the drop to finish");
}

void OnDesktop::capture_window(const std::string& name) const {
    EXPECT_EQ(run({"import", "-window", window_, "PNG24:" + name}, {"DISPLAY=" + display_}).status, 0);
}

}  // namespace sapwood::test
