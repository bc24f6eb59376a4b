#include "cli/progress_bar.hpp"

#include <iostream>
#include <utility>

#include <fmt/format.h>

#include "platform/system.hpp"

namespace sapwood {

void ProgressBar::show(int done, int total) {
    if (!system::is_terminal(stderr) || done < 1 || std::exchange(percent_, 100 * done / total) == 100 * done / total)
        return;
    constexpr int width = 32;
    const double elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
    std::cerr << fmt::format("\r[{:<{}}] {}%, {:.0f} s left    ", std::string(width * done / total, '#'), width,
                             100 * done / total, elapsed / done * (total - done));
    shown_ = true;
}

void ProgressBar::erase() {
    if (std::exchange(shown_, false))
        std::cerr << fmt::format("\r{:72}\r", "");  // older Windows consoles lack ANSI escapes
}

}  // namespace sapwood
