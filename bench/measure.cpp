#include "measure.hpp"

#include <fstream>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

namespace sapwood::bench {

double run(std::vector<std::string> command) {
    // GNU time is the parent, because a child of this large process would inherit its peak.
    const Scratch report(fs::temp_directory_path());
    command.insert(command.begin(), {"/usr/bin/time", "-f", "%M", "-o", report.path()});
    std::vector<char*> words(command.size() + 1);
    std::ranges::transform(command, words.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t quiet;
    posix_spawn_file_actions_init(&quiet);
    posix_spawn_file_actions_addopen(&quiet, 2, "/dev/null", O_WRONLY, 0);
    int child = 0, status = 1;
    if (posix_spawn(&child, words[0], &quiet, nullptr, words.data(), environ) == 0) waitpid(child, &status, 0);
    posix_spawn_file_actions_destroy(&quiet);
    if (status != 0) throw std::runtime_error(command[5] + " failed");
    double kilobytes = 0;
    std::ifstream(report.path()) >> kilobytes;
    return kilobytes / 1024;
}

}  // namespace sapwood::bench
