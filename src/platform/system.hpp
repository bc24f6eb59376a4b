#pragma once

#include <cstdio>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/errors.hpp"

// All that Sapwood needs beyond the standard library. A port rewrites posix.cpp and nothing else.
namespace sapwood::system {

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

// In the desktop's file manager.
void open_folder(const std::filesystem::path& folder);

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
    int id_ = 0, input_ = -1;
};

}  // namespace sapwood::system
