#pragma once

#include <functional>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "io/files.hpp"

namespace sapwood::test {

using testing::HasSubstr;
using Words = std::vector<std::string>;

struct Result {
    int status = 0;  // 128 and the signal, if one ended the process
    std::string out, err;
    int signal = 0;
};

// A child process with no DISPLAY unless `environment` (NAME=VALUE) gives one. It is ended if it outlives this.
class Process {
public:
    Process(const Words& command, const fs::path& folder, const Words& environment = {});
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    int id() const { return id_; }
    std::string output_so_far() const;
    Result wait();

private:
    Scratch out_, err_;
    int id_ = 0;
};

std::string read_file(const fs::path& path);

// Polls for up to a minute.
bool eventually(const std::function<bool()>& condition);

// A test with an empty folder of its own.
class InFolder : public testing::Test {
protected:
    InFolder() { fs::create_directory(folder()); }

    const fs::path& folder() const { return scratch_.path(); }
    fs::path at(const fs::path& name) const { return folder() / name; }
    std::string read(const fs::path& name) const { return read_file(at(name)); }
    void write(const fs::path& name, std::string_view bytes) const { write_file(at(name), bytes, Existing::replace); }

    // Sorted, hidden files included.
    Words list(const fs::path& name = {}) const;

    Result run(const Words& command, const Words& environment = {}) const;
    Result sapwood(Words arguments, const Words& environment = {}) const;

    // As `sapwood`, failing the test unless the status is 0.
    Result succeed(const Words& arguments, const Words& environment = {}) const;

    // Expects status 2, nothing on stdout, and a message with all the fragments.
    void expect_refusal(const Words& arguments, const Words& fragments) const;

private:
    Scratch scratch_{fs::temp_directory_path()};
};

Words operator+(Words first, const Words& second);

// The environment in which Mesa compiles the last pass of a lit picture with a statement added at its end.
Words spoil_tone_mapping(const fs::path& folder, const std::string& statement);

// GoogleTest allows no hyphen or slash in the name of a test.
inline std::string test_name_of(std::string name) {
    std::ranges::replace(name, '-', '_');
    std::ranges::replace(name, '/', '_');
    return name;
}

}  // namespace sapwood::test
