#pragma once

#include <future>

namespace sapwood {

// A job is asked to stop when a signal comes, but it may be deep in a driver or a library. While this lives, one that
// has not stopped in half a second loses its temporary files, and the process ends.
class Watchdog {
public:
    Watchdog();
    Watchdog(const Watchdog&) = delete;
    Watchdog& operator=(const Watchdog&) = delete;
    ~Watchdog() { job_ended_.set_value(); }

private:
    std::promise<void> job_ended_;
    std::future<void> watching_;
};

}  // namespace sapwood
