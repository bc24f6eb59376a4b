#include "viewer/workers/exporter.hpp"

#include <array>

#include "output/doctor.hpp"
#include "platform/system.hpp"

namespace sapwood {

void Exporter::start(Task task, const Job& job) {
    if (running()) refuse("an export is already running");
    started_ = std::chrono::steady_clock::now();
    run_ = start_export(task, job);
}

void Exporter::cancel() {
    if (run_) run_->cancel();
}

std::optional<double> Exporter::seconds_left() const {
    const double done = progress();
    if (done < 0.01) return std::nullopt;
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count() * (1 - done) / done;
}

std::optional<Exporter::Outcome> Exporter::take_outcome() {
    auto outcome = run_ ? run_->take_outcome() : std::nullopt;
    if (outcome) run_.reset();
    return outcome;
}

Exporter::Outcome success_of(const Job& job, double bytes, std::span<const std::string> notices) {
    std::string message = fmt::format("{} {} ({})", system::in_browser ? "Downloaded" : "Wrote", job.target.string(),
                                      describe_size(bytes));
    for (const std::string& notice : notices) message += "\n" + notice;
    return {.message = message, .bytes = bytes, .folder = job.target.parent_path()};
}

Exporter::Outcome run_export(Exporter::Task task, const Job& job, Host host) {
    std::vector<std::string> notices;
    host.notice = [&](const std::string& notice) { notices.push_back(notice); };
    try {
        if (task == Exporter::Task::diagnose) return {diagnose(host).report};
        const double bytes = std::array{render, record, estimate}.at(static_cast<int>(task))(job, host);
        return success_of(job, bytes, notices);
    } catch (const Cancelled& cancelled) {
        return {cancelled.what()};
    } catch (const std::bad_alloc&) {
        return {"out of memory; make the picture smaller or the film shorter", true};
    } catch (const std::exception& error) {
        return {error.what(), true};
    }
}

}  // namespace sapwood
