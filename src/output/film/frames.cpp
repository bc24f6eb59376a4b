#include <charconv>
#include <set>

#include "base/thread_pool.hpp"
#include "io/png.hpp"
#include "output/film/offscreen_renderer.hpp"
#include "output/film/work_queue.hpp"
#include "output/formats.hpp"
#include "scene/files/open.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

// The numbers of the frames already in the folder. No other file may be removed.
std::set<int> frames_in(const fs::path& folder) {
    std::set<int> found;
    std::error_code missing;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, missing)) {
        const std::string name = entry.path().filename().string();
        int frame = -1;
        if (name.starts_with("frame-")) std::from_chars(name.data() + 6, name.data() + name.size(), frame);
        if (frame >= 0 && name == frame_name(frame)) found.insert(frame);
    }
    return found;
}

bool replaces(const Job& job, int frame) {
    return !job.part || (frame >= job.part->first && frame <= job.part->second);
}

std::vector<fs::path> old_frames(const Job& job) {
    std::vector<fs::path> found;
    for (const int frame : frames_in(job.target)) {
        if (!replaces(job, frame)) continue;
        const fs::path& path = found.emplace_back(job.target / frame_name(frame));
        if (fs::is_directory(path)) refuse("the folder {} is in a frame's way", in_quotes(path.string()));
    }
    if (!found.empty() && job.existing == Existing::refuse)
        refuse("{} already holds frames; use --force to replace them", in_quotes(job.target.string()));
    return found;
}

// Describes how an existing frame's embedded scene differs from this film's. Empty if they match, or if the file has no
// readable scene.
std::string difference_at(const Job& job, const Film& film, int frame) {
    Scene theirs;
    try {
        theirs = open_scene_file(job.target / frame_name(frame));
    } catch (const InputError&) {
        return "";
    }
    const Scene ours = film.scene_of(std::min(frame, film.frames() - 1));
    if (std::string difference = first_difference(theirs, ours); !difference.empty()) return difference;
    if (frame >= film.frames()) return "its length";
    return theirs.shot == ours.shot ? "" : "its moment or framing";
}

// Refuses to mix two films in one folder. Every earlier run made this check, so the frames that stay belong to one
// film, and it is enough to compare the first and the last.
void refuse_other_films(const Job& job, const Film& film) {
    std::set<int> staying = frames_in(job.target);
    std::erase_if(staying, [&](int frame) { return replaces(job, frame); });
    if (staying.empty()) return;
    for (const int frame : {*staying.begin(), *staying.rbegin()})
        if (const std::string difference = difference_at(job, film, frame); !difference.empty())
            refuse("--frames would mix two films: {} differs in {}; use another folder, or remove its frames",
                   in_quotes((job.target / frame_name(frame)).string()), difference);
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

// For --resume. The folder's frames must be this film's, or with --force they are removed.
std::set<int> frames_to_keep(const Job& job, const Film& film) {
    std::set<int> found = frames_in(job.target);
    if (found.empty()) return {};
    for (const int frame : {*found.begin(), *found.rbegin()}) {
        const fs::path path = job.target / frame_name(frame);
        const std::string difference = holds_a_scene(path) ? difference_at(job, film, frame) : "having no scene";
        if (difference.empty()) continue;
        if (job.existing == Existing::refuse)
            refuse("--resume would mix two films: {} differs in {}; use another folder, or --force to start again",
                   in_quotes(path.string()), difference);
        refuse_other_films(job, film);
        for (const fs::path& old : old_frames(job)) fs::remove(old);
        return frames_in(job.target);
    }
    return found;
}

void move_into_place(const Job& job, const fs::path& staged, std::span<const int> frames,
                     std::span<const fs::path> old = {}) {
    const auto held = Scratch::hold_all();
    std::error_code error;
    fs::create_directories(job.target, error);
    for (std::size_t i = 0; i < old.size() && !error; ++i) fs::remove(old[i], error);
    for (std::size_t i = 0; i < frames.size() && !error; ++i)
        fs::rename(staged / frame_name(frames[i]), job.target / frame_name(frames[i]), error);
    if (error) fail_to_write(job.target, error);
}

std::vector<int> frames_to_draw(const Job& job, const Film& film, const Host& host) {
    const auto [from, to] = job.part.value_or(std::pair(0, film.frames() - 1));
    if (from >= film.frames()) refuse("--frames starts at {}, but the last frame is {}", from, film.frames() - 1);
    const std::set<int> kept = job.resumes ? frames_to_keep(job, film) : std::set<int>();
    refuse_other_films(job, film);
    const int last = std::min(to, film.frames() - 1), count = last - from + 1;
    std::vector<int> frames;
    for (int frame = from; frame <= last; ++frame)
        if (!kept.contains(frame)) frames.push_back(frame);
    if (std::ssize(frames) < count)
        host.notice(fmt::format("{} of the {} frames are there already", count - std::ssize(frames), count));
    return frames;
}

}  // namespace

double record_frames(const Job& job, const Host& host) {
    const Scratch staged(staging_folder(job.target));
    if (!job.resumes) old_frames(job);
    std::error_code error;
    fs::create_directory(staged.path(), error);
    if (error) fail_to_write(job.target, error);

    OffscreenRenderer renderer(job.scene, usual_fps_of_frames, host);
    const Film& film = renderer.film();
    for (const std::string& notice : film.notices()) host.notice(notice);
    const std::vector<int> frames = frames_to_draw(job, film, host);
    std::atomic<std::size_t> bytes = 0;
    WorkQueue encoders(std::min(thread_count() + 1, 8));
    for (int done = 0; const int frame : frames) {
        encoders.push([&, frame, scene = film.scene_of(frame), drawn = renderer.draw(frame)]() mutable {
            File file(staged.path() / frame_name(frame), job.target / frame_name(frame));
            const Image image = std::move(drawn);  // so that it is freed here
            encode_png(image, &scene, [&](std::string_view part) {
                file.write(part);
                bytes += part.size();
            });
            if (job.resumes) file.sync();  // the next run trusts it, even after a power cut
            file.close();
            if (job.resumes) move_into_place(job, staged.path(), {&frame, 1});
        });
        if (is_huge(job.scene.settings.picture_size)) encoders.finish();  // only one is held at a time
        host.progress(++done, static_cast<int>(frames.size()));
    }
    encoders.finish();
    stop_if(host.cancelled);
    refuse_other_films(job, film);  // a parallel run may have added frames meanwhile
    if (!job.resumes) move_into_place(job, staged.path(), frames, old_frames(job));
    return static_cast<double>(bytes);
}

double estimate_frames(const Job& job, const Host& host) {
    constexpr int samples = 6;
    OffscreenRenderer renderer(job.scene, usual_fps_of_frames, host);
    double bytes = 0;
    for (int sample = 0; sample < samples; ++sample)
        encode_png(renderer.draw((2 * sample + 1) * renderer.film().frames() / (2 * samples)), &job.scene,
                   [&](std::string_view part) { bytes += static_cast<double>(part.size()); });
    return bytes / samples * renderer.film().frames();
}

}  // namespace sapwood
