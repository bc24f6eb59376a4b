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

// Connects the standard streams where the system has not, and returns the command line in UTF-8.
std::vector<std::string> start_program(int count, char** words);

// For a user who has no terminal in which to read why the program ended. Where there is one, it does nothing.
void show_last_words(const std::string& message);

// From now on Ctrl-C and its kin only set interrupted(), and a broken pipe or an oversized file is a failed write.
void catch_signals();
bool interrupted();

// Ends the process as the signal would have, if one came. Only so does a shell know to stop its loop.
void die_if_interrupted();

// Frames allocate and free the same large blocks again and again. Returning them to the kernel each time would cost a
// page fault for every page.
void keep_freed_memory();

bool is_terminal(std::FILE* stream);

// Where Sapwood keeps what it remembers between runs. It may not exist yet, and is empty if the user has no home.
std::filesystem::path state_folder();

// Call it after writing there. A browser has to copy the folder into its own storage, and throws if it cannot.
void keep_state();

// In the desktop's file manager.
void open_folder(const std::filesystem::path& folder);

// For writing bytes. Null, with errno set, if it exists or cannot be made.
std::FILE* create_file(const std::filesystem::path& path);

// Waits until the file's bytes are on the disk.
bool sync(std::FILE* file);

std::optional<std::filesystem::path> find_program(std::string_view name);

// A program that reads what we feed it. No shell is involved, and what it prints goes to a file, where it cannot
// block. It is killed if it is still running when this is dropped.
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
