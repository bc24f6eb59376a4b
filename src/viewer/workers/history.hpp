#pragma once

#include <future>

#include "io/files.hpp"
#include "viewer/document.hpp"

namespace sapwood {

// Keeps the last twenty scenes that were changed in the user's state folder, so that neither opening another, nor
// quitting, nor a crash loses one. Each opening has a file of its own, so windows never write to the same one.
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

    // The user's own scene files: those last saved or opened, newest first.
    void note_file(const fs::path& file) const;
    std::vector<Entry> own_files() const;

    // Why scenes cannot be kept, the first time that they cannot.
    std::string take_failure();

private:
    struct Draft {
        Key id = 0;
        std::string name;
        std::shared_ptr<const Scene> scene;

        bool operator==(const Draft&) const = default;
    };

    std::string write(const Draft& draft) const;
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
