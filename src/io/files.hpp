#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "base/errors.hpp"
#include "platform/scratch.hpp"

namespace sapwood {

enum class Existing { refuse, replace };

inline constexpr std::string_view standard_output = "-";

// A new file. Every failure throws, with `shown_as` in the message in place of the temporary path.
class File {
public:
    File(const fs::path& path, fs::path shown_as);

    void write(std::string_view bytes);
    void flush();
    void sync();
    void close();

private:
    void check(bool succeeded) const;

    fs::path shown_as_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

// An atomic write: bytes go to a temporary file, which commit() renames to the target. The target may be
// standard_output.
class PendingFile {
public:
    PendingFile(const fs::path& target, Existing existing, CancelCheck cancelled = {});

    // Throws Cancelled, so that a writer that streams need not ask.
    void write(std::string_view bytes) {
        stop_if(cancelled_);
        file_.write(bytes);
    }
    const fs::path& scratch_path() const { return scratch_.path(); }

    // Another file in the target's folder, which is counted and committed with this one.
    PendingFile& add_companion(const fs::path& name);

    double size();
    void commit();

private:
    void finish();
    void take_name();

    fs::path target_;
    Existing existing_;
    CancelCheck cancelled_;
    Scratch scratch_;
    File file_;
    std::vector<std::unique_ptr<PendingFile>> companions_;
};

// Calls `take` with each successive block of the file.
void read_in_parts(const fs::path& path, const std::function<void(std::string_view)>& take);

void write_file(const fs::path& target, std::string_view bytes, Existing existing);

[[noreturn]] void fail_to_write(const fs::path& target, const std::error_code& cause);

// Such as "3.2 MB", in decimal units.
std::string describe_size(double bytes);

// In lower case, with its dot.
std::string extension_of(const fs::path& path);

// FOLDER/STEM-001.EXTENSION, with the first number that is not taken.
fs::path unused_name(const fs::path& folder, std::string_view stem, std::string_view extension);

}  // namespace sapwood
