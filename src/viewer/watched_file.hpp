#pragma once

#include <chrono>

#include "platform/scratch.hpp"
#include "scene/scene.hpp"

namespace sapwood {

// A scene file that is open in the window, and may be saved by an editor meanwhile.
class WatchedFile {
public:
    explicit WatchedFile(const fs::path& path);

    const fs::path& path() const { return path_; }

    // True once after each save, when the file has stayed the same for a moment: an editor may write it in parts.
    bool was_saved();

    std::optional<Scene> as_last_read;
    std::string fault;  // why the last save could not be read

private:
    using Stamp = std::pair<fs::file_time_type, std::uintmax_t>;
    std::optional<Stamp> stamp() const;

    fs::path path_;
    std::optional<Stamp> reported_, seen_;
    std::chrono::steady_clock::time_point next_look_;
};

}  // namespace sapwood
