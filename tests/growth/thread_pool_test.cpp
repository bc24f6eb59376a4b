#include "base/thread_pool.hpp"

#include <atomic>
#include <chrono>
#include <set>
#include <thread>

#include <gtest/gtest.h>

namespace sapwood::test {
namespace {

TEST(Threads, NestedLoopsDoEveryItemOnceOnTheSameFewThreads) {
    set_thread_count(3);
    std::vector<std::atomic<int>> done(40 * 50);
    std::mutex mutex;
    std::set<std::thread::id> threads;
    parallel_for(40, [&](std::size_t outer) {
        parallel_for(50, [&](std::size_t inner) {
            ++done[outer * 50 + inner];
            const std::lock_guard lock(mutex);
            threads.insert(std::this_thread::get_id());
        });
    });
    for (const std::atomic<int>& times : done) ASSERT_EQ(times, 1);
    EXPECT_LE(threads.size(), 3);
}

// The other tests would pass if the caller did all the work itself.
TEST(Threads, ItemsRunAtTheSameTime) {
    set_thread_count(3);
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    std::atomic<int> started = 0, met = 0;
    parallel_for(2, [&](std::size_t) {
        ++started;
        while (started < 2 && std::chrono::steady_clock::now() < deadline) std::this_thread::yield();
        met += started == 2;
    });
    EXPECT_EQ(met, 2);
}

TEST(Threads, AnExceptionReachesTheCallerAndLeavesThePoolWorking) {
    set_thread_count(3);
    EXPECT_THROW(parallel_for(100,
                              [](std::size_t i) {
                                  if (i % 7 == 6) throw std::range_error("sixth");
                              }),
                 std::range_error);
    std::atomic<int> sum = 0;
    parallel_ranges(1000, 64, [&](int first, int end) { sum += end - first; });
    EXPECT_EQ(sum, 1000);
}

}  // namespace
}  // namespace sapwood::test
