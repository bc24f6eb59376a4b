#include "support/process.hpp"

#include <csignal>
#include <fstream>
#include <thread>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

namespace sapwood::test {

Process::Process(const Words& command, const fs::path& folder, const Words& environment)
    : out_(fs::temp_directory_path()), err_(fs::temp_directory_path()) {
    Words words = Words{"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "-C", folder} + environment + command;
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 1, out_.path().c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_addopen(&actions, 2, err_.path().c_str(), O_WRONLY | O_CREAT, 0600);
    const int error = posix_spawnp(&id_, "env", &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::system_error(error, std::generic_category());
}

Process::~Process() {
    if (id_ == 0) return;
    kill(id_, SIGTERM);
    waitpid(id_, nullptr, 0);
}

std::string Process::output_so_far() const { return read_file(out_.path()); }

Result Process::wait() {
    int status = 0;
    waitpid(std::exchange(id_, 0), &status, 0);
    const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return {signal != 0 ? 128 + signal : WEXITSTATUS(status), output_so_far(), read_file(err_.path()), signal};
}

std::string read_file(const fs::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

bool eventually(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(15));
    }
    return true;
}

Words InFolder::list(const fs::path& name) const {
    Words names;
    for (const auto& entry : fs::directory_iterator(at(name))) names.push_back(entry.path().filename());
    std::ranges::sort(names);
    return names;
}

Result InFolder::run(const Words& command, const Words& environment) const {
    return Process(command, folder(), environment).wait();
}

Result InFolder::sapwood(Words arguments, const Words& environment) const {
    arguments.insert(arguments.begin(), SAPWOOD_BINARY);
    return run(arguments, environment);
}

Result InFolder::succeed(const Words& arguments, const Words& environment) const {
    Result result = sapwood(arguments, environment);
    EXPECT_EQ(result.status, 0) << testing::PrintToString(arguments) << "\n" << result.err;
    return result;
}

void InFolder::expect_refusal(const Words& arguments, const Words& fragments) const {
    const Result result = sapwood(arguments);
    EXPECT_EQ(result.status, 2) << testing::PrintToString(arguments) << "\n" << result.err;
    EXPECT_EQ(result.out, "");
    for (const std::string& fragment : fragments) EXPECT_THAT(result.err, HasSubstr(fragment));
}

Words operator+(Words first, const Words& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

// Mesa can write each shader to a folder, under its hash, and read replacements from another.
Words spoil_tone_mapping(const fs::path& folder, const std::string& statement) {
    const fs::path shaders = folder / ".shaders";
    fs::remove_all(shaders);
    fs::create_directory(shaders);
    for (const char* quality : {"draft", "good"})
        Process({SAPWOOD_BINARY, "render", "--quality", quality, "--size", "32", "--format", "png", "-o", "-"}, folder,
                {"MESA_SHADER_DUMP_PATH=" + shaders.string()})
            .wait();
    for (const auto& entry : fs::directory_iterator(shaders))
        if (std::string text = read_file(entry); text.find("vignetting") != text.npos)
            write_file(entry, text.insert(text.rfind('}'), statement), Existing::replace);
    return {"MESA_SHADER_READ_PATH=" + shaders.string()};
}

}  // namespace sapwood::test
