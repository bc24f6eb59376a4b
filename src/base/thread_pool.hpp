#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <functional>
#include <future>

namespace sapwood {

// One per core, unless the environment variable SAPWOOD_THREADS or set_thread_count says otherwise.
int thread_count();
void set_thread_count(int threads);

// False in a browser and with SAPWOOD_THREADS=none: all work is then done by the thread that asks for it.
bool threads_allowed();

// Calls work(0) to work(count - 1) in no fixed order, on the caller and whichever of the pool's threads are free. Calls
// may nest. The first exception is rethrown when all work has ended.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work);

// Splits [0, count) into ranges of `grain` items, and calls work(first, end) for each in parallel.
template <class Work>
void parallel_ranges(int count, int grain, const Work& work) {
    if (count <= grain) return work(0, count);
    parallel_for((count + grain - 1) / grain, [&](std::size_t part) {
        const int first = static_cast<int>(part) * grain;
        work(first, std::min(first + grain, count));
    });
}

// Where there are no threads, long work is done in slices between frames. This turns true when one has had its time.
inline std::function<bool()> end_of_slice() {
    return [end = std::chrono::steady_clock::now() + std::chrono::milliseconds(12)] {
        return std::chrono::steady_clock::now() > end;
    };
}

// Starts a task that may be long or may block, on a thread of its own; where there are no threads, runs it now.
template <class Task>
auto in_background(Task task) {
    if (threads_allowed()) return std::async(std::launch::async, std::move(task));
    std::packaged_task<decltype(task())()> packaged(std::move(task));
    packaged();
    return packaged.get_future();
}

}  // namespace sapwood
