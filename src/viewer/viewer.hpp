#pragma once

#include "viewer/app.hpp"
#include "viewer/ui/gui.hpp"
#include "viewer/viewport.hpp"

namespace sapwood {

// Shows an App in a window, whose OpenGL context must be current. It only wires the parts together. Everything that
// depends on the context is released with it, so after a context loss a new Viewer can continue with the same App.
class Viewer {
public:
    Viewer(Window& window, App& app);
    Viewer(const Viewer&) = delete;
    Viewer& operator=(const Viewer&) = delete;
    ~Viewer();

    // One turn of the window's loop. It draws a frame only if there is a reason to.
    void step();

    // Acts on pending input at once, without painting. Safari opens its file picker, its keyboard and the clipboard
    // only within the handler of the user's own event.
    void answer_input();

private:
    bool wait_for_work();
    void draw(const std::function<void(bool answering)>& paint);
    void judge_frame(double seconds);
    bool playing_on() const;
    bool in_motion() const;
    std::optional<Grade> better_grade() const;
    void take_picture();
    void collect_notices();
    void take_input(const Gui::Input& input);
    void build_interface(const Gui::Input& input);
    void request_picture();
    void paint_until_input();
    void report() const;

    Window& window_;
    App& app_;
    Gui gui_{window_};
    Viewport viewport_;
    QualityGovernor governor_;
    std::optional<Style> failed_style_;  // which the driver could not draw
    std::optional<Document> before_click_;
    std::string notice_words_;
    std::atomic<bool> picture_ready_ = false;
    FrameWorker worker_;
    FrameWorker::Request requested_;
    double last_picture_ = 0, last_advance_ = 0;
    bool was_moving_ = false, was_playing_ = false, painted_slowly_ = false;
    int idle_keys_ = 0;  // presses of Pause, by which a test learns that its earlier input has arrived
};

}  // namespace sapwood
