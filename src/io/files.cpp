#include "io/files.hpp"

#include <fstream>

#include "base/errors.hpp"
#include "platform/system.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

// Checks that the target may be written. A symbolic link is resolved, so that its file is replaced and the link
// survives.
fs::path checked_target(const fs::path& target, Existing existing) {
    if (target == standard_output) return target;
    std::error_code error;
    const std::string name = in_quotes(target.string());
    if (fs::symlink_status(target, error).type() == fs::file_type::not_found) return target;
    if (error) fail_to_write(target, error);
    if (fs::is_directory(target, error)) refuse("{} is a folder; name a file", name);
    if (existing == Existing::refuse) refuse("{} exists; use --force to replace it", name);
    if (!fs::exists(target, error)) return target;
    if (!fs::is_regular_file(target, error))
        throw std::runtime_error(fmt::format("cannot write {}: it is not an ordinary file", name));
    return fs::is_symlink(target, error) ? fs::canonical(target) : target;
}

void print_file(const fs::path& path) {
    const auto check = [](bool written) {
        if (!written) throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
    };
    read_in_parts(path, [&](std::string_view part) { check(std::fwrite(part.data(), part.size(), 1, stdout) == 1); });
    check(std::fflush(stdout) == 0);
}

}  // namespace

File::File(const fs::path& path, fs::path shown_as) : shown_as_(std::move(shown_as)), file_(nullptr, std::fclose) {
    const auto held = Scratch::hold_all();
    file_.reset(system::create_file(path));
    check(file_ != nullptr);
}

void File::write(std::string_view bytes) {
    check(bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) == 1);
}

void File::flush() { check(std::fflush(file_.get()) == 0); }

void File::sync() {
    flush();
    check(system::sync(file_.get()));
}

void File::close() { check(std::fclose(file_.release()) == 0); }

void File::check(bool succeeded) const {
    if (!succeeded) fail_to_write(shown_as_, {errno, std::generic_category()});
}

PendingFile::PendingFile(const fs::path& target, Existing existing, CancelCheck cancelled)
    : target_(checked_target(target, existing)),
      existing_(existing),
      cancelled_(std::move(cancelled)),
      scratch_(target == standard_output ? fs::temp_directory_path() : target_.parent_path()),
      file_(scratch_.path(), target == standard_output ? scratch_.path() : target) {}

PendingFile& PendingFile::add_companion(const fs::path& name) {
    const fs::path path = target_.parent_path() / name;
    if (path == target_) refuse("{} is the name that a file beside it needs", in_quotes(path.string()));
    return *companions_.emplace_back(std::make_unique<PendingFile>(path, existing_));
}

double PendingFile::size() {
    file_.flush();
    auto bytes = static_cast<double>(fs::file_size(scratch_.path()));
    for (const auto& companion : companions_) bytes += companion->size();
    return bytes;
}

void PendingFile::commit() {
    if (target_ == standard_output) {
        file_.close();
        return print_file(scratch_.path());
    }
    for (const auto& companion : companions_) companion->finish();
    finish();
    const auto held = Scratch::hold_all();
    for (const auto& companion : companions_) companion->take_name();
    take_name();
}

void PendingFile::finish() {
    file_.sync();
    file_.close();
    checked_target(target_, existing_);  // it may have appeared during a long export
}

void PendingFile::take_name() {
    std::error_code error;
    if (const fs::file_status old = fs::status(target_, error); fs::exists(old))
        fs::permissions(scratch_.path(), old.permissions(), error);
    fs::rename(scratch_.path(), target_, error);
    if (error) fail_to_write(target_, error);
}

void read_in_parts(const fs::path& path, const std::function<void(std::string_view)>& take) {
    std::ifstream file(path, std::ios::binary);
    std::string bytes(1 << 16, '\0');
    while (file.read(bytes.data(), std::ssize(bytes)).gcount() > 0)
        take(std::string_view(bytes).substr(0, file.gcount()));
    if (!file.is_open() || file.bad())
        throw std::system_error(errno, std::generic_category(), "cannot read " + in_quotes(path.string()));
}

void write_file(const fs::path& target, std::string_view bytes, Existing existing) {
    PendingFile file(target, existing);
    file.write(bytes);
    file.commit();
}

void fail_to_write(const fs::path& target, const std::error_code& cause) {
    throw std::runtime_error(fmt::format("cannot write {}: {}", in_quotes(target.string()), cause.message()));
}

std::string describe_size(double bytes) {
    if (bytes < 999.5) return fmt::format("{:.0f} bytes", bytes);
    if (bytes < 999'500) return fmt::format("{:.0f} kB", bytes / 1e3);
    return bytes < 999.95e6 ? fmt::format("{:.1f} MB", bytes / 1e6) : fmt::format("{:.1f} GB", bytes / 1e9);
}

std::string extension_of(const fs::path& path) { return canonical(path.extension().string()); }

fs::path unused_name(const fs::path& folder, std::string_view stem, std::string_view extension) {
    for (int number = 1;; ++number) {
        fs::path path = folder / fmt::format("{}-{:03}{}", stem, number, extension);
        std::error_code ignored;
        if (!fs::exists(fs::symlink_status(path, ignored))) return path;
    }
}

}  // namespace sapwood
