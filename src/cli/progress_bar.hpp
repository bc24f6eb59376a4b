#pragma once

#include <chrono>

namespace sapwood {

// One line on stderr, and only when that is a terminal.
class ProgressBar {
public:
    ProgressBar() = default;
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar() { erase(); }

    void show(int done, int total);
    void erase();

private:
    std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
    int percent_ = -1;
    bool shown_ = false;
};

}  // namespace sapwood
