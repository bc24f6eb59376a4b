#include "growth/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <future>
#include <thread>
#include <vector>

namespace sapwood {
namespace {

std::atomic<int>& threads_setting() {
    static std::atomic<int> setting = [] {
        const char* text = std::getenv("SAPWOOD_THREADS");
        const long asked = text ? std::strtol(text, nullptr, 10) : 0;
        return static_cast<int>(std::clamp<long>(asked > 0 ? asked : std::thread::hardware_concurrency(), 1, 64));
    }();
    return setting;
}

}  // namespace

int thread_count() { return threads_setting(); }
void set_thread_count(int threads) { threads_setting() = std::max(1, threads); }

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto drain = [&] {
        for (std::size_t index = next++; index < count; index = next++) work(index);
    };
    std::vector<std::future<void>> helpers;
    for (std::size_t i = 1; i < std::min<std::size_t>(count, thread_count()); ++i)
        helpers.push_back(std::async(std::launch::async, drain));
    drain();
    for (auto& helper : helpers) helper.get();
}

}  // namespace sapwood
