#include "viewer/hints.hpp"

#include <array>
#include <fstream>

#include "platform/system.hpp"

namespace sapwood {
namespace {

std::filesystem::path file_of(int hint) {
    constexpr std::array<const char*, Hints::count> names{"sun", "cut", "scrub", "record"};
    const std::filesystem::path folder = system::state_folder();
    return folder.empty() ? folder : folder / "tried" / names.at(hint);
}

}  // namespace

Hints::Hints() {
    std::error_code ignored;
    for (int hint = 0; hint < count; ++hint) done_[hint] = std::filesystem::exists(file_of(hint), ignored);
}

// If the file cannot be made, the hint only comes again next time.
void Hints::done(Hint hint) {
    if (!pending(hint)) return;
    done_[static_cast<int>(hint)] = true;
    const std::filesystem::path file = file_of(static_cast<int>(hint));
    std::error_code ignored;
    std::filesystem::create_directories(file.parent_path(), ignored);
    std::ofstream(file).close();
    try {
        system::keep_state();
    } catch (const std::runtime_error&) {  // History reports storage failures
    }
}

}  // namespace sapwood
