#pragma once

#include <deque>

#include "base/thread_pool.hpp"

namespace sapwood {

// Runs tasks on worker threads, at most `bound` at a time, so that memory stays flat however long a recording is.
// A task's exception comes out of a later push or of finish. With a bound of 1, tasks run in order.
class WorkQueue {
public:
    explicit WorkQueue(std::size_t bound) : bound_(bound) {}

    template <class Task>
    void push(Task task) {
        wait_until(bound_ - 1);
        running_.push_back(in_background(std::move(task)));
    }

    void finish() { wait_until(0); }

private:
    void wait_until(std::size_t left) {
        for (; running_.size() > left; running_.pop_front()) running_.front().get();
    }

    std::size_t bound_;
    std::deque<std::future<void>> running_;
};

}  // namespace sapwood
