#pragma once

#include <filesystem>
#include <mutex>

namespace sapwood {

namespace fs = std::filesystem;

// The name of a temporary file or folder. The destructor removes it, unless it has been renamed. The name tells which
// process made it, and the constructor clears the folder of those whose process was killed.
class Scratch {
public:
    enum class Name { hidden, plain };

    explicit Scratch(const fs::path& folder, Name name = Name::hidden);
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    const fs::path& path() const { return path_; }

    // Hold this while making one, or giving several their final names, so that `abandon_all` comes before or after.
    [[nodiscard]] static std::unique_lock<std::recursive_mutex> hold_all();

    // For a process that is about to die without unwinding. Removes every one, and blocks other threads' for good.
    static void abandon_all();

private:
    fs::path path_;
};

}  // namespace sapwood
