#include <atomic>
#include <cerrno>
#include <csignal>

#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

#include "output/system.hpp"

namespace sapwood::system {
namespace {

std::atomic<bool> was_interrupted = false;

}  // namespace

void catch_signals() {
    struct sigaction action {};
    action.sa_handler = [](int) { was_interrupted = true; };
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction before {};
        sigaction(signal, &action, &before);
        if (signal == SIGHUP && before.sa_handler == SIG_IGN) std::signal(signal, SIG_IGN);  // under nohup
    }
    for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
}

bool interrupted() { return was_interrupted; }

void keep_freed_memory() {
#ifdef __GLIBC__
    constexpr std::size_t kept = 1 << 30;
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, kept + kept / 2);
    mallopt(M_ARENA_MAX, 1);  // other threads' arenas give large blocks back at once
    // Stretching the heap costs nothing until it is used, and lets us ask for huge pages, which fault far less often.
    if (void* heap = valloc(kept)) {
        madvise(heap, kept, MADV_HUGEPAGE);
        free(heap);
    }
#endif
}

bool stderr_is_terminal() { return isatty(STDERR_FILENO) != 0; }

bool sync(std::FILE* file) { return fsync(fileno(file)) == 0 || errno == EINVAL; }

}  // namespace sapwood::system
