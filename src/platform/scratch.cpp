#include "platform/scratch.hpp"

#include <charconv>
#include <random>
#include <set>

#include "base/random.hpp"
#include "platform/system.hpp"

namespace sapwood {
namespace {

struct LiveScratches {
    std::recursive_mutex mutex;
    std::set<fs::path> paths;
};

LiveScratches& live_scratches() {
    static LiveScratches live;
    return live;
}

// A scratch is called [.]sapwood-PLACE-PROCESS-RANDOM.part.
std::string prefix_of_this_place() {
    Key place = 0;
    for (const unsigned char letter : system::identity().place) place = derive(place, letter);
    return fmt::format("sapwood-{:08x}-", place >> 32);
}

// Those of another place are left, since a folder may be shared with a machine that is still at work.
bool is_orphan(std::string_view name, std::string_view prefix) {
    name.remove_prefix(name.starts_with('.') ? 1 : 0);
    if (!name.starts_with(prefix) || !name.ends_with(".part")) return false;
    std::uint32_t process = 0;
    std::from_chars(name.data() + prefix.size(), name.data() + name.size(), process);
    return process > 0 && !system::is_running(process);
}

void remove_orphans(const fs::path& folder, std::string_view prefix) {
    std::error_code error, ignored;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
         !error && entry != fs::directory_iterator(); entry.increment(error))
        if (entry->path().extension() == ".part" && is_orphan(entry->path().filename().string(), prefix))
            fs::remove_all(entry->path(), ignored);
}

}  // namespace

Scratch::Scratch(const fs::path& folder, Name name) {
    const std::string prefix = prefix_of_this_place();
    remove_orphans(folder, prefix);
    std::random_device random;
    path_ = folder / fmt::format("{}{}{}-{:08x}{:08x}.part", name == Name::hidden ? "." : "", prefix,
                                 system::identity().id, random(), random());
    const auto held = hold_all();
    live_scratches().paths.insert(path_);
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
    const auto held = hold_all();
    live_scratches().paths.erase(path_);
}

std::unique_lock<std::recursive_mutex> Scratch::hold_all() { return std::unique_lock(live_scratches().mutex); }

void Scratch::abandon_all() {
    live_scratches().mutex.lock();
    std::error_code ignored;
    for (const fs::path& path : live_scratches().paths) fs::remove_all(path, ignored);
}

}  // namespace sapwood
