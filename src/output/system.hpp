#pragma once

#include <cstdio>
#include <filesystem>

// All that Sapwood needs beyond the standard library. A port rewrites posix.cpp and nothing else.
namespace sapwood::system {

// From now on Ctrl-C and its kin only set interrupted(), and a broken pipe or an oversized file is a failed write.
void catch_signals();
bool interrupted();

// Frames allocate and free the same large blocks again and again. Returning them to the kernel each time would cost a
// page fault for every page.
void keep_freed_memory();

bool stderr_is_terminal();

// Waits until the file's bytes are on the disk.
bool sync(std::FILE* file);

}  // namespace sapwood::system
