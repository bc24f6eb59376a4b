#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <sstream>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

#include "platform/system.hpp"

extern char** environ;

namespace sapwood::system {
namespace {

std::atomic<int> caught_signal = 0;

#ifdef __APPLE__
constexpr const char *state_in_home = "Library/Application Support/Sapwood", *opener_name = "open";
#else
constexpr const char *state_in_home = ".local/state/sapwood", *opener_name = "xdg-open";
#endif

}  // namespace

std::vector<std::string> start_program(int count, char** words) {
    // Each stand-in is opened the wrong way round, so that using it fails as the closed stream would.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    return {words, words + count};
}

void show_fatal_error(const std::string&) {}

void catch_signals() {
    struct sigaction action {};
    action.sa_handler = [](int signal) { caught_signal = signal; };
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction before {};
        sigaction(signal, &action, &before);
        if (signal == SIGHUP && before.sa_handler == SIG_IGN) std::signal(signal, SIG_IGN);  // under nohup
    }
    for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
}

bool interrupted() { return caught_signal != 0; }

void die_if_interrupted() {
    if (!interrupted()) return;
    std::signal(caught_signal, SIG_DFL);
    std::raise(caught_signal);
}

Identity identity() {
    utsname machine{};
    uname(&machine);
    std::error_code only_on_linux;
    return {machine.nodename + std::filesystem::read_symlink("/proc/self/ns/pid", only_on_linux).string(),
            static_cast<std::uint32_t>(getpid())};
}

bool is_running(std::uint32_t id) { return kill(static_cast<pid_t>(id), 0) == 0 || errno != ESRCH; }

void keep_freed_memory() {
#ifdef __GLIBC__
    constexpr std::size_t kept = 1 << 30;
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, kept + kept / 2);
    mallopt(M_ARENA_MAX, 1);  // other threads' arenas give large blocks back at once
    // Growing the heap costs nothing until it is touched, and lets us ask for huge pages, which fault far less often.
    if (void* heap = valloc(kept)) {
        madvise(heap, kept, MADV_HUGEPAGE);
        free(heap);
    }
#endif
}

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

std::filesystem::path state_folder() {
    const char *state = std::getenv("XDG_STATE_HOME"), *home = std::getenv("HOME");
    if (state && *state) return std::filesystem::path(state) / "sapwood";
    return home && *home ? std::filesystem::path(home) / state_in_home : "";
}

std::vector<std::filesystem::path> font_folders() {
    const auto variable = [](const char* name, const std::string& usual) {
        const char* value = std::getenv(name);
        return value && *value ? value : usual;
    };
    const std::string home = variable("HOME", "/");
    std::vector<std::filesystem::path> folders{home + "/.fonts", home + "/Library/Fonts", "/Library/Fonts",
                                               "/System/Library/Fonts"};
    std::istringstream data(variable("XDG_DATA_HOME", home + "/.local/share") + ":" +
                            variable("XDG_DATA_DIRS", "/usr/local/share:/usr/share"));
    for (std::string folder; std::getline(data, folder, ':');) folders.emplace_back(folder + "/fonts");
    return folders;
}

void keep_state() {}

// The shell starts the file manager in the background, so that it outlives us and we need not reap it.
void open_folder(const std::filesystem::path& folder) {
    const auto opener = find_program(opener_name);
    if (!opener)
        throw std::runtime_error(fmt::format("opening a folder needs {}, which is not on the PATH", opener_name));
    Child("/bin/sh", {"-c", R"("$0" "$1" &)", opener->string(), std::filesystem::absolute(folder).string()},
          "/dev/null")
        .finish({});
}

std::FILE* create_file(const std::filesystem::path& path) { return std::fopen(path.c_str(), "wbx"); }

bool sync(std::FILE* file) { return fsync(fileno(file)) == 0 || errno == EINVAL; }

std::optional<std::filesystem::path> find_program(std::string_view name) {
    const char* path = std::getenv("PATH");
    std::istringstream folders(path ? path : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        std::error_code ignored;
        std::filesystem::path program = std::filesystem::path(folder) / name;
        if (std::filesystem::is_regular_file(program, ignored) && access(program.c_str(), X_OK) == 0) return program;
    }
    return std::nullopt;
}

Child::Child(const std::filesystem::path& program, std::vector<std::string> arguments,
             const std::filesystem::path& log) {
    arguments.insert(arguments.begin(), program.string());
    std::vector<char*> words(arguments.size() + 1);
    for (std::size_t i = 0; i < arguments.size(); ++i) words[i] = arguments[i].data();
    int ends[2];
    if (pipe(ends) != 0) throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFL, O_NONBLOCK);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, log.c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);  // so that Ctrl-C reaches only us, and we clean up
    pid_t id = 0;
    const int error = posix_spawn(&id, words[0], &actions, &attributes, words.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[0]);
    process_ = id;
    input_ = ends[1];
    if (error == 0) return;
    close(input_);
    throw std::system_error(error, std::generic_category(), "cannot start " + program.string());
}

Child::~Child() {
    if (input_ >= 0) close(input_);
    if (process_ == 0) return;
    kill(-process_, SIGKILL);
    waitpid(process_, nullptr, 0);
}

bool Child::feed(std::span<const std::byte> bytes, const CancelCheck& cancelled) {
    while (!bytes.empty()) {
        stop_if(cancelled);
        pollfd room{static_cast<int>(input_), POLLOUT, 0};
        poll(&room, 1, 100);
        const ssize_t written = write(input_, bytes.data(), bytes.size());
        if (written < 0 && errno != EAGAIN && errno != EINTR) return false;
        if (written > 0) bytes = bytes.subspan(written);
    }
    return true;
}

bool Child::finish(const CancelCheck& cancelled) {
    close(std::exchange(input_, -1));
    int status = 1;
    while (waitpid(process_, &status, WNOHANG) == 0) {
        stop_if(cancelled);
        poll(nullptr, 0, 10);
    }
    process_ = 0;
    return status == 0;
}

}  // namespace sapwood::system
