#include <charconv>

#include "base/thread_pool.hpp"
#include "output/film/take.hpp"
#include "output/film/work_queue.hpp"
#include "output/formats.hpp"
#include "output/png.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

std::string frame_name(int frame) { return fmt::format("frame-{:05}.png", frame); }

// The frames that an earlier take left in the folder. No other file is ours to remove.
std::vector<fs::path> old_frames(const Job& job) {
    std::vector<fs::path> found;
    std::error_code missing;
    for (const fs::directory_entry& entry : fs::directory_iterator(job.target, missing)) {
        const std::string name = entry.path().filename().string();
        int frame = -1;
        if (name.starts_with("frame-")) std::from_chars(name.data() + 6, name.data() + name.size(), frame);
        if (frame < 0 || name != frame_name(frame)) continue;
        if (job.take.part && (frame < job.take.part->first || frame > job.take.part->second)) continue;
        if (entry.is_directory()) refuse("the folder {} is in a frame's way", in_quotes(entry.path().string()));
        found.push_back(entry.path());
    }
    if (!found.empty() && job.existing == Existing::refuse)
        refuse("{} already holds frames; use --force to replace them", in_quotes(job.target.string()));
    return found;
}

// Where to stage the frames, so that moving them into place never crosses file systems.
fs::path staging_folder(const fs::path& target) {
    std::error_code ignored;
    if (fs::exists(target, ignored) && !fs::is_directory(target, ignored))
        refuse("{} is a file; frames need a folder", in_quotes(target.string()));
    fs::path folder = fs::absolute(target);
    while (!fs::exists(folder, ignored) && folder.has_relative_path()) folder = folder.parent_path();
    return folder;
}

void move_into_place(const Job& job, const fs::path& staged, int first, int last) {
    const std::vector<fs::path> old = old_frames(job);
    std::error_code error;
    fs::create_directories(job.target, error);
    for (std::size_t i = 0; i < old.size() && !error; ++i) fs::remove(old[i], error);
    for (int frame = first; frame <= last && !error; ++frame)
        fs::rename(staged / frame_name(frame), job.target / frame_name(frame), error);
    if (error) fail_to_write(job.target, error);
}

}  // namespace

void record_frames(const Job& job, const Host& host) {
    const Scratch staged(staging_folder(job.target));
    old_frames(job);
    std::error_code error;
    fs::create_directory(staged.path(), error);
    if (error) fail_to_write(job.target, error);

    Take take(job, host, 30);
    const auto [from, to] = job.take.part.value_or(std::pair(0, take.frames() - 1));
    if (from >= take.frames()) refuse("--frames starts at {}, but the last frame is {}", from, take.frames() - 1);
    const int first = from, last = std::min(to, take.frames() - 1);
    WorkQueue encoders(std::min(thread_count() + 1, 8));
    for (int frame = first; frame <= last; ++frame) {
        encoders.push([&, frame, scene = take.scene_of(frame), image = take.draw(frame)] {
            File file(staged.path() / frame_name(frame), job.target / frame_name(frame));
            file.write(encode_png(image, scene));
            file.close();
        });
        host.progress(frame - first + 1, last - first + 1);
    }
    encoders.finish();
    stop_if(host.cancelled);
    move_into_place(job, staged.path(), first, last);
}

}  // namespace sapwood
