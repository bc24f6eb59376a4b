#include "output/job.hpp"

#include <map>

#include "output/formats.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

// "take.avi" is a format that we lack, but "take.2" and "take.avi/" are folders.
bool names_a_folder(const fs::path& target) {
    const std::string extension = extension_of(target);
    std::error_code ignored;
    return extension.size() < 3 || extension.size() > 5 || extension[1] < 'a' || fs::is_directory(target, ignored);
}

}  // namespace

void render(const Job& job, const Host& host) {
    static const std::map<std::string, void (*)(const Still&, PendingFile&)> writers{
        {".png", write_png}, {".svg", write_svg}, {".glb", write_glb}, {".csv", write_csv}};
    const auto writer = writers.find(extension_of(job.target));
    if (writer == writers.end())
        refuse("render writes .png, .svg, .glb or .csv, not {}; for the growth use record",
               in_quotes(job.target.string()));
    if (job.plotter && writer->first != ".svg") refuse("--plotter is for .svg files");
    if (job.mesh_detail != MeshDetail::medium && writer->first != ".glb") refuse("--detail is for .glb files");
    PendingFile file(job.target, job.existing);
    FrameBuilder builder;
    const Shot shot = job.scene.shot ? *job.scene.shot : builder.final_shot(job.scene, host.cancelled);
    const Stand& stand = builder.grow(job.scene, shot.age, host.cancelled);
    if (const std::string notice = growth_notice(job.scene, stand); !notice.empty()) host.notice(notice);
    writer->second({job, host, builder, stand, shot}, file);
    stop_if(host.cancelled);
    file.commit();
}

void record(const Job& job, const Host& host) {
    if (job.target.empty()) refuse("the output needs a name");
    const std::string extension = extension_of(job.target);
    if (job.take.most_bytes && extension != ".gif") refuse("--max-size is for .gif files");
    if (job.take.part && (extension == ".gif" || extension == ".mp4")) refuse("--frames is for a folder of frames");
    if (extension == ".gif") return record_gif(job, host);
    if (extension == ".mp4") return record_mp4(job, host);
    if (!names_a_folder(job.target))
        refuse("record writes .gif, .mp4 or a folder of frames, not {}; end a folder's name with /",
               in_quotes(job.target.string()));
    record_frames(job, host);
}

}  // namespace sapwood
