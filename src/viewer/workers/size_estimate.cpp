#include "viewer/workers/size_estimate.hpp"

#include "scene/files/scene_file.hpp"

namespace sapwood {

void SizeEstimate::want(const Job& job) {
    using namespace std::chrono_literals;
    const auto now = std::chrono::steady_clock::now();
    const bool same = job.target.extension() == job_.target.extension() && job.most_bytes == job_.most_bytes &&
                      job.model == job_.model && first_difference(job.scene, job_.scene).empty();
    if (!same || (!outcome_ && !busy())) {
        job_ = job;
        outcome_.reset();
        waiting_since_ = now;
    }
    if (!waiting_since_) {
        if (auto outcome = sampler_.take_outcome()) outcome_ = std::move(outcome);
        return;
    }
    sampler_.cancel();
    sampler_.take_outcome();
    if (sampler_.running() || now - *waiting_since_ < 600ms) return;
    waiting_since_.reset();
    sampler_.start(Exporter::Task::estimate, job_);
}

void SizeEstimate::rest() {
    sampler_.cancel();
    sampler_.take_outcome();
    // A cancelled estimate may still be running. Setting waiting_since_ makes want() discard its result and start
    // again.
    waiting_since_ = sampler_.running() ? std::optional(std::chrono::steady_clock::now()) : std::nullopt;
}

}  // namespace sapwood
