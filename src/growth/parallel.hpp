#pragma once

#include <cstddef>
#include <functional>

namespace sapwood {

// One a core, unless the environment variable SAPWOOD_THREADS or set_thread_count says otherwise.
int thread_count();
void set_thread_count(int threads);

// Calls work(0) to work(count - 1) in no fixed order, and rethrows the first exception when all threads have ended.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace sapwood
