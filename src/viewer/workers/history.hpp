#pragma once

#include <future>

#include "io/files.hpp"
#include "viewer/document.hpp"

namespace sapwood {

// Autosaves the last twenty changed scenes in the user's state folder, so that opening another, quitting or a crash
// loses none. Each Document::id has its own file, so windows never write to the same one.
class History {
public:
    struct Entry {
        std::string name;
        fs::path file;
        fs::file_time_type changed;
    };

    History();
    History(const History&) = delete;
    History& operator=(const History&) = delete;
    ~History() { flush(); }

    // Writes in the background, at most twice a second.
    void keep(const Document& document);

    // Newest first, and without the document's own.
    std::vector<Entry> recent(const Document& document) const;

    // A page saves a scene as a download, which it cannot open again. So it keeps a copy among the user's own files.
    void keep_saved(const Document& document);

    // The user's own scene files: those last saved or opened, newest first.
    void note_file(const fs::path& file) const;
    std::vector<Entry> own_files() const;

    // Why autosave failed. It is returned only once, and is otherwise empty.
    std::string take_failure();

private:
    struct Draft {
        Key id = 0;
        std::string name;
        std::shared_ptr<const Scene> scene;

        bool operator==(const Draft&) const = default;
    };

    std::string write(const Draft& draft, const char* shelf = "recent") const;
    void finish_writing();
    void flush();

    fs::path folder_;
    Draft latest_, written_;
    std::chrono::steady_clock::time_point last_write_;
    std::future<std::string> writing_;  // gives the failure, if any
    std::string failure_;
    bool reported_ = false;
};

}  // namespace sapwood
