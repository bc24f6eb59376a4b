#include "output/job.hpp"

#include <map>

#include "model/formats.hpp"
#include "model/posed_plants.hpp"
#include "output/formats.hpp"
#include "platform/system.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

// Image viewers lengthen frame delays under 20 ms in a GIF, and under 11 ms in WebP and APNG, which caps the rate.
constexpr std::array film_formats{
    FilmFormat{.name = "gif", .write = write_gif, .fastest = 50, .gentle_loss = 1},
    FilmFormat{.name = "webp", .write = write_animated_webp, .fastest = 90, .gentle_loss = 3},
    FilmFormat{.name = "apng", .write = write_apng, .fastest = 90},
    FilmFormat{.name = "mp4", .write = write_mp4, .is_video = true},
    FilmFormat{.name = "webm", .write = write_webm, .is_video = true},
    FilmFormat{.name = "mov", .write = write_mov, .is_video = true}};

std::string without_dot(std::string_view extension) { return canonical(extension.substr(extension.starts_with('.'))); }

std::string format_of(const Job& job) {
    return without_dot(job.format.empty() ? extension_of(job.target) : job.format);
}

std::string as_asked(const Job& job) {
    return job.format.empty() ? in_quotes(job.target.string()) : "--format " + in_quotes(job.format);
}

// None for a folder of frames.
const FilmFormat* find_film_format(std::string_view name) {
    const auto found = std::ranges::find(film_formats, name, &FilmFormat::name);
    return found == film_formats.end() ? nullptr : &*found;
}

// "take.avi" is a format that we lack, but "take.2" and "take.avi/" are folders.
bool names_a_folder(const fs::path& target) {
    const std::string extension = extension_of(target);
    std::error_code ignored;
    return extension.size() < 3 || extension.size() > 5 || extension[1] < 'a' || fs::is_directory(target, ignored);
}

void check_target(const Job& job, std::string_view a_format) {
    if (job.target.empty()) refuse("--output needs a name");
    if (job.target != standard_output) return;
    if (job.format.empty())
        refuse("--output - is standard output, which needs --format, such as --format {}", a_format);
    if (system::is_terminal(stdout)) refuse("--output - will not write to a terminal; send it to a file or a program");
}

Progress progress_of(const Host& host) {
    return [&host](double share) {
        constexpr int total = 1000;
        stop_if(host.cancelled);
        host.progress(static_cast<int>(total * share), total);
    };
}

Job of_one_tree(Job job, const Host& host) {
    host.notice("two trees are compared only in a single picture or a recording, so this has the second alone");
    job.scene.compared.clear();
    return job;
}

// Returns its size in bytes.
double commit(PendingFile& file, const Host& host) {
    stop_if(host.cancelled);
    const double bytes = file.size();
    file.commit();
    return bytes;
}

// A .glb or a .csv, which have no frames.
double record_tree(const Job& job, const Host& host) {
    if (!job.scene.compared.empty()) return record_tree(of_one_tree(job, host), host);
    const bool is_model = format_of(job) == "glb";
    if (job.most_bytes)
        refuse("--max-size is not for a {}", is_model ? ".glb; --triangles makes that smaller" : ".csv");
    if (job.once) refuse("--once is for .gif, .webp and .apng files");
    PendingFile file(job.target, job.existing, host.cancelled);
    if (is_model) {
        write_moving_glb(job, host, [&](std::string_view bytes) { file.write(bytes); });
        return commit(file, host);
    }
    if (!job.scene.sweeps.empty()) refuse("a .csv holds one life, and cannot hold a sweep");
    Replay replay;
    write_life_table(job.scene, replay, file, progress_of(host));
    if (const std::string notice = growth_notice(job.scene, replay.seek(job.scene, last_step(job.scene)));
        !notice.empty())
        host.notice(notice);
    return commit(file, host);
}

}  // namespace

double render(const Job& job, const Host& host) {
    static const std::map<std::string, void (*)(const Still&, PendingFile&)> drawers{
        {"png", write_png}, {"jpg", write_jpeg}, {"jpeg", write_jpeg}, {"webp", write_webp}, {"svg", write_svg}};
    check_target(job, "png");
    const std::string format = format_of(job);
    if (!drawers.contains(format) && !is_tree_format(format))
        refuse("render writes .png, .jpg, .webp, .svg, .glb, .obj, .stl, .csv or .json, not {}; {}", as_asked(job),
               format == "gltf" ? "a .glb is glTF in one file" : "for the growth use record");
    const bool is_picture = !is_tree_format(format) && format != "svg";
    if (job.plotter && format != "svg") refuse("--plotter is for .svg files, as are --page, --margin and --pen");
    check_model_options(format, job.model, job.print);
    if (format == "obj" && job.target == standard_output)
        refuse("an .obj comes with other files, so it cannot go to standard output; a .glb can");
    if (job.variations > 0 && !is_picture) refuse("--variations is for .png, .jpg and .webp files");
    if (job.stray && job.variations == 0) refuse("--stray is for --variations");
    if (const Explain& explain = job.scene.settings.explain; (explain.shown || explain.ruler) && !is_picture) {
        host.notice(fmt::format("look.{} is drawn only in pictures and recordings, so it is left out",
                                explain.shown ? "explain" : "ruler"));
        Job plain = job;
        plain.scene.settings.explain = {};
        return render(plain, host);
    }
    if (!job.scene.compared.empty() && (!is_picture || job.variations > 0)) return render(of_one_tree(job, host), host);
    PendingFile file(job.target, job.existing, host.cancelled);
    const Progress progress = progress_of(host);
    constexpr double share_of_growth = 0.4;
    FrameBuilder builder;
    // A tree's last steps cost the most.
    for (int step = 0, end = job.scene.shot ? step_at(job.scene.shot->age) : last_step(job.scene); step < end;
         step += 1 + end / 20) {
        progress(share_of_growth * step * step / (1. * end * end));
        builder.grow(job.scene, step, host.cancelled);
    }
    const Shot shot = job.scene.shot ? *job.scene.shot : builder.final_shot(job.scene, host.cancelled);
    const Stand& stand = builder.grow(job.scene, shot.age, host.cancelled);
    if (const std::string notice = growth_notice(job.scene, stand); !notice.empty()) host.notice(notice);
    const Progress writing = stage_of(progress, share_of_growth, 1);
    if (is_tree_format(format))
        export_tree(format,
                    {job.scene, stand, at_rest(state_at(job.scene, stand, shot)), job.target, job.model, job.print,
                     host.notice, writing, host.cancelled},
                    file);
    else
        (job.plotter ? write_plot : drawers.at(format))({job, host, builder, stand, shot, writing}, file);
    return commit(file, host);
}

double record(const Job& job, const Host& host) {
    check_target(job, "gif");
    const FilmFormat* format = find_film_format(format_of(job));
    std::error_code ignored;
    const bool zipped = format_of(job) == "zip" && !fs::is_directory(job.target, ignored);
    const bool is_tree = (format_of(job) == "glb" || format_of(job) == "csv") && !fs::is_directory(job.target, ignored);
    if ((job.part || job.resumes) && (format || zipped || is_tree))
        refuse("{} is for a folder of frames", job.part ? "--frames" : "--resume");
    if (job.model != ModelOptions() && !(is_tree && format_of(job) == "glb"))
        refuse("--detail and --triangles are for .glb files");
    if (is_tree) return record_tree(job, host);
    if (!format && !zipped && (!job.format.empty() || !names_a_folder(job.target)))
        refuse(
            "record writes .gif, .webp, .apng, .mp4, .webm, .mov, .glb, .csv, .zip or a folder of frames, not {}; "
            "end a folder's name with /",
            as_asked(job));
    if (job.most_bytes && !format) refuse("--max-size is for one file, not a {} of frames", zipped ? "zip" : "folder");
    if (job.once && !can_play_once(format_of(job))) refuse("--once is for .gif, .webp and .apng files");
    return format ? record_file(job, *format, host) : zipped ? record_zip(job, host) : record_frames(job, host);
}

double estimate(const Job& job, const Host& host) {
    if (double bytes = 0; format_of(job) == "glb") {
        write_moving_glb(job, host, [&](std::string_view part) { bytes += static_cast<double>(part.size()); });
        return bytes;
    }
    const FilmFormat* format = find_film_format(format_of(job));
    return format ? estimate_file(job, *format, host) : estimate_frames(job, host);
}

double usual_fps(std::string_view extension) {
    const FilmFormat* format = find_film_format(without_dot(extension));
    return format ? format->usual_fps() : usual_fps_of_frames;
}

bool heeds_gif_limit(std::string_view extension) {
    const FilmFormat* format = find_film_format(without_dot(extension));
    return format && format->is_lossy_picture();
}

bool can_play_once(std::string_view extension) {
    const FilmFormat* format = find_film_format(without_dot(extension));
    return format && !format->is_video;
}

}  // namespace sapwood
