#pragma once

#include <chrono>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

#include "base/image.hpp"
#include "plant/stature.hpp"
#include "view/film/film.hpp"
#include "viewer/segment_index.hpp"
#include "viewer/workers/act_tracer.hpp"

namespace sapwood {

// Shown in place of a transparent background.
inline constexpr vec4 window_background{0.769f, 0.776f, 0.769f, 1};

// Grows and builds frames on its own thread, so that no scene can hold up the panel. Where there are no threads,
// `submit` and `resume` do the work, a slice at a time.
class FrameWorker {
public:
    enum class CameraMode {
        follow,  // move smoothly to frame the tree at its current size
        hold,    // keep the framing, as after the user pans or zooms
        whole,   // frame the finished tree
        film,    // as the film frames it at this age
    };

    struct Request {
        std::shared_ptr<const Scene> scene;
        double age = 0, clock = 0;
        int cleared = -1;  // see Shot::cleared
        vec2 size{1};
        Area subject;
        Area visible;            // between the panels
        bool inspected = false;  // the result needs a SegmentIndex
        Key pointed = 0;         // as in Presentation
        ActTracer::Request tracing;
        CameraMode camera_mode = CameraMode::follow;
        std::optional<Framing> held;    // the framing for `hold`, such as that of an opened PNG
        std::optional<int> film_frame;  // to show instead of `age` and `clock`
        bool ignores_keys = false;      // it shows the scene's own camera
        bool without_gl = false;        // the driver has failed, so the tree is painted flat on the CPU
        double usual_fps = 25;          // of the film's format

        bool operator==(const Request&) const = default;
    };

    struct Result {
        Request request;
        Frame frame;
        std::optional<Image> painted;        // by paint_on_cpu, where that is faster
        std::shared_ptr<const Scene> scene;  // the request's, made long enough for its age; in a film, this frame's
        Shot shot;
        std::shared_ptr<const SegmentIndex> segment_index;  // if request.inspected
        int film_frames = 0;
        double film_fps = 0, film_time = 0;  // the second as for a camera key
        bool settled = true;                 // the camera has stopped easing
        int step = 0, segments = 0, trees = 0;
        bool full = false;
        std::vector<std::pair<int, Key>> missed_cuts, missed_ties;
        std::vector<Stature> statures;
        ActTracer::Shown traced = ActTracer::Shown::nothing;
        double seconds = 0;   // that it took to make
        std::string message;  // growth_notice, or why there is no picture
    };

    // `ready` is called on the worker's thread.
    FrameWorker(bool for_software_renderer, std::function<void()> ready);
    FrameWorker(const FrameWorker&) = delete;
    FrameWorker& operator=(const FrameWorker&) = delete;
    ~FrameWorker();

    // Replaces any request that is waiting, and cancels the one in progress if it is slow.
    void submit(const Request& request);

    // Where there are no threads, grows for another slice of time.
    void resume();

    bool busy() const;
    std::optional<Result> take();

    // How long the current request has taken so far.
    double seconds_working() const;

    // Where there are no threads: the longest that growth has kept the caller waiting.
    double longest_slice() const { return longest_slice_; }

private:
    using Clock = std::chrono::steady_clock;

    void work();
    void serve_request(std::unique_lock<std::mutex>& lock);
    bool superseded() const;
    bool grow_for_a_slice(const Request& request);
    Result make(const Request& request);
    const Film& film_for(const Request& request, const CancelCheck& pausing);
    std::optional<Framing> film_framing(const Request& request, const CancelCheck& pausing);
    const std::shared_ptr<const Scene>& scene_for(const Request& request);
    void paint_without_gl(Result& result, const Stand& stand);
    void survey(Result& result, const Stand& stand);
    void trace_last_act(Result& result, const Stand& stand);
    bool aim_camera(const Request& request, const Stand& stand, const SceneState& state);

    bool for_software_renderer_;
    std::function<void()> ready_;
    mutable std::mutex mutex_;
    std::condition_variable requested_;
    std::optional<Request> waiting_;
    std::optional<Result> finished_;
    std::optional<Clock::time_point> started_;
    bool closing_ = false;
    double longest_slice_ = 0;  // seconds

    // Used only by the worker's thread.
    FrameBuilder builder_{std::size_t{256} << 20};
    FrameBuilder whole_life_;
    ActTracer tracer_;
    std::shared_ptr<const Scene> lengthened_, lengthened_from_;
    std::optional<Film> film_;
    std::pair<std::shared_ptr<const Scene>, double> film_made_for_;  // the scene and usual_fps
    std::optional<Framing> framing_;
    Framing goal_;
    bool camera_rests_ = false;
    std::tuple<std::shared_ptr<const Scene>, int, CameraMode> goal_for_;  // scene, step and mode
    Clock::time_point last_aimed_;
    std::shared_ptr<const SegmentIndex> segment_index_;
    std::vector<Stature> statures_;
    std::pair<std::shared_ptr<const Scene>, int> surveyed_for_;  // the scene and the step
    std::thread thread_;
};

}  // namespace sapwood
