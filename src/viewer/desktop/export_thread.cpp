#include <atomic>

#include "base/thread_pool.hpp"
#include "viewer/window.hpp"
#include "viewer/workers/exporter.hpp"

namespace sapwood {
namespace {

class ExportThread : public Exporter::Run {
public:
    ExportThread(Exporter::Task task, const Job& job) {
        const Host host{.make_context = [this] { return hidden_.borrow_context(); },
                        .progress = [this](int done, int total) { progress_ = 1.f * done / total; },
                        .cancelled = [this] { return cancelled_.load(); }};
        outcome_ = in_background([task, host, job] { return run_export(task, job, host); });
    }
    ~ExportThread() override { cancelled_ = true; }

    void cancel() override { cancelled_ = true; }
    float progress() const override { return progress_; }

    std::optional<Exporter::Outcome> take_outcome() override {
        if (outcome_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return std::nullopt;
        return outcome_.get();
    }

private:
    Window hidden_{ivec2(16), Window::Shown::no};  // GLFW makes windows on the main thread only
    std::atomic<float> progress_ = 0;
    std::atomic<bool> cancelled_ = false;
    std::future<Exporter::Outcome> outcome_;
};

}  // namespace

std::unique_ptr<Exporter::Run> start_export(Exporter::Task task, const Job& job) {
    return std::make_unique<ExportThread>(task, job);
}

// If ffmpeg is missing, the export says so.
bool can_record_video() { return true; }

}  // namespace sapwood
