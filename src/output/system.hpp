#pragma once

#include <cstdio>
#include <filesystem>

// All that Sapwood needs beyond the standard library. A port rewrites posix.cpp and nothing else.
namespace sapwood::system {

// From now on Ctrl-C and its kin only set interrupted(), and a broken pipe or an oversized file is a failed write.
void catch_signals();
bool interrupted();

bool stderr_is_terminal();

// Waits until the file's bytes are on the disk.
bool sync(std::FILE* file);

}  // namespace sapwood::system
