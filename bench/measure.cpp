#include "measure.hpp"

#include <fstream>

#include <fcntl.h>
#include <fmt/ranges.h>
#include <spawn.h>
#include <sys/wait.h>

namespace sapwood::bench {

std::string output_of(std::vector<std::string> command) {
    const Scratch printed(fs::temp_directory_path());
    std::vector<char*> words(command.size() + 1);
    std::ranges::transform(command, words.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, 1, printed.path().c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_addopen(&streams, 2, "/dev/null", O_WRONLY, 0);
    int child = 0, status = 1;
    if (posix_spawnp(&child, words[0], &streams, nullptr, words.data(), environ) == 0) waitpid(child, &status, 0);
    posix_spawn_file_actions_destroy(&streams);
    if (status != 0) throw std::runtime_error(fmt::format("this failed: {}", fmt::join(command, " ")));
    std::ifstream file(printed.path());
    return {std::istreambuf_iterator<char>(file), {}};
}

double run(std::vector<std::string> command) {
    // GNU time is the parent, because a child of this large process would inherit its peak.
    const Scratch report(fs::temp_directory_path());
    command.insert(command.begin(), {"/usr/bin/time", "-f", "%M", "-o", report.path()});
    output_of(std::move(command));
    double kilobytes = 0;
    std::ifstream(report.path()) >> kilobytes;
    return kilobytes / 1024;
}

}  // namespace sapwood::bench
