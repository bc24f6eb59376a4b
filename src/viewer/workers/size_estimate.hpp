#pragma once

#include "viewer/workers/exporter.hpp"

namespace sapwood {

// Finds out in the background how large a recording would be, once the user has stopped changing it.
class SizeEstimate {
public:
    // Call one of these in every frame.
    void want(const Job& job);
    void rest();

    bool busy() const { return waiting_since_ || sampler_.running(); }

    // For the job that was last wanted; nothing until it is known.
    const std::optional<Exporter::Outcome>& outcome() const { return outcome_; }

private:
    Exporter sampler_;
    Job job_;
    std::optional<std::chrono::steady_clock::time_point> waiting_since_;
    std::optional<Exporter::Outcome> outcome_;
};

}  // namespace sapwood
