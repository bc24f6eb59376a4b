#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/errors.hpp"

// What Sapwood needs of a system beyond the standard library and a window. Each system has a folder beside this file.
namespace sapwood::system {

#ifdef __EMSCRIPTEN__
inline constexpr bool in_browser = true;
#else
inline constexpr bool in_browser = false;
#endif

// Connects the standard streams where the system has not, so that no file can take a closed one's place. Returns the
// command line in UTF-8.
std::vector<std::string> start_program(int count, char** words);

// Shows a fatal error in a message box, on Windows when there is no terminal. Otherwise it does nothing.
void show_fatal_error(const std::string& message);

// After this, SIGINT, SIGTERM and SIGHUP only set interrupted(), and SIGPIPE and SIGXFSZ become write errors.
void catch_signals();
bool interrupted();

// Re-raises the signal that was caught, if any. A shell stops its loop only if its child dies of the signal.
void die_if_interrupted();

// This process. Ids can be compared only among processes of one `place`: a machine, or a container on it.
struct Identity {
    std::string place;
    std::uint32_t id = 0;
};
Identity identity();
bool is_running(std::uint32_t id);

// Stops malloc from returning freed memory to the kernel. Every frame allocates and frees the same large blocks, which
// would otherwise cost a page fault for every page.
void keep_freed_memory();

bool is_terminal(std::FILE* stream);

// Where Sapwood keeps what it remembers between runs. It may not exist yet, and is empty if the user has no home.
std::filesystem::path state_folder();

// Where fonts are installed, for the user or for everyone. Some may not exist.
std::vector<std::filesystem::path> font_folders();

// Call this after writing to state_folder(). A browser copies the folder into localStorage, and throws if it cannot.
void keep_state();

// In the desktop's file manager.
void open_folder(const std::filesystem::path& folder);

// Creates a file for binary writing. Null, with errno set, if it exists or cannot be made.
std::FILE* create_file(const std::filesystem::path& path);

// Waits until the file's bytes are on the disk.
bool sync(std::FILE* file);

std::optional<std::filesystem::path> find_program(std::string_view name);

// A child process whose standard input is a pipe. No shell is involved. Its output goes to the file `log`, so it cannot
// block on a full pipe. The destructor kills it if it is still running.
class Child {
public:
    Child(const std::filesystem::path& program, std::vector<std::string> arguments, const std::filesystem::path& log);
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child();

    // False if the program has stopped reading.
    bool feed(std::span<const std::byte> bytes, const CancelCheck& cancelled);

    // Ends its input and waits. True if it succeeded.
    bool finish(const CancelCheck& cancelled);

private:
    std::intptr_t process_ = 0, input_ = -1;  // the system's handles
};

}  // namespace sapwood::system
