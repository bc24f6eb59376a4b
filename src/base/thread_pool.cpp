#include "base/thread_pool.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdlib>
#include <mutex>
#include <string_view>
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

// Busy-waits briefly, because the parallel loops of a growth step take less time than waking a sleeping thread.
template <class Done>
bool spin_until(const Done& done) {
    using Clock = std::chrono::steady_clock;
    for (const auto end = Clock::now() + std::chrono::microseconds(120); Clock::now() < end;)
        if (done()) return true;
    return false;
}

struct Loop {
    const std::function<void(std::size_t)>& work;
    std::size_t count;
    int max_helpers;  // the most pool threads that may join in
    std::atomic<std::size_t> next = 0;
    std::atomic<int> helpers = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;

    void drain() {
        try {
            for (std::size_t index = next++; index < count; index = next++) work(index);
        } catch (...) {
            next = count;
            if (!failed.exchange(true)) failure = std::current_exception();
        }
    }
};

class Pool {
public:
    ~Pool() {
        {
            const std::lock_guard lock(mutex_);
            closing_ = true;
        }
        posted_.notify_all();
        for (std::thread& thread : threads_) thread.join();
    }

    void run(Loop& loop) {
        std::unique_lock lock(mutex_);
        while (std::ssize(threads_) < loop.max_helpers) threads_.emplace_back([this] { serve(); });
        loops_.push_back(&loop);
        lock.unlock();
        ++posts_;
        posted_.notify_all();
        loop.drain();
        lock.lock();
        std::erase(loops_, &loop);
        lock.unlock();
        const auto all_left = [&] { return loop.helpers == 0; };
        if (spin_until(all_left)) return;
        lock.lock();
        left_.wait(lock, all_left);
    }

private:
    Loop* open_loop() const {
        const auto found = std::ranges::find_if(
            loops_, [](const Loop* loop) { return loop->next < loop->count && loop->helpers < loop->max_helpers; });
        return found == loops_.end() ? nullptr : *found;
    }

    void serve() {
        std::unique_lock lock(mutex_);
        while (!closing_) {
            if (Loop* loop = open_loop()) {
                ++loop->helpers;
                lock.unlock();
                loop->drain();
                lock.lock();
                --loop->helpers;
                left_.notify_all();
                continue;
            }
            const unsigned seen = posts_;
            lock.unlock();
            const bool busy = spin_until([&] { return posts_ != seen; });
            lock.lock();
            if (!busy) posted_.wait(lock, [&] { return closing_ || open_loop() != nullptr; });
        }
    }

    std::mutex mutex_;
    std::condition_variable posted_, left_;
    std::vector<Loop*> loops_;
    std::atomic<unsigned> posts_ = 0;
    bool closing_ = false;
    std::vector<std::thread> threads_;
};

}  // namespace

int thread_count() { return threads_allowed() ? threads_setting().load() : 1; }
void set_thread_count(int threads) { threads_setting() = std::max(1, threads); }

bool threads_allowed() {
#ifdef __EMSCRIPTEN__
    return false;
#else
    static const char* const text = std::getenv("SAPWOOD_THREADS");
    return text == nullptr || std::string_view(text) != "none";
#endif
}

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& work) {
    static Pool pool;
    Loop loop{work, count, static_cast<int>(std::min<std::size_t>(count, thread_count())) - 1};
    if (loop.max_helpers > 0)
        pool.run(loop);
    else
        loop.drain();
    if (loop.failure) std::rethrow_exception(loop.failure);
}

}  // namespace sapwood
