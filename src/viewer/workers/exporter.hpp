#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <mutex>

#include "output/job.hpp"
#include "viewer/window.hpp"

namespace sapwood {

// Runs one export at a time on its own thread, with its own GL context, exactly as the command line would.
class Exporter {
public:
    using Command = double (*)(const Job&, const Host&);

    struct Outcome {
        std::string message;
        bool failed = false;
        double bytes = 0;
        fs::path folder;  // that holds what was written
    };

    Exporter() = default;
    Exporter(const Exporter&) = delete;
    Exporter& operator=(const Exporter&) = delete;
    ~Exporter() { cancel(); }

    void start(Command command, Job job);
    void cancel() { cancelled_ = true; }

    bool running() const { return outcome_.valid(); }
    float progress() const { return progress_; }
    std::optional<double> seconds_left() const;

    // Once, when the export has ended.
    std::optional<Outcome> take_outcome();

private:
    Outcome run(Command command, const Job& job);

    std::optional<Window> hidden_;
    std::atomic<float> progress_ = 0;
    std::atomic<bool> cancelled_ = false;
    std::chrono::steady_clock::time_point started_;
    std::future<Outcome> outcome_;
};

}  // namespace sapwood
