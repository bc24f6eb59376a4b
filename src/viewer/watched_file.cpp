#include "viewer/watched_file.hpp"

#include <utility>

#include "base/errors.hpp"
#include "scene/files/open.hpp"

namespace sapwood {

WatchedFile::WatchedFile(const fs::path& path) : path_(fs::absolute(path)), reported_(stamp()), seen_(reported_) {
    try {
        if (reported_) as_last_read = open_scene_file(path_);
    } catch (const InputError&) {
        reported_.reset();  // it has been saved again already
    }
}

bool WatchedFile::was_saved() {
    using namespace std::chrono_literals;
    const auto now = std::chrono::steady_clock::now();
    if (now < next_look_) return false;
    next_look_ = now + 150ms;
    const std::optional<Stamp> before = std::exchange(seen_, stamp());
    return seen_ && seen_ == before && std::exchange(reported_, seen_) != seen_;
}

std::optional<WatchedFile::Stamp> WatchedFile::stamp() const {
    std::error_code no_time, no_size;
    const Stamp found(fs::last_write_time(path_, no_time), fs::file_size(path_, no_size));
    return no_time || no_size ? std::nullopt : std::optional(found);
}

}  // namespace sapwood
