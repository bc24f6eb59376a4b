#include "viewer/workers/history.hpp"

#include <fstream>
#include <sstream>
#include <utility>

#include "base/thread_pool.hpp"
#include "platform/system.hpp"
#include "scene/files/scene_file.hpp"

namespace sapwood {
namespace {

constexpr std::size_t most_kept = 20, id_length = 17;  // a file's name starts with its id and a hyphen

std::string id_text(Key id) { return fmt::format("{:016x}-", id); }

// Newest first. Another window may be adding and removing files meanwhile.
std::vector<History::Entry> entries_in(const fs::path& folder) {
    std::vector<History::Entry> entries;
    std::error_code gone, ignored;
    for (fs::directory_iterator file(folder, ignored); file != fs::directory_iterator(); file.increment(ignored)) {
        const std::string stem = file->path().stem().string();
        const auto changed = file->last_write_time(gone);
        if (!gone && stem.size() >= id_length && stem[id_length - 1] == '-' && stem[0] != '.')
            entries.push_back({stem.substr(id_length), file->path(), changed});
    }
    std::ranges::sort(entries, std::greater(), &History::Entry::changed);
    return entries;
}

// Writes a file, then removes any other with the same id, and all but the newest `most_kept`.
void add_to(const fs::path& folder, Key id, const std::string& name, std::string_view bytes) {
    const fs::path file = folder / (id_text(id) + name);
    fs::create_directories(folder);
    write_file(file, bytes, Existing::replace);
    std::error_code ignored;
    for (std::size_t kept = 1; const History::Entry& entry : entries_in(folder))
        if (entry.file != file && (entry.file.filename().string().starts_with(id_text(id)) || ++kept > most_kept))
            fs::remove(entry.file, ignored);
    system::keep_state();
}

// Truncates at a UTF-8 character boundary, to fit in a file's name.
std::string shortened(const std::string& name) {
    std::size_t length = std::min<std::size_t>(name.size(), 120);
    while (length > 0 && (name[length] & 0xc0) == 0x80) --length;
    return name.substr(0, length);
}

}  // namespace

History::History() : folder_(system::state_folder()) {}

void History::keep(const Document& document) {
    using namespace std::chrono_literals;
    if (document.id() != latest_.id) flush();
    if (writing_.valid() && writing_.wait_for(0s) == std::future_status::ready) finish_writing();
    // Unchanged scenes are not stored, so that browsing does not evict earlier work.
    if (document.was_changed()) latest_ = {document.id(), document.name(), document.shared()};
    const auto now = std::chrono::steady_clock::now();
    if (latest_ == written_ || writing_.valid() || now - last_write_ < 500ms) return;
    last_write_ = now;
    writing_ = in_background([this, draft = written_ = latest_] { return write(draft); });
}

void History::finish_writing() {
    if (writing_.valid()) failure_ = writing_.get();
}

// Rewrites the scene even if it is unchanged, because other windows may have evicted it.
void History::flush() {
    finish_writing();
    if (latest_.scene) failure_ = write(latest_);
    latest_ = written_ = {};
}

std::string History::write(const Draft& draft, const char* shelf) const {
    try {
        if (folder_.empty()) return "this user has no folder for them; set HOME, or on Windows LOCALAPPDATA";
        add_to(folder_ / shelf, draft.id, shortened(draft.name) + ".toml", write_scene(*draft.scene));
        return "";
    } catch (const std::exception& error) {
        return error.what();
    }
}

std::string History::take_failure() { return failure_.empty() || std::exchange(reported_, true) ? "" : failure_; }

std::vector<History::Entry> History::recent(const Document& document) const {
    if (folder_.empty()) return {};
    std::vector<Entry> entries = entries_in(folder_ / "recent");
    std::erase_if(entries, [&](const Entry& entry) {
        return entry.file.filename().string().starts_with(id_text(document.id()));
    });
    // For compatibility with releases that stored a single scene in last.toml.
    std::error_code missing;
    if (const auto changed = fs::last_write_time(folder_ / "last.toml", missing); !missing)
        entries.push_back({"last", folder_ / "last.toml", changed});
    return entries;
}

void History::keep_saved(const Document& document) {
    failure_ = write({document.id(), document.name(), document.shared()}, "saved");
}

void History::note_file(const fs::path& file) const {
    try {
        const std::string path = fs::canonical(file).string();
        if (!folder_.empty()) add_to(folder_ / "files", std::hash<std::string>()(path), "path", path);
    } catch (const std::exception&) {  // harmless: only the list of files misses an entry
    }
}

std::vector<History::Entry> History::own_files() const {
    if (folder_.empty()) return {};
    std::vector<Entry> files = entries_in(folder_ / "saved");
    for (const Entry& note : entries_in(folder_ / "files")) {
        std::ostringstream path;
        path << std::ifstream(note.file).rdbuf();
        const fs::path file = path.str();
        std::error_code missing;
        if (const auto changed = fs::last_write_time(file, missing); !missing)
            files.push_back({file.stem().string(), file, changed});
    }
    return files;
}

}  // namespace sapwood
