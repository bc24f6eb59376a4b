// A page has no signals, terminal or other programs, and its files are in memory.
#include "platform/system.hpp"

#include <emscripten/val.h>

namespace sapwood::system {

bool interrupted() { return false; }
Identity identity() { return {}; }
bool is_running(std::uint32_t) { return true; }
bool is_terminal(std::FILE*) { return false; }

std::filesystem::path state_folder() { return "/state"; }

void keep_state() {
    if (!emscripten::val::module_property("host").call<bool>("keepState"))
        throw std::runtime_error("the browser's storage is full or turned off");
}

std::FILE* create_file(const std::filesystem::path& path) { return std::fopen(path.c_str(), "wbx"); }
bool sync(std::FILE*) { return true; }

std::optional<std::filesystem::path> find_program(std::string_view) { return std::nullopt; }

// NOLINTNEXTLINE(performance-unnecessary-value-param): other platforms modify the argument
Child::Child(const std::filesystem::path&, std::vector<std::string>, const std::filesystem::path&) {
    throw std::runtime_error("a page cannot start a program");
}
Child::~Child() {}
bool Child::feed(std::span<const std::byte>, const CancelCheck&) { return input_ >= 0; }
bool Child::finish(const CancelCheck&) { return process_ != 0; }

}  // namespace sapwood::system
