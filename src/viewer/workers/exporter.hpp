#pragma once

#include <chrono>

#include "output/job.hpp"

namespace sapwood {

// Runs one export at a time, exactly as the command line would, with a GL context of its own. It uses a thread on the
// desktop, and in a browser a worker that holds a second copy of the program.
class Exporter {
public:
    enum class Task { render, record, estimate, diagnose };

    struct Outcome {
        std::string message;
        bool failed = false;
        double bytes = 0;
        fs::path folder;  // that holds what was written
    };

    // One export under way. Destroying it cancels it.
    class Run {
    public:
        Run() = default;
        Run(const Run&) = delete;
        Run& operator=(const Run&) = delete;
        virtual ~Run() = default;

        virtual void cancel() = 0;
        virtual float progress() const = 0;
        virtual std::optional<Outcome> take_outcome() = 0;
    };

    void start(Task task, const Job& job);
    void cancel();

    bool running() const { return run_ != nullptr; }
    float progress() const { return run_ ? run_->progress() : 0; }
    std::optional<double> seconds_left() const;

    // Returns the outcome once, after the export has ended.
    std::optional<Outcome> take_outcome();

private:
    std::unique_ptr<Run> run_;
    std::chrono::steady_clock::time_point started_;
};

// Implemented in viewer/desktop and viewer/browser.
std::unique_ptr<Exporter::Run> start_export(Exporter::Task task, const Job& job);
bool can_record_video();

Exporter::Outcome success_of(const Job& job, double bytes, std::span<const std::string> notices);

// Does the export, on the thread or in the web worker. `host.notice` is replaced, to collect notices in the outcome.
Exporter::Outcome run_export(Exporter::Task task, const Job& job, Host host);

}  // namespace sapwood
