#include "viewer/workers/exporter.hpp"

#include "base/thread_pool.hpp"

namespace sapwood {

void Exporter::start(Command command, Job job) {
    if (running()) refuse("an export is already running");
    if (!hidden_) hidden_.emplace(ivec2(16), Window::Shown::no);  // GLFW makes windows on the main thread only
    progress_ = 0;
    cancelled_ = false;
    started_ = std::chrono::steady_clock::now();
    outcome_ = in_background([this, command, own = std::move(job)] { return run(command, own); });
}

Exporter::Outcome Exporter::run(Command command, const Job& job) {
    std::string notices;
    try {
        const double bytes = command(job, {.make_context = [this] { return hidden_->borrow_context(); },
                                           .progress = [this](int done, int total) { progress_ = 1.f * done / total; },
                                           .notice = [&](const std::string& notice) { notices += "\n" + notice; },
                                           .cancelled = [this] { return cancelled_.load(); }});
        return {.message = fmt::format("Wrote {} ({}){}", job.target.string(), describe_size(bytes), notices),
                .bytes = bytes,
                .folder = job.target.parent_path()};
    } catch (const Cancelled& cancelled) {
        return {cancelled.what()};
    } catch (const std::exception& error) {
        return {error.what(), true};
    }
}

std::optional<double> Exporter::seconds_left() const {
    const double done = progress_;
    if (done < 0.02) return std::nullopt;
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count() * (1 - done) / done;
}

std::optional<Exporter::Outcome> Exporter::take_outcome() {
    if (!running() || outcome_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return std::nullopt;
    return outcome_.get();
}

}  // namespace sapwood
